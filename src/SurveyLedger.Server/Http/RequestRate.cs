using System.Globalization;
using System.Threading.RateLimiting;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Http;

/// <summary>How many requests a user may send, or an address from which nobody is signed in. Each node counts for itself, in memory.</summary>
internal sealed class RequestRate : IDisposable
{
    public const string Setting = "SURVEYLEDGER_REQUESTS_PER_SECOND", BurstSetting = "SURVEYLEDGER_REQUEST_BURST";

    private readonly PartitionedRateLimiter<object> limiter;
    private readonly Refusal refusal;

    /// <exception cref="OperatorException"/>
    public RequestRate(IConfiguration settings)
    {
        int Count(string name, int usual) => settings[name] is not { Length: > 0 } text ? usual
            : int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count is >= 1 and <= 10_000_000 ? count
            : throw new OperatorException($"{name} must be a whole number from 1 to 10000000, not {text}.");

        var perSecond = Count(Setting, 1000);
        var bucket = new TokenBucketRateLimiterOptions
        {
            TokensPerPeriod = perSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            TokenLimit = Count(BurstSetting, 120 * perSecond),
        };
        limiter = PartitionedRateLimiter.Create<object, object>(client => RateLimitPartition.GetTokenBucketLimiter(client, _ => bucket));
        refusal = new Refusal(RefusalKind.TooMany, "too-many-requests", $"You have been sending more than {perSecond} requests a second. Nothing was recorded: wait a moment, and send it again.");
    }

    /// <summary>Goes after authentication. A supervisor's health checks are never refused.</summary>
    public Task GuardAsync(HttpContext context, RequestDelegate next)
    {
        using var lease = limiter.AttemptAcquire(context.Features.Get<Caller>()?.Id ?? (object)ClientAddress.Of(context.Connection.RemoteIpAddress));
        if (lease.IsAcquired || context.Request.Path.StartsWithSegments("/health"))
        {
            return next(context);
        }

        context.Response.Headers.RetryAfter = "1";
        return Problem.Of(refusal).WriteAsync(context.Response);
    }

    public void Dispose() => limiter.Dispose();
}
