using System.Security.Cryptography;
using System.Text;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Audit;

/// <summary>Writes the newest checkpoint to a folder outside the server: at the start, on a schedule and at the stop. It only ever adds files.</summary>
internal sealed partial class CheckpointPublisher(string folder, TimeSpan every, Sealer sealer, ILogger<CheckpointPublisher> logger) : BackgroundService
{
    public const string Extension = ".checkpoint";
    private static readonly TimeSpan Retry = TimeSpan.FromMinutes(1);

    /// <summary>The folder is not created, so that a share that is not mounted cannot quietly become a folder on this server.</summary>
    public override Task StartAsync(CancellationToken cancellationToken) => Directory.Exists(folder)
        ? base.StartAsync(cancellationToken)
        : throw new OperatorException($"There is no folder {folder} to write checkpoints to. Create or mount it first.");

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await TryPublishAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            await Task.Delay(await TryPublishAsync(stoppingToken) || every < Retry ? every : Retry, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<bool> TryPublishAsync(CancellationToken cancellation)
    {
        try
        {
            var (tree, note) = await sealer.SignedAsync(cancellation);
            var bytes = Encoding.UTF8.GetBytes(note);

            // Named by its content too, so that neither a new key nor a rewritten log of the same size takes an older file's place.
            var path = Path.Combine(folder, FormattableString.Invariant($"{tree.Size:D12}-{Convert.ToHexStringLower(SHA256.HashData(bytes)[..8])}{Extension}"));
            if (!File.Exists(path))
            {
                var draft = $"{path}.{Guid.NewGuid():N}";
                await using (var file = new FileStream(draft, FileMode.CreateNew))
                {
                    file.Write(bytes);
                    file.Flush(flushToDisk: true);
                }

                DurableFiles.Move(draft, path, overwrite: false);
            }

            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or RefusedException)
        {
            LogFailure(logger, folder, failure is RefusedException refused ? refused.Refusals[0].Message : failure.Message);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Error, "No checkpoint was written to {Folder}: {Cause}")]
    private static partial void LogFailure(ILogger logger, string folder, string cause);
}
