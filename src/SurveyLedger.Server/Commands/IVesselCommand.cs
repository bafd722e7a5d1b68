using SurveyLedger.Domain.Certificates;
using SurveyLedger.Server.Certificates;

namespace SurveyLedger.Server.Commands;

/// <summary>A command on one vessel whose decision is a pure function.</summary>
internal interface IVesselCommand : IVesselLookupCommand
{
    Decision Decide(Vessel vessel, Occasion occasion);

    Task<Decision> IVesselLookupCommand.DecideAsync(Vessel vessel, Occasion occasion, Work work) => Task.FromResult(Decide(vessel, occasion));
}

/// <summary>A command on one vessel that must look something up before it decides.</summary>
internal interface IVesselLookupCommand : ICommand
{
    Task<Decision> DecideAsync(Vessel vessel, Occasion occasion, Work work);

    /// <summary>Marten's aggregate workflow: lock the stream, decide, and append the entries with the certificates that follow from them.</summary>
    async Task<Outcome> ICommand.ExecuteAsync(Work work)
    {
        var stream = await work.LockStreamAsync<VesselRecord>(work.Target.Id);
        if (stream.Aggregate is not { } record)
        {
            return Outcome.Refused(Refusal.NotFound("vessel"));
        }

        var vessel = record.AsVessel();
        var version = vessel.Entries.Length;
        if ((work.Caller.MayNotWriteTo(vessel, work.Actor.Role) ?? Stale(work.Target, version)) is { } refusal)
        {
            return Outcome.Refused(refusal);
        }

        var decision = await DecideAsync(vessel, new Occasion(work.Actor, work.Today, work.Target.EntryId), work);
        if (decision.Refusals.Count > 0)
        {
            return Outcome.Refused(decision.Refusals);
        }

        if (work.IsRehearsal)
        {
            return new Outcome(StatusCodes.Status200OK, decision, version);
        }

        var entries = await CertificateNumbers.AssignAsync([.. decision.Entries, .. Issuance.Following(vessel, decision.Entries)], vessel.Office, work);
        var answer = decision.Answer?.Invoke(entries) ?? new Created(entries[0].Id);
        if (entries.Count == 0)
        {
            return new Outcome(StatusCodes.Status200OK, answer, version);
        }

        work.Append(stream, entries, after: record.LastRecordedAt);
        return Outcome.Created(answer, version + entries.Count);
    }

    private static Refusal? Stale(Target target, long version) => target.ExpectedVersion is { } expected && expected != version
        ? new Refusal(RefusalKind.Stale, "stale-version", $"The vessel is now at version {version}. Read it again before you write.", Field: "If-Match")
        : null;
}
