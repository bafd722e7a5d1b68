using Npgsql;
using SurveyLedger.Proofs;
using SurveyLedger.Server.Attachments;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Audit;

/// <param name="Signed">How many of the entries the largest true checkpoint covers.</param>
/// <param name="Queued">Events that wait to be sealed, of which nothing can yet be said.</param>
/// <param name="Findings">The first of the differences.</param>
internal sealed record Verification(long Entries, long Signed, long Queued, long Attachments, long Differences, IReadOnlyList<string> Findings);

/// <summary>Checks one snapshot of the ledger: its log, its streams and its records, each on a connection of its own.</summary>
internal static class LedgerVerifier
{
    /// <param name="kept">Checkpoints from outside, each with the name to call it by.</param>
    /// <param name="keptKeys">The keys that those must be signed with; the folder's own if null.</param>
    /// <exception cref="OperatorException"/>
    public static async Task<Verification> VerifyAsync(
        string dataFolder, string database, IReadOnlyList<(string Name, string Note)> kept, IReadOnlyList<VerifierKey>? keptKeys, CancellationToken cancellation)
    {
        // Read before the snapshot is taken, so that a running server cannot put it ahead of the snapshot.
        var keyring = new Keyring(dataFolder);
        var remembered = keyring.LastSigned();

        await using var connection = await SnapshotAsync(database, null, cancellation);
        var hasLog = await connection.QueryAsync(new Sql("select to_regclass('audit_log') is not null"), row => row.GetBoolean(0), cancellation) is [true];
        var keys = keyring.PublicKeys() is { Count: > 0 } own ? own : keptKeys ?? throw keyring.NoKey();
        if (!hasLog)
        {
            return new Verification(0, 0, 0, 0, 1, ["The database holds no log, though the ledger has a key to sign one."]);
        }

        var findings = new Findings();
        var stored = (await connection.CheckpointsAsync(cancellation)).Where(row => keys.Any(key => key.Id == row.KeyId));
        List<(string Name, Checkpoint Tree)> checkpoints =
        [
            .. Open(kept, keptKeys ?? keys, findings),
            .. Open(remembered is null ? [] : [(keyring.LastSignedFile, remembered)], keys, findings),
            .. Open(stored.Select(row => ($"of key {row.KeyId} in the database", row.Note)), keys, findings),
        ];

        var (snapshot, queued) = (await connection.QueryAsync(
            new Sql("select pg_export_snapshot(), (select count(*) from audit_queue)"), row => (row.GetString(0), row.GetInt64(1)), cancellation))[0];
        async Task<Findings> BesideAsync(Func<NpgsqlConnection, CancellationToken, Task<Findings>> check)
        {
            await using var another = await SnapshotAsync(database, snapshot, cancellation);
            return await check(another, cancellation);
        }

        var walk = new LogWalk(connection, new AttachmentStore(dataFolder), findings);
        var (streams, records) = (BesideAsync(CheckStreamsAsync), BesideAsync(RecordCheck.RunAsync));
        var entries = walk.WalkAsync(checkpoints.ToLookup(checkpoint => checkpoint.Tree.Size), cancellation);
        await Task.WhenAll(entries, streams, records);
        if (checkpoints.Count == 0 && await entries > 0)
        {
            findings.Report(null, "No checkpoint of this log is signed by the register's keys.");
        }

        findings.Add(await streams);

        // Only once the events are known to be true: otherwise a record that differs may be the one that is right.
        findings.Add(findings.Count == 0 ? await records : new Findings());
        return new Verification(await entries, walk.Signed, queued, walk.Attachments, findings.Count, await findings.NamedAsync(connection, cancellation));
    }

    /// <summary>A connection within a transaction that lasts as long as it does, and whose queries have no time limit.</summary>
    /// <param name="shared">Another connection's snapshot.</param>
    private static async Task<NpgsqlConnection> SnapshotAsync(string database, string? shared, CancellationToken cancellation)
    {
        var connection = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(database) { CommandTimeout = 0, Pooling = false, ReadBufferSize = 1 << 18 }.ConnectionString);
        await connection.OpenAsync(cancellation);
        await connection.ExecuteAsync(new Sql($"begin isolation level repeatable read; {(shared is null ? "" : $"set transaction snapshot '{shared}';")}"), cancellation);
        await connection.ExecuteAsync(new Sql("set local work_mem = '64MB'; set local jit = off; set local idle_in_transaction_session_timeout = 0"), cancellation);
        return connection;
    }

    private static List<(string Name, Checkpoint Tree)> Open(IEnumerable<(string Name, string Note)> notes, IReadOnlyList<VerifierKey> keys, Findings findings)
    {
        var opened = new List<(string, Checkpoint)>();
        foreach (var (name, note) in notes)
        {
            try
            {
                opened.Add((name, Checkpoint.Open(note, keys, $"The checkpoint {name}")));
            }
            catch (ProofException fault)
            {
                findings.Report(null, fault.Message);
            }
        }

        return opened;
    }

    /// <summary>What a walk of the log cannot see: events outside it, and streams whose versions do not run 1, 2, 3 in its order.</summary>
    private static async Task<Findings> CheckStreamsAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var findings = new Findings();
        await foreach (var row in connection.RowsAsync(new Sql("""
            select stream_id, format('event %s (%s) %s.', version, type, case
                when unknown then 'is not in the log: it was inserted, or its entry was deleted'
                when version <> before + 1 then format('comes after event %s: events are missing or out of order', before)
                else format('is its last, but the stream is at version %s', head) end)
            from (
                select e.stream_id, e.version, e.type, s.version as head, l.seq_id is null and q.seq_id is null as unknown,
                    lag(e.version, 1, 0::bigint) over stream as before, lead(e.version) over stream is null as last
                from mt_events e left join audit_log l using (seq_id) left join audit_queue q using (seq_id) left join mt_streams s on s.id = e.stream_id
                where e.type <> 'tombstone'
                window stream as (partition by e.stream_id order by l.index, e.version)) events
            where unknown or version <> before + 1 or last and version is distinct from head
            """), cancellation))
        {
            findings.Report(row.GetFieldValue<Guid?>(0), row.GetString(1));
        }

        return findings;
    }
}
