using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;
using SurveyLedger.Proofs;
using SurveyLedger.Server.Attachments;

namespace SurveyLedger.Server.Audit;

/// <summary>Rehashes the log's events and attachments, a row at a time, and compares them with the log and with signed checkpoints.</summary>
internal sealed class LogWalk(NpgsqlConnection connection, AttachmentStore files, Findings findings)
{
    private readonly CanonicalJson scratch = new();

    /// <summary>How many of the entries the largest true checkpoint covers.</summary>
    public long Signed { get; private set; }

    public long Attachments { get; private set; }

    /// <summary>The tree is rebuilt from the sealed leaf hashes, so that one changed event is one finding. Gives the number of entries.</summary>
    public async Task<long> WalkAsync(ILookup<long, (string Name, Checkpoint Tree)> checkpoints, CancellationToken cancellation)
    {
        var (tree, next, nodesAgree) = (new Frontier(0, []), 0L, true);
        Compare(checkpoints[0], tree);
        await foreach (var row in connection.RowsAsync(new Sql($"""
            select {StoredLog.LeafColumns}, l.index, l.nodes, e.is_archived, l.stream_id, l.type, l.actor_id, l.office, l.recorded_on, l.days_back
            from audit_log l left join mt_events e using (seq_id) order by l.index
            """), cancellation))
        {
            var (index, nodes) = (row.GetInt64(StoredLog.AfterLeaf), row.GetFieldValue<byte[]>(StoredLog.AfterLeaf + 1));
            if (index != next)
            {
                findings.Report(null, index == next + 1 ? $"Entry {next} of the log has been deleted." : $"The log goes from entry {next - 1} to entry {index}.");
                nodesAgree = false;
            }

            var sealedHash = nodes[..Math.Min(nodes.Length, Merkle.HashSize)];
            CheckEvent(row, index, sealedHash);

            // Every node above a false one is false too, so only the first is worth telling.
            if (!StoredLog.Packed(tree.Add(sealedHash)).SequenceEqual(nodes) && nodesAgree)
            {
                findings.Report(null, $"The hashes stored with entry {index} do not follow from the entries up to it: the log was edited there or shortly before.");
                nodesAgree = false;
            }

            Compare(checkpoints[tree.Size], tree);
            next = index + 1;
        }

        foreach (var (name, beyond) in checkpoints.Where(size => size.Key > tree.Size).SelectMany(size => size))
        {
            findings.Report(null, $"The checkpoint {name} covers {beyond.Size} entries, and the log holds only {tree.Size}: it was cut, or restored from an older copy.");
        }

        return tree.Size;
    }

    private void Compare(IEnumerable<(string Name, Checkpoint Tree)> checkpoints, Frontier tree)
    {
        foreach (var (name, checkpoint) in checkpoints)
        {
            if (checkpoint.Root.SequenceEqual(tree.Root))
            {
                Signed = tree.Size;
            }
            else
            {
                findings.Report(null, $"The first {tree.Size} entries are not those that the checkpoint {name} signed: the history was rewritten.");
            }
        }
    }

    private void CheckEvent(NpgsqlDataReader row, long index, byte[] sealedHash)
    {
        const int At = StoredLog.AfterLeaf + 3;
        var stream = row.GetGuid(At);
        try
        {
            var filing = new Filing(stream, row.GetString(At + 1), row.GetFieldValue<Guid?>(At + 2), row.TextOrNull(At + 3), row.GetFieldValue<DateOnly>(At + 4), row.GetInt32(At + 5));
            var leaf = StoredLog.ReadLeaf(row);
            var fault = leaf is null ? "has been deleted"
                : !leaf.Hash(scratch).SequenceEqual(sealedHash) ? "is not as it was sealed"
                : row.GetFieldValue<bool?>(At - 1) is not false ? "has been archived, which hides it"
                : Filing.Of(leaf) != filing ? "is misfiled in the log, which hides it from audit queries"
                : leaf.Attachment() is { } file ? AttachmentFault(file.Sha256)
                : null;
            if (fault is not null)
            {
                findings.Report(stream, $"{(leaf is null ? "an event" : $"event {leaf.Version}")} ({filing.Type}, entry {index}) {fault}.");
            }
        }
        catch (Exception fault) when (fault is ProofException or JsonException or InvalidCastException or ArgumentException or OverflowException)
        {
            findings.Report(stream, $"the event of entry {index} can no longer be read: {fault.Message}");
        }
    }

    private string? AttachmentFault(string sha256)
    {
        Attachments++;
        try
        {
            using var file = File.OpenRead(files.PathOf(sha256));
            return Convert.ToHexStringLower(SHA256.HashData(file)) == sha256 ? null : $"attaches a file that has been changed, {files.PathOf(sha256)}";
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return $"attaches a file that is missing or unreadable, {files.PathOf(sha256)}";
        }
    }
}
