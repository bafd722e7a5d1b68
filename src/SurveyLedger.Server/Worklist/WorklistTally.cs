using Npgsql;
using OpenTelemetry;

namespace SurveyLedger.Server.Worklist;

/// <summary>Keeps the tally of <c>WorklistTally.sql</c> short, and for today. Counts are right without it, only slower.</summary>
internal sealed partial class WorklistTally(NpgsqlDataSource database, TimeProvider clock, ILogger<WorklistTally> logger) : BackgroundService
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(2);

    /// <param name="recount">Trusts nothing but the worklist itself.</param>
    public Task SumAsync(bool recount, CancellationToken cancellation) => database.QueryAsync(
        new Sql("select") { Unhurried = true }.Add($"sum_tally({CivilDates.Of(clock.GetUtcNow())}, {recount})"), _ => true, cancellation);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var untraced = SuppressInstrumentationScope.Begin();
        using var ticks = new PeriodicTimer(Tick);
        string? lastFailure = null;
        do
        {
            try
            {
                await SumAsync(recount: false, stoppingToken);
                lastFailure = null;
            }
            catch (NpgsqlException failure)
            {
                if (failure.Message != lastFailure)
                {
                    LogFailure(logger, lastFailure = failure.Message);
                }
            }
        }
        while (await ticks.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Warning, "The worklist's tally could not be summed, and will be tried again: {Cause}")]
    private static partial void LogFailure(ILogger logger, string cause);
}
