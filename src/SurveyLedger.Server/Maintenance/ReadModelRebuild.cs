using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Npgsql;
using SurveyLedger.Server.Worklist;

namespace SurveyLedger.Server.Maintenance;

/// <param name="Cursor">The <c>next</c> of an earlier answer.</param>
/// <param name="Limit">The most streams to take in this request; all, unless given.</param>
internal sealed record RebuildQuery(Guid? Cursor = null, [property: Range(1, int.MaxValue)] int Limit = int.MaxValue);

/// <param name="Repaired">Streams whose rows differed from their events, and ids that had rows and no stream.</param>
/// <param name="Failed">Streams that could not be refolded, and were left as they were.</param>
/// <param name="RepairedIds">The first 100.</param>
/// <param name="Failures">The first 100.</param>
internal sealed record RebuildReport(int Streams, int Repaired, int Failed, IReadOnlyList<Guid> RepairedIds, IReadOnlyList<StreamFailure> Failures, Guid? Next);

internal sealed record StreamFailure(Guid Id, string Cause);

/// <summary>One request's walk through the streams, a few at a time, while commands go on.</summary>
internal sealed partial class ReadModelRebuild(Refolding refolding, WorklistTally tally, NpgsqlDataSource database, ILogger<ReadModelRebuild> logger)
{
    private const int BatchSize = 200, MostListed = 100;

    /// <summary>While one is folded here and one is compared by PostgreSQL, a third can wait for the disk.</summary>
    private const int BatchesAtOnce = 3;

    private readonly ConcurrentQueue<Guid> repaired = [];
    private readonly ConcurrentQueue<StreamFailure> failures = [];
    private int taken;
    private Guid last;

    public async Task<RebuildReport> RunAsync(Caller caller, RebuildQuery query, CancellationToken cancellation)
    {
        (query.Cursor is null ? await refolding.RemoveStraysAsync(cancellation) : []).ForEach(repaired.Enqueue);
        await Parallel.ForEachAsync(
            BatchesAsync(query, cancellation), new ParallelOptions { MaxDegreeOfParallelism = BatchesAtOnce, CancellationToken = cancellation }, RefoldAsync);

        // A wrong row of a later stream may have held this one's register number or certificate number.
        Guid[] again = [.. failures.Select(failure => failure.Id).Order()];
        failures.Clear();
        foreach (var id in again)
        {
            await RefoldAsync([id], cancellation);
        }

        var next = taken < query.Limit || await StreamsAfterLastAsync(1, cancellation) is [] ? (Guid?)null : last;
        if (next is null)
        {
            await tally.SumAsync(recount: true, cancellation);
        }

        Log(logger, repaired.Count + failures.Count == 0 ? LogLevel.Information : LogLevel.Warning, caller.Id, taken, repaired.Count, failures.Count);
        return new(taken, repaired.Count, failures.Count, [.. repaired.Take(MostListed)], [.. failures.Take(MostListed)], next);
    }

    private static bool MetALock(Exception? failure) =>
        failure is PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.DeadlockDetected }
        || (failure is not null && MetALock(failure.InnerException));

    private async IAsyncEnumerable<Guid[]> BatchesAsync(RebuildQuery query, [EnumeratorCancellation] CancellationToken cancellation)
    {
        last = query.Cursor ?? Guid.Empty;
        while (await StreamsAfterLastAsync(Math.Min(BatchSize, query.Limit - taken), cancellation) is [_, ..] batch)
        {
            (taken, last) = (taken + batch.Count, batch[^1]);
            yield return [.. batch];
        }
    }

    private Task<List<Guid>> StreamsAfterLastAsync(int count, CancellationToken cancellation) =>
        database.QueryAsync(Sql.Of($"select id from mt_streams where id > {last} order by id limit {count}"), row => row.GetGuid(0), cancellation);

    /// <summary>What a batch leaves undone is taken singly, so that one busy or damaged stream holds up no other.</summary>
    private async ValueTask RefoldAsync(Guid[] batch, CancellationToken cancellation)
    {
        var waiting = new Queue<Guid[]>([batch]);
        while (waiting.TryDequeue(out var streams))
        {
            Guid[] left = [];
            try
            {
                var (done, wrong) = await refolding.RefoldAsync(streams, cancellation);
                wrong.ForEach(repaired.Enqueue);
                left = streams.Length > 1 ? [.. streams.Except(done)] : [];
            }
            catch (Exception failure) when (MetALock(failure))
            {
                left = streams;
            }
            catch (Exception failure) when (!cancellation.IsCancellationRequested && Failures.Explain(failure) is not [{ Kind: RefusalKind.Unavailable }])
            {
                if (streams is [var only])
                {
                    failures.Enqueue(new(only, failure.GetBaseException().Message));
                }
                else
                {
                    left = streams;
                }
            }

            Array.ForEach(left, id => waiting.Enqueue([id]));
        }
    }

    [LoggerMessage(Message = "User {UserId} rebuilt the read models of {Streams} streams: {Repaired} repaired, {Failed} failed")]
    private static partial void Log(ILogger logger, LogLevel level, Guid userId, int streams, int repaired, int failed);
}
