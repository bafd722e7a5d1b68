using System.Globalization;
using System.Net;
using System.Threading.RateLimiting;

namespace SurveyLedger.Server.Documents;

/// <summary>How often one client may use the public page. Each node counts for itself.</summary>
internal sealed class LookupLimit : IDisposable
{
    public static readonly TimeSpan Window = TimeSpan.FromMinutes(1);
    private const string RateKey = "Verify:LookupsPerMinute";

    private readonly PartitionedRateLimiter<IPAddress> limiter;

    /// <exception cref="Hosting.OperatorException"/>
    public LookupLimit(IConfiguration settings)
    {
        var perMinute = int.TryParse(settings.Given(RateKey) ?? "60", CultureInfo.InvariantCulture, out var given) && given > 0
            ? given : throw Settings.Bad(RateKey, "must be a whole number above 0");
        limiter = PartitionedRateLimiter.Create<IPAddress, IPAddress>(client =>
            RateLimitPartition.GetFixedWindowLimiter(client, _ => new FixedWindowRateLimiterOptions { PermitLimit = perMinute, Window = Window }));
    }

    public bool Allows(HttpContext context)
    {
        using var lease = limiter.AttemptAcquire(ClientAddress.Of(context.Connection.RemoteIpAddress));
        return lease.IsAcquired;
    }

    public void Dispose() => limiter.Dispose();
}
