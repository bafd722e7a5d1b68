using SurveyLedger.Domain.Regimes;
using SurveyLedger.Server.Editions;

namespace SurveyLedger.Server.Vessels;

/// <param name="Certificates">The number and expiry printed on the certificates that it holds.</param>
internal sealed record CarriedOverDates(
    DateOnly LastRenewalOn, DateOnly? CycleEndsOn = null, DateOnly? LastAnnualOn = null, DateOnly? LastDockingOn = null,
    [property: MaxLength(4)] IReadOnlyList<PrintedCertificate>? Certificates = null);

/// <summary>A vessel as a request gives it: its particulars, with its identity beside them.</summary>
internal abstract record VesselForm(
    [property: MaxLength(VesselForm.LongestNumber)] string RegisterNumber, [property: MaxLength(VesselForm.LongestName)] string Name, RegimeId Regime) : Particulars
{
    public const int LongestNumber = 100, LongestName = 200;

    public BaseRegime? BaseRegime { get; init; }

    public Guid? OwnerId { get; init; }

    public CarriedOverDates? CarriedOver { get; init; }

    /// <summary>Checks the form, and holds its register number until the transaction ends.</summary>
    /// <exception cref="RefusedException"/>
    protected async Task<(Registration Registration, IReadOnlyList<EditionApplied> Editions)> CheckAsync(Work work, Guid vesselId)
    {
        var registration = new Registration(
            RegisterNumber, Name, Regime, Regime == RegimeId.Qcvn95 ? BaseRegime : null, OwnerId is { } ownerId ? await Owner.RefAsync(work, ownerId) : null,
            ParticularsAlone() with { ImoNumber = ImoNumber is null ? null : ImoNumbers.Digits(ImoNumber) ?? ImoNumber },
            CarriedOver is { } dates ? new CarriedOver(dates.LastRenewalOn, dates.CycleEndsOn, dates.LastAnnualOn, dates.LastDockingOn) : null);
        if (Registrations.Problems(registration with { BaseRegime = BaseRegime }, work.Today).OrderBy(problem => problem.Kind).ToList() is [_, ..] problems)
        {
            throw new RefusedException(problems);
        }

        var key = Folding.RegisterKey(RegisterNumber);
        await work.ShareLockAsync(Fleet.Lock);
        await work.LockAsync($"register number {key}");
        if (await work.QueryAsync($"select register_number from fleet where register_key = {key} and id <> {vesselId}", row => row.GetString(0)) is [var taken])
        {
            throw new RefusedException(Refusal.Conflict("duplicate-register-number", $"The register already has a vessel numbered {taken}.", "registerNumber"));
        }

        var editions = (await AddedEdition.AllAsync(work.Session, work.Cancellation)).For(registration);
        var printed = CarriedOver?.Certificates ?? [];
        registration = Registrations.WithCertificates(registration, editions, printed);
        return Registrations.CheckPrinted(registration, printed) is { } refusal ? throw new RefusedException(refusal) : (registration, editions);
    }
}

[Post("vessels", "Register a vessel with your office: a new one, or one carried over from an older register", Role.Surveyor)]
internal sealed record RegisterVessel(string RegisterNumber, string Name, RegimeId Regime) : VesselForm(RegisterNumber, Name, Regime), ICommand
{
    public async Task<Outcome> ExecuteAsync(Work work)
    {
        var id = Guid.CreateVersion7();
        var (registration, editions) = await CheckAsync(work, id);
        work.Start<VesselRecord>(id, Fleet.Opening(work, registration, editions));
        return Outcome.Created(new Created(id), version: 1 + editions.Count);
    }
}

[Post("vessels/{vesselId:guid}/registration/correction", "Say what the whole registration should have been", Role.Approver)]
internal sealed record CorrectRegistration(string RegisterNumber, RegimeId Regime, string Reason, string Name = "")
    : VesselForm(RegisterNumber, Name, Regime), IVesselLookupCommand
{
    public async Task<Decision> DecideAsync(Vessel vessel, Occasion occasion, Work work)
    {
        var (registration, editions) = await CheckAsync(work, vessel.Id);
        var lacking = editions.ExceptBy(vessel.Entries.OfType<EditionApplied>().Select(applied => applied.EditionId), edition => edition.EditionId);
        return Decision.Record([new RegistrationCorrected(vessel.Registered.On, registration, Reason), .. lacking]);
    }
}

internal static class Fleet
{
    /// <summary>Shared by each registration, and held alone by an import or a new edition, which must see the whole fleet.</summary>
    public const string Lock = "fleet";

    /// <summary>The events that a vessel's stream starts with.</summary>
    public static IEnumerable<object> Opening(Work work, Registration registration, IEnumerable<EditionApplied> editions) =>
        [new VesselRegistered(work.Today, work.Actor.Office!, registration), .. editions];
}
