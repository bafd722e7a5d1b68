using System.Net;
using System.Threading.RateLimiting;

namespace SurveyLedger.Server.Access;

/// <summary>Counts refused bearer tokens by client address. It counts in memory, so that a flood of them writes nothing to the database.</summary>
internal sealed class BearerFailures : IDisposable
{
    public const int Most = 300, Minutes = 15;

    private readonly PartitionedRateLimiter<IPAddress?> limiter = PartitionedRateLimiter.Create<IPAddress?, IPAddress>(address =>
        RateLimitPartition.GetFixedWindowLimiter(ClientAddress.Of(address), _ => new() { PermitLimit = Most, Window = TimeSpan.FromMinutes(Minutes) }));

    /// <summary>Counts one more, and tells whether the address is still within its limit.</summary>
    public bool Allows(IPAddress? address)
    {
        using var lease = limiter.AttemptAcquire(address);
        return lease.IsAcquired;
    }

    public void Dispose() => limiter.Dispose();
}
