using System.Diagnostics;
using System.Diagnostics.Metrics;
using Npgsql;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Storage;

/// <summary>
/// Where a heavy report reads. That is the streaming replica, once it has replayed all that the primary had committed when the report was
/// asked for; and otherwise the primary. So a report never lacks a write that has been answered.
/// </summary>
internal sealed partial class Replica(NpgsqlDataSource primary, LedgerOptions options, ILogger<Replica> logger) : IDisposable
{
    private const string Replayed = "select system_identifier, pg_is_in_recovery(), pg_last_wal_replay_lsn() - '0/0'::pg_lsn from pg_control_system()";

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2), Pause = TimeSpan.FromMilliseconds(20);

    private static readonly Counter<long> Reports = Telemetry.Meter.CreateCounter<long>("surveyledger.reports", description: "Heavy reports, by the database that they read");

    // A host that is silent must not hold a report up for Npgsql's own 15 seconds.
    private readonly NpgsqlDataSource? standby = options.Replica is { } named
        ? LedgerHost.DataSource(new NpgsqlConnectionStringBuilder(named) { Timeout = (int)LongestWait.TotalSeconds, CancellationTimeout = -1 }.ConnectionString)
        : null;

    private volatile string? lastHindrance;

    public async Task<NpgsqlDataSource> ForReportAsync(CancellationToken cancellation)
    {
        var hindrance = standby is null ? null : await HindranceAsync(standby, cancellation);
        if (hindrance != lastHindrance)
        {
            Log(logger, hindrance is null ? LogLevel.Information : LogLevel.Warning, hindrance is null ? "the replica again" : $"the primary, because the replica {hindrance}");
            lastHindrance = hindrance;
        }

        var source = hindrance is null ? standby ?? primary : primary;
        Reports.Add(1, new KeyValuePair<string, object?>("database", source == primary ? "primary" : "replica"));
        return source;
    }

    public void Dispose() => standby?.Dispose();

    private async Task<string?> HindranceAsync(NpgsqlDataSource replica, CancellationToken cancellation)
    {
        // A commit is flushed before it is answered.
        var (cluster, database, flushed) = (await primary.QueryAsync(
            new Sql("select system_identifier, current_database()::text, pg_current_wal_flush_lsn() - '0/0'::pg_lsn from pg_control_system()"),
            row => (row.GetInt64(0), row.GetString(1), row.GetDecimal(2)), cancellation))[0];
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(2 * LongestWait);
        try
        {
            await using var connection = await replica.OpenConnectionAsync(patience.Token);
            for (var start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < LongestWait; await Task.Delay(Pause, patience.Token))
            {
                var (follows, replayed) = (await connection.QueryAsync(
                    new Sql(Replayed), row => (row.GetInt64(0) == cluster && row.GetBoolean(1) && connection.Database == database, row.GetFieldValue<decimal?>(2)), patience.Token))[0];
                if (!follows || replayed >= flushed)
                {
                    return follows ? null : "is not a standby of this database";
                }
            }

            return $"is more than {LongestWait.TotalSeconds} seconds behind";
        }
        catch (Exception failure) when (failure is NpgsqlException or OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            return $"does not answer: {failure.Message}";
        }
    }

    [LoggerMessage(Message = "Heavy reports now read {Source}")]
    private static partial void Log(ILogger logger, LogLevel level, string source);
}
