using System.Threading.RateLimiting;

namespace SurveyLedger.Server.Http;

internal enum LargeBody { Register, Json }

/// <summary>A body takes many times its size in memory once it is read. So large ones of a kind take turns on each node.</summary>
internal sealed class LargeRequests : IDisposable
{
    public const int MostWaiting = 16;

    private readonly PartitionedRateLimiter<LargeBody> turns = PartitionedRateLimiter.Create<LargeBody, LargeBody>(kind =>
        RateLimitPartition.GetConcurrencyLimiter(kind, _ => new() { PermitLimit = 1, QueueLimit = MostWaiting }));

    /// <summary>Call it with the body in hand, so that a slow sender holds up nobody. The turn ends with the request.</summary>
    /// <exception cref="RefusedException">Too many are waiting already.</exception>
    public static async Task WaitForTurnAsync(HttpContext context, LargeBody kind, long bytes)
    {
        // A workbook unpacks to a thousand times its size at most.
        if (bytes <= (kind == LargeBody.Register ? 1 << 16 : CommandRoutes.LargestCommandBytes))
        {
            return;
        }

        var turn = await context.RequestServices.GetRequiredService<LargeRequests>().turns.AcquireAsync(kind, cancellationToken: context.RequestAborted);
        context.Response.RegisterForDispose(turn);
        if (!turn.IsAcquired)
        {
            context.Response.Headers.RetryAfter = "60";
            throw new RefusedException(new Refusal(RefusalKind.TooMany, "too-many-requests", $"{MostWaiting} large files are waiting already. Send this one again in a few minutes."));
        }
    }

    public void Dispose() => turns.Dispose();
}
