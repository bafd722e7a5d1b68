using System.Collections.Immutable;

namespace SurveyLedger.Domain.Vessels;

/// <summary>
/// A vessel is the entries of its stream. Everything else is read from them by effective date, which is why the order of entry
/// cannot change an answer.
/// </summary>
internal sealed class Vessel
{
    private readonly ImmutableArray<VesselEvent> standing;
    private readonly HashSet<Guid> undone = [];

    public Vessel(Guid id, IEnumerable<VesselEvent> entries)
    {
        Id = id;
        Entries = [.. entries.Select(entry => entry is IHasWorkings detailed ? detailed.WithoutWorkings() : entry)];
        undone.UnionWith(Entries.OfType<EntryRetracted>().Select(retraction => retraction.EntryId));

        // An entry is always recorded after the one that it follows, so one pass undoes a whole chain.
        foreach (var entry in Entries.Where(entry => entry is IFollowsEntry follower && follower.Follows() is { } basis && undone.Contains(basis)))
        {
            undone.Add(entry.Id);
        }

        standing = [.. Entries.Where(entry => !undone.Contains(entry.Id)).OrderBy(entry => entry.On)];
        Registration = Entries.OfType<RegistrationCorrected>().LastOrDefault(correction => Stands(correction.Id))?.Registration ?? Registered.Registration;
        Regime = Regime.Of(Registration.Regime, Registration.BaseRegime).With(Entries.OfType<EditionApplied>().Select(applied => applied.Edition));
        Surveys = Survey.Of(this);
    }

    public Guid Id { get; }

    /// <summary>In the order of entry, retracted ones included.</summary>
    public ImmutableArray<VesselEvent> Entries { get; }

    public VesselRegistered Registered => (VesselRegistered)Entries[0];

    /// <summary>As last corrected. For what changes over a vessel's life, ask by date.</summary>
    public Registration Registration { get; }

    public Regime Regime { get; }

    /// <summary>The approved and the carried-over surveys, by completion.</summary>
    public IReadOnlyList<Survey> Surveys { get; }

    public string Name => NameOn(DateOnly.MaxValue);

    public OwnerRef? Owner => OwnerOn(DateOnly.MaxValue);

    public string Office => All<OfficeChanged>().LastOrDefault()?.Office ?? Registered.Office;

    public Particulars Particulars => ParticularsOn(DateOnly.MaxValue);

    /// <summary>From this day on, all that is known of the vessel has taken effect.</summary>
    public DateOnly? LastFactOn => standing
        .Where(entry => entry is not (VesselRegistered or RegistrationCorrected or EditionApplied))
        .Select(entry => (DateOnly?)entry.On)
        .Append(Registration.CarriedOver?.KnownFrom())
        .Max();

    public Vessel With(params IEnumerable<VesselEvent> more) => new(Id, Entries.Concat(more));

    public bool Stands(Guid entryId) => !undone.Contains(entryId);

    /// <summary>The entries of one kind that stand, by effective date.</summary>
    public IEnumerable<T> All<T>() where T : VesselEvent => All<T>(DateOnly.MaxValue);

    /// <summary>The entries of one kind that stand and had taken effect by a date.</summary>
    public IEnumerable<T> All<T>(DateOnly asOf) where T : VesselEvent
    {
        // One status asks this a hundred times, mostly for kinds that the vessel has none of. LINQ skips an empty array at no cost.
        List<T>? found = null;
        foreach (var entry in standing)
        {
            if (entry.On <= asOf && entry is T wanted)
            {
                (found ??= []).Add(wanted);
            }
        }

        return found is null ? Array.Empty<T>() : found;
    }

    public T? Find<T>(Guid id) where T : VesselEvent => All<T>().FirstOrDefault(entry => entry.Id == id);

    public IEnumerable<Survey> SurveysBy(DateOnly asOf) => Surveys.TakeWhile(survey => survey.CompletedOn <= asOf);

    public string NameOn(DateOnly date) => All<VesselRenamed>(date).LastOrDefault()?.Name ?? Registration.Name;

    public OwnerRef? OwnerOn(DateOnly date) => All<OwnerChanged>(date).LastOrDefault()?.Owner ?? Registration.Owner;

    public Particulars ParticularsOn(DateOnly date) => All<ParticularsChanged>(date).LastOrDefault()?.Particulars ?? Registration.Particulars;

    /// <summary>The withdrawal that is in force on a date: one that no reinstatement survey has yet ended.</summary>
    public VesselWithdrawn? WithdrawalOn(DateOnly date) => All<VesselWithdrawn>(date)
        .FirstOrDefault(withdrawal => !SurveysBy(date).Any(survey => survey is { Reinstatement: true, Credits: true } && survey.CompletedOn > withdrawal.On));
}
