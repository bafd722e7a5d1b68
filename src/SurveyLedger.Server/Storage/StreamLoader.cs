using System.Diagnostics;
using System.Text.Json;
using Marten;
using Marten.Events;
using Npgsql;
using NpgsqlTypes;

namespace SurveyLedger.Server.Storage;

internal sealed record NewEvent(object Data, Actor Actor, DateTimeOffset At);

internal sealed record NewStream(Guid Id, IReadOnlyList<NewEvent> Events);

/// <summary>
/// Starts many streams by <c>COPY</c>, in the caller's transaction, and leaves the rows that Marten would. Marten's own bulk insert
/// commits by itself and skips the projections.
/// </summary>
internal sealed class StreamLoader(IDocumentStore store, NpgsqlConnection connection, CancellationToken cancellation)
{
    /// <summary>A larger batch is no faster, and lives long enough to fill the old generation with garbage.</summary>
    private const int BatchSize = 500;

    private const int FewestToAnalyse = 2000;

    private const string Analysis = "analyze (skip_locked) fleet, worklist, certificates, audit_queue, mt_streams (id), mt_events (seq_id, stream_id), mt_doc_vessel (id)";

    private readonly Folds folds = new(store);
    private readonly EventGraph graph = (EventGraph)((StoreOptions)store.Options).Events;
    private readonly Dictionary<Actor, byte[]> headers = [];
    private readonly string? traceId = Activity.Current?.TraceId.ToString();

    /// <summary>Gives the number of events.</summary>
    /// <param name="written">Told after each batch how many streams have been written so far.</param>
    public async Task<int> LoadAsync(IEnumerable<NewStream> streams, Func<int, Task> written)
    {
        // A plan that was made while the ledger was small would scan every stream to check each event's foreign key.
        await connection.PreferIndexesAsync(cancellation);
        await connection.ExecuteAsync(new Sql("discard plans"), cancellation);

        // The next batch is folded while PostgreSQL takes the last.
        using var batches = streams.Chunk(BatchSize).GetEnumerator();
        Task<List<FoldedStream>> NextAsync() => Task.Run(() => batches.MoveNext() ? batches.Current.Select(Fold).ToList() : []);
        var (next, streamCount, eventCount) = (NextAsync(), 0, 0);
        try
        {
            while (await next is [_, ..] batch)
            {
                next = NextAsync();
                await CopyStreamsAsync(batch);
                eventCount += await CopyEventsAsync(batch);
                await folds.InsertAsync(connection, batch.SelectMany(stream => stream.Records), cancellation);
                await written(streamCount += batch.Count);
            }
        }
        finally
        {
            await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        // Until autovacuum came round, every query would be planned for the ledger as it was.
        if (streamCount > FewestToAnalyse)
        {
            await connection.ExecuteAsync(new Sql(Analysis) { Unhurried = true }, cancellation);
        }

        return eventCount;
    }

    private FoldedStream Fold(NewStream stream)
    {
        List<NewEvent> events = [.. stream.Events.Select(each => each with { Data = each.Actor.Signed(each.Data) })];
        return new FoldedStream(
            stream.Id,
            events.ConvertAll(each => (each, JsonSerializer.SerializeToUtf8Bytes(each.Data, each.Data.GetType(), StoredJson.Options))),
            folds.RecordsOf(stream.Id, events.Select(each => (each.Data, each.At))));
    }

    private async Task CopyStreamsAsync(List<FoldedStream> batch)
    {
        await using var copy = await connection.BeginBinaryImportAsync("copy mt_streams (id, type, version) from stdin (format binary)", cancellation);
        var types = folds.All.ToDictionary(fold => fold, fold => graph.AggregateAliasFor(fold.RecordType));
        foreach (var stream in batch)
        {
            await copy.StartRowAsync(cancellation);
            await copy.WriteAsync(stream.Id, cancellation);
            await copy.WriteAsync(types[stream.Records[0].Fold], cancellation);
            await copy.WriteAsync((long)stream.Events.Count, cancellation);
        }

        await copy.CompleteAsync(cancellation);
    }

    private async Task<int> CopyEventsAsync(List<FoldedStream> batch)
    {
        var numbers = (await connection.QueryAsync(
            Sql.Of($"select array_agg(nextval('mt_events_sequence')) from generate_series(1, {batch.Sum(stream => stream.Events.Count)})"),
            row => row.GetFieldValue<long[]>(0), cancellation))[0];
        await using var copy = await connection.BeginBinaryImportAsync(
            "copy mt_events (seq_id, id, stream_id, version, data, type, mt_dotnet_type, timestamp, correlation_id, user_name, headers) from stdin (format binary)", cancellation);
        var count = 0;
        foreach (var stream in batch)
        {
            foreach (var (index, ((data, actor, at), json)) in stream.Events.Index())
            {
                var mapping = graph.EventMappingFor(data.GetType());
                await copy.StartRowAsync(cancellation);
                await copy.WriteAsync(numbers[count++], cancellation);
                await copy.WriteAsync(Guid.NewGuid(), cancellation);
                await copy.WriteAsync(stream.Id, cancellation);
                await copy.WriteAsync(index + 1L, cancellation);
                await copy.WriteAsync(json, NpgsqlDbType.Jsonb, cancellation);
                await copy.WriteAsync(mapping.EventTypeName, cancellation);
                await copy.WriteAsync(mapping.DotNetTypeName, cancellation);
                await copy.WriteAsync(at, NpgsqlDbType.TimestampTz, cancellation);
                await copy.WriteAsync(traceId, cancellation);
                await copy.WriteAsync(actor.Id.ToString(), cancellation);
                await copy.WriteAsync(HeadersOf(actor), NpgsqlDbType.Jsonb, cancellation);
            }
        }

        await copy.CompleteAsync(cancellation);
        return count;
    }

    private byte[] HeadersOf(Actor actor) => headers.GetValueOrDefault(actor) ?? (headers[actor] = JsonSerializer.SerializeToUtf8Bytes(actor.Headers()));

    private sealed record FoldedStream(Guid Id, List<(NewEvent Event, byte[] Json)> Events, List<RecordRow> Records);
}
