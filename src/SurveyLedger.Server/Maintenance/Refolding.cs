using System.Text.Json;
using Marten;
using Npgsql;
using NpgsqlTypes;

namespace SurveyLedger.Server.Maintenance;

/// <summary>
/// Works read models out anew from the events, and writes the rows that differ. Each call is one transaction, so a reader sees the old
/// rows or the new, and never neither.
/// </summary>
internal sealed class Refolding(IDocumentStore store, NpgsqlDataSource database)
{
    /// <summary>The tables that triggers fill from a record. Each has a function <c>NAME_rows</c>, which gives a record's rows.</summary>
    private static readonly (string Name, string Key, string Source)[] Copies =
    [
        ("fleet", "id", "mt_doc_vessel"), ("worklist", "vessel_id", "mt_doc_vessel"), ("certificates", "vessel_id", "mt_doc_vessel"),
        ("inbox", "vessel_id", "mt_doc_vessel"), ("product_certificates", "product_id", "mt_doc_product"),
    ];

    private readonly Folds folds = new(store);

    /// <summary>Records come first, as they do for a command.</summary>
    private IEnumerable<(string Name, string Key)> Tables => folds.All.Select(fold => (folds.TableOf(fold), "id")).Concat(Copies.Select(copy => (copy.Name, copy.Key)));

    /// <summary>Removes the rows that belong to no stream, and gives their ids. A stream commits with its rows, so no command's can be among them.</summary>
    public async Task<List<Guid>> RemoveStraysAsync(CancellationToken cancellation)
    {
        var removed = new List<Guid>();
        foreach (var (name, key) in Tables)
        {
            var strays = new Sql($"delete from {name} r where not exists (select from mt_streams s where s.id = r.{key}) returning r.{key}") { Unhurried = true };
            removed.AddRange(await database.QueryAsync(strays, row => row.GetGuid(0), cancellation));
        }

        return [.. removed.Distinct()];
    }

    /// <summary>Gives the streams that it could lock, and those of them whose rows were wrong.</summary>
    /// <exception cref="InvalidDataException">A stream lacks an event.</exception>
    public async Task<(Guid[] Done, List<Guid> Repaired)> RefoldAsync(Guid[] streams, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(System.Data.IsolationLevel.ReadCommitted, cancellation);
        await connection.ExecuteAsync(new Sql("set local lock_timeout = '500ms'; set local idle_in_transaction_session_timeout = '60s'"), cancellation);
        await connection.PreferIndexesAsync(cancellation);

        // It waits for a stream only while it holds no other, so it cannot deadlock with a command that takes several.
        var versions = await connection.QueryAsync(
            Sql.Of($"select id, version from mt_streams where id = any({streams}) for update").AddIf(streams.Length > 1, $"skip locked"),
            row => (Id: row.GetGuid(0), Version: row.GetInt64(1)), cancellation);
        Guid[] held = [.. versions.Select(stream => stream.Id)];
        var events = (await connection.QueryAsync(Sql.Of($"select stream_id, version, type, timestamp, data from mt_events where stream_id = any({held})"), ReadEvent, cancellation))
            .ToLookup(stored => stored.Stream);
        List<RecordRow> records = [.. versions.SelectMany(stream => Records(stream.Id, stream.Version, [.. events[stream.Id].OrderBy(stored => stored.Version)]))];

        var repaired = await ReplaceWrongRecordsAsync(connection, held, records, cancellation);
        foreach (var copy in Copies)
        {
            repaired.UnionWith(await MendCopyAsync(connection, copy, held, cancellation));
        }

        await transaction.CommitAsync(cancellation);
        return (held, [.. held.Where(repaired.Contains)]);
    }

    private static StoredEvent ReadEvent(NpgsqlDataReader row) => new(
        row.GetGuid(0), row.GetInt64(1), row.GetFieldValue<DateTimeOffset>(3), row.GetString(2) switch
        {
            "tombstone" => "tombstone",
            var name when StoredJson.EventTypes.TryGetValue(name, out var type) => JsonSerializer.Deserialize(row.GetFieldValue<byte[]>(4), type, StoredJson.Options)!,
            var name => throw new InvalidDataException($"It has an event of the unknown type {name}."),
        });

    /// <summary>The count makes the insert wait for the delete, so that a mended row can take the key of the wrong one.</summary>
    private static Task<List<Guid>> MendCopyAsync(NpgsqlConnection connection, (string Name, string Key, string Source) copy, Guid[] streams, CancellationToken cancellation) =>
        connection.QueryAsync(
            new Sql($"""
                with wanted as materialized (select line from {copy.Source} record, {copy.Name}_rows(record.id, record.data) line where record.id = any($1)),
                removed as (delete from {copy.Name} line where {copy.Key} = any($1) and line not in (select * from wanted) returning {copy.Key}),
                added as (
                    insert into {copy.Name} select (line).* from (select * from wanted except all select line from {copy.Name} line where {copy.Key} = any($1)) lacking
                    where (select count(*) from removed) >= 0 returning {copy.Key})
                select * from removed union select * from added
                """).With(streams),
            row => row.GetGuid(0), cancellation);

    private List<RecordRow> Records(Guid streamId, long version, List<StoredEvent> events)
    {
        var records = folds.RecordsOf(streamId, events.Select(stored => (stored.Data, stored.At)));

        // The record may then be the last copy of what is missing.
        return events.Count == version || (records.Count == 0 && events.Count > 0)
            ? records
            : throw new InvalidDataException($"It should have {version} events, and has {events.Count}. Run audit verify.");
    }

    private async Task<HashSet<Guid>> ReplaceWrongRecordsAsync(NpgsqlConnection connection, Guid[] streams, List<RecordRow> records, CancellationToken cancellation)
    {
        var wrong = new HashSet<Guid>();
        foreach (var fold in folds.All)
        {
            var rows = records.FindAll(record => record.Fold == fold);
            var differing = new Sql($"""
                select id from unnest($1, $2, $3) as wanted (id, version, data)
                where not exists (select from {folds.TableOf(fold)} held where held.id = wanted.id and held.mt_version = wanted.version and held.data = wanted.data offset 0)
                union all select id from {folds.TableOf(fold)} where id = any($4)
                """)
                .With(rows.Select(row => row.Id).ToArray())
                .With(rows.Select(row => row.Version).ToArray())
                .With(new NpgsqlParameter { Value = rows.Select(row => row.Json).ToArray(), NpgsqlDbType = NpgsqlDbType.Array | NpgsqlDbType.Jsonb })
                .With(streams.Except(rows.Select(row => row.Id)).ToArray());
            wrong.UnionWith(await connection.QueryAsync(differing, row => row.GetGuid(0), cancellation));
        }

        // The triggers copy only what has changed in a record, so a wrong record and its copies must first be gone.
        foreach (var (name, key) in wrong.Count > 0 ? Tables : [])
        {
            await connection.ExecuteAsync(new Sql($"delete from {name} where {key} =").Add($"any({wrong.ToArray()})"), cancellation);
        }

        await folds.InsertAsync(connection, records.Where(record => wrong.Contains(record.Id)), cancellation);
        return wrong;
    }

    private sealed record StoredEvent(Guid Stream, long Version, DateTimeOffset At, object Data);
}
