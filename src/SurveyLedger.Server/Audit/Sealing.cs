using Npgsql;
using SurveyLedger.Proofs;

namespace SurveyLedger.Server.Audit;

/// <summary>The outcome of one batch.</summary>
/// <param name="Note">The signed checkpoint; null if the tree contradicts one signed before.</param>
/// <param name="Alarm">Why it was not signed, or why it had to be signed on trust.</param>
/// <param name="More">The queue may hold more.</param>
internal sealed record Seal(Checkpoint Tree, string KeyId, string? Note, string? Alarm, bool More);

/// <summary>Adds queued events to the log and signs it, in one transaction that only one node at a time is in.</summary>
internal sealed class Sealing(NpgsqlDataSource database, Keyring keyring)
{
    public const int BatchSize = 2000;

    /// <summary>Whether a seal still stands, which an idle node can ask without the lock.</summary>
    public async Task<bool> IsCurrentAsync(Seal seal, CancellationToken cancellation) =>
        seal is { Note: not null, More: false } && keyring.PublicKeys().LastOrDefault()?.Id == seal.KeyId
        && await database.QueryAsync(
            Sql.Of($"""
                select (select min(seq_id) from audit_queue) is null and (select coalesce(max(index) + 1, 0) from audit_log) = {seal.Tree.Size}
                    and exists (select from audit_checkpoints where note = {seal.Note})
                """),
            row => row.GetBoolean(0), cancellation) is [true];

    /// <exception cref="ProofException">The tree has lost a node that is needed to add to it.</exception>
    public async Task<Seal> SealAsync(CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await LockAsync(connection, cancellation);
        var (key, stored, remembered) = (keyring.Current(), await connection.CheckpointsAsync(cancellation), keyring.LastSigned());
        var before = new Subtree(0, await connection.LogSizeAsync(cancellation));
        var frontier = new Frontier(before.End, before.Nodes().Select(await connection.NodesAsync([before], cancellation)));
        var more = await AppendAsync(connection, frontier, cancellation);
        var tree = new Checkpoint(key.Public.Name, frontier.Size, frontier.Root);

        var signed = SignedBefore(stored, remembered);
        if ((await ContradictedAsync(connection, signed, tree, cancellation)).FirstOrDefault().Cause is { } cause)
        {
            await transaction.CommitAsync(cancellation);
            return new Seal(tree, key.Public.Id, null, $"The log is no longer signed. {cause}", more);
        }

        var note = tree.Sign(key);
        await StoreAsync(connection, key, note, cancellation);
        await transaction.CommitAsync(cancellation);

        // Only after the commit: a crash between the two must not leave a checkpoint that is ahead of the log.
        if (note != remembered)
        {
            keyring.Remember(note);
        }

        var onTrust = $"The log's first {before.End} entries were signed on trust: no key in {keyring.Folder} had signed them. Nodes must share that folder, and a restore must bring it.";
        return new Seal(tree, key.Public.Id, note, signed.Count == 0 && before.End > 0 ? onTrust : null, more);
    }

    /// <summary>Signs the log as it now stands, and sets aside each checkpoint that it contradicts. Gives the files that keep those.</summary>
    public async Task<List<string>> ResumeAsync(CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await LockAsync(connection, cancellation);
        var (key, whole) = (keyring.Current(), new Subtree(0, await connection.LogSizeAsync(cancellation)));
        var tree = new Checkpoint(key.Public.Name, whole.End, (await connection.ProofAsync([whole], cancellation))[0]);
        var files = new List<string>();
        foreach (var (abandoned, _) in await ContradictedAsync(connection, SignedBefore(await connection.CheckpointsAsync(cancellation), keyring.LastSigned()), tree, cancellation))
        {
            files.Add(keyring.SetAside(abandoned));
            await connection.ExecuteAsync(Sql.Of($"delete from audit_checkpoints where note = {abandoned}"), cancellation);
        }

        await StoreAsync(connection, key, tree.Sign(key), cancellation);
        keyring.Remember(tree.Sign(key));
        await transaction.CommitAsync(cancellation);
        return files;
    }

    private static async Task<NpgsqlTransaction> LockAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        // Each statement must see what the last holder committed; a node that freezes must lose the lock; and what is signed must outlive a crash.
        var transaction = await connection.BeginTransactionAsync(System.Data.IsolationLevel.ReadCommitted, cancellation);
        await connection.ExecuteAsync(new Sql("""
            select set_config('idle_in_transaction_session_timeout', '15s', true),
                set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), true),
                pg_advisory_xact_lock(hashtextextended('audit log', 0))
            """), cancellation);
        return transaction;
    }

    private static Task StoreAsync(NpgsqlConnection connection, SigningKey key, string note, CancellationToken cancellation) => connection.ExecuteAsync(
        Sql.Of($"insert into audit_checkpoints values ({key.Public.Id}, {note}) on conflict (key_id) do update set note = excluded.note"), cancellation);

    /// <summary>
    /// A stream's next event draws its number only once the one before is written, so the order of numbers keeps each stream in the
    /// order of its versions.
    /// </summary>
    private static async Task<bool> AppendAsync(NpgsqlConnection connection, Frontier frontier, CancellationToken cancellation)
    {
        var scratch = new CanonicalJson();
        var queued = await connection.QueryAsync(
            new Sql($"""
                select {StoredLog.LeafColumns}, q.seq_id from (select seq_id from audit_queue order by seq_id limit {BatchSize}) q
                left join lateral (
                    select * from mt_events e where e.seq_id = q.seq_id and not exists (select from audit_log l where l.seq_id = q.seq_id) limit 1) e on true
                order by q.seq_id
                """),
            row => (Seq: row.GetInt64(StoredLog.AfterLeaf), Leaf: StoredLog.ReadLeaf(row) is { } leaf ? new { Hash = leaf.Hash(scratch), Filing = Filing.Of(leaf) } : null),
            cancellation);
        if (queued.Count == 0)
        {
            return false;
        }

        await using (var copy = await connection.BeginBinaryImportAsync(
            "copy audit_log (index, seq_id, nodes, stream_id, type, actor_id, office, recorded_on, days_back) from stdin (format binary)", cancellation))
        {
            foreach (var (seq, leaf) in queued.Where(entry => entry.Leaf is not null))
            {
                var (index, filing) = (frontier.Size, leaf!.Filing);
                var nodes = StoredLog.Packed(frontier.Add(leaf.Hash));
                await copy.WriteRowAsync(cancellation, index, seq, nodes, filing.Stream, filing.Type, filing.ActorId, filing.Office, filing.RecordedOn, filing.DaysBack);
            }

            await copy.CompleteAsync(cancellation);
        }

        await connection.ExecuteAsync(Sql.Of($"delete from audit_queue where seq_id = any({queued.Select(entry => entry.Seq).ToArray()})"), cancellation);
        return queued.Count == BatchSize;
    }

    /// <summary>By a proof, and not by comparing stored roots: any of the stored nodes may have been forged.</summary>
    private async Task<List<(string Note, string Cause)>> ContradictedAsync(NpgsqlConnection connection, List<string> signed, Checkpoint tree, CancellationToken cancellation)
    {
        var (keys, contradicted) = (keyring.PublicKeys(), new List<(string, string)>());
        foreach (var note in signed)
        {
            try
            {
                var earlier = Checkpoint.Open(note, keys, "An earlier checkpoint");
                if (earlier.Size > tree.Size || !Merkle.Extends(earlier, tree, await connection.ProofAsync(Merkle.ConsistencyPath(earlier.Size, tree.Size), cancellation)))
                {
                    contradicted.Add((note, $"It does not begin with the {earlier.Size} entries that were signed before: it was cut, rewritten or restored from an older copy."));
                }
            }
            catch (ProofException fault)
            {
                contradicted.Add((note, fault.Message));
            }
        }

        return contradicted;
    }

    private List<string> SignedBefore(List<(string KeyId, string Note)> stored, string? remembered)
    {
        var ours = keyring.PublicKeys().ConvertAll(key => key.Id);
        return [.. stored.Where(row => ours.Contains(row.KeyId)).Select(row => row.Note).Prepend(remembered).OfType<string>().Distinct()];
    }
}
