namespace SurveyLedger.Cli.Database;

/// <summary>Starts the ledger's own PostgreSQL again when it has died, for as long as the ledger serves. Nothing else would.</summary>
internal sealed partial class DatabaseWatch : IAsyncDisposable
{
    private readonly PeriodicTimer ticks = new(TimeSpan.FromSeconds(1));
    private readonly Task watching;

    public DatabaseWatch(EmbeddedPostgres postgres, ILogger logger) => watching = WatchAsync(postgres, logger);

    /// <summary>Waits for a start that is under way, so that the server can then be stopped.</summary>
    public async ValueTask DisposeAsync()
    {
        ticks.Dispose();
        await watching;
    }

    private async Task WatchAsync(EmbeddedPostgres postgres, ILogger logger)
    {
        var failing = false;
        while (await ticks.WaitForNextTickAsync())
        {
            try
            {
                if (!postgres.IsAlive())
                {
                    await postgres.RestartAsync();
                    LogRestart(logger);
                }

                failing = false;
            }
            catch (Exception failure) when (failure is OperatorException or IOException or UnauthorizedAccessException)
            {
                if (!failing)
                {
                    LogFailure(logger, failure.Message);
                }

                failing = true;
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The ledger's PostgreSQL had stopped, and was started again")]
    private static partial void LogRestart(ILogger logger);

    [LoggerMessage(LogLevel.Error, "The ledger's PostgreSQL has stopped, and will be tried again each second. {Cause}")]
    private static partial void LogFailure(ILogger logger, string cause);
}
