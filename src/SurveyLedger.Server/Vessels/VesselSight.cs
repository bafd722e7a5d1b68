using JasperFx.Events;
using Marten;

namespace SurveyLedger.Server.Vessels;

/// <summary>A vessel as one caller may see it. Every read of a vessel's file starts here.</summary>
/// <param name="Vessel">Its first entries only, if the caller asked for an earlier moment or has sold it.</param>
/// <param name="LastDay">For a former owner, the day before the sale.</param>
internal sealed record VesselSight(Vessel Vessel, DateOnly? LastDay)
{
    /// <exception cref="RefusedException">There is no such vessel, or the caller may not know that there is.</exception>
    public static async Task<VesselSight> OpenAsync(IQuerySession session, Caller caller, Guid vesselId, DateTimeOffset? knownAt, CancellationToken cancellation)
    {
        var record = await ReadAsync(session, vesselId, cancellation) ?? throw Unknown();
        var vessel = record.AsVessel();
        var (version, lastDay) = caller.Sees(vessel) ? (vessel.Entries.Length, null) : BeforeSale(vessel, caller.OwnerId);
        if (knownAt < record.LastRecordedAt)
        {
            IReadOnlyList<IEvent> known = await session.Events.FetchStreamAsync(vesselId, timestamp: knownAt.Value.ToUniversalTime(), token: cancellation);
            version = known.Count > 0
                ? Math.Min(version, known.Count)
                : throw new RefusedException(new Refusal(RefusalKind.NotFound, "not-yet-registered", "The vessel had not been registered at that moment.", Field: "knownAt"));
        }

        return new VesselSight(version == vessel.Entries.Length ? vessel : new Vessel(vesselId, vessel.Entries.Take(version)), lastDay);
    }

    /// <summary>The day to answer for: the one asked, or else today, or a former owner's last.</summary>
    /// <exception cref="RefusedException"/>
    public DateOnly Day(DateOnly? asOf, TimeProvider clock) => asOf > LastDay
        ? throw new RefusedException(Refusal.Forbidden("after-sale", $"You may see this vessel only up to {LastDay!.Value.Iso()}, the day before it was sold."))
        : asOf ?? CivilDates.Earlier(CivilDates.Of(clock.GetUtcNow()), LastDay);

    /// <summary>Without the record's derived parts, which Marten would fetch only for the serializer to pass over them.</summary>
    private static async Task<VesselRecord?> ReadAsync(IQuerySession session, Guid vesselId, CancellationToken cancellation)
    {
        var found = await session.Database.QueryAsync(
            Sql.Of($"select data -> 'entries', (data ->> 'lastRecordedAt')::timestamptz from mt_doc_vessel where id = {vesselId}"),
            row => new VesselRecord(vesselId, row.Stored<VesselEvent[]>(0), row.GetFieldValue<DateTimeOffset>(1)), cancellation);
        return found.SingleOrDefault();
    }

    /// <summary>A sale may be recorded late, so the file is cut at the first entry that took effect with it or after it.</summary>
    private static (int Version, DateOnly? LastDay) BeforeSale(Vessel vessel, Guid? ownerId)
    {
        var sales = vessel.All<OwnerChanged>().ToList();
        var sale = sales.Where((_, i) => (i == 0 ? vessel.Registration.Owner : sales[i - 1].Owner)?.Id == ownerId).LastOrDefault() ?? throw Unknown();
        return (1 + vessel.Entries.Skip(1).TakeWhile(entry => entry.On < sale.On || entry is EditionApplied).Count(), sale.On.AddDays(-1));
    }

    private static RefusedException Unknown() => new(Refusal.NotFound("vessel"));
}

/// <param name="AsOf">The day to answer for, by when facts took effect. Today unless given.</param>
/// <param name="KnownAt">Leaves out what was recorded after this moment.</param>
internal sealed record AsOfQuery(DateOnly? AsOf = null, DateTimeOffset? KnownAt = null);
