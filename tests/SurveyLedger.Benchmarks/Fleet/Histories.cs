using SurveyLedger.Domain;
using SurveyLedger.Domain.Events;
using SurveyLedger.Domain.Vessels;
using SurveyLedger.Server.Access;
using SurveyLedger.Server.Certificates;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>
/// The fleet's streams. Three million commands would take hours, so each vessel lives one of a few thousand lives under its own name
/// and ids. They are recorded as a backlog, entered over the last weeks.
/// </summary>
internal sealed class Histories(IReadOnlyList<BenchOffice> offices, int vessels)
{
    public const int DaysOfEntry = 30;

    /// <summary>A prime, so that every office has every life.</summary>
    private const int LifeCount = 2003;

    private static readonly DateOnly LastDay = MadeUpFleet.Today.AddDays(-DaysOfEntry);
    private static readonly Dictionary<int, List<(VesselEvent Entry, Role By)>> Lived = [];

    private readonly Guid[] owners = [.. Enumerable.Range(0, MadeUpFleet.OwnersOf(vessels)).Select(_ => Guid.CreateVersion7())];

    /// <summary>The last certificate number of each series.</summary>
    public Dictionary<string, int> Series { get; } = [];

    public IEnumerable<NewStream> Owners() =>
        owners.Select((id, owner) => new NewStream(id, [new(new OwnerAdded(MadeUpFleet.OwnerName(owner)), offices[0].Surveyor.Actor, RecordedAt(0))]));

    public NewStream Of(int index)
    {
        var (office, at, ids) = (offices[index % offices.Count], RecordedAt(index), new Dictionary<Guid, Guid>());
        var (number, name) = (MadeUpFleet.NumberOf(index), MadeUpFleet.Name(new Random(index)));
        var owner = new OwnerRef(owners[MadeUpFleet.OwnerOf(index)], MadeUpFleet.OwnerName(MadeUpFleet.OwnerOf(index)));
        Guid Own(Guid id) => ids.TryGetValue(id, out var own) ? own : ids[id] = Guid.NewGuid();
        VesselEvent Anew(VesselEvent entry) => entry switch
        {
            VesselRegistered { Registration: { CarriedOver: { } dates } old } => new VesselRegistered(CivilDates.Of(at), office.Code, old with
            {
                RegisterNumber = number,
                Name = name,
                Owner = owner,
                CarriedOver = dates with { Certificates = [.. dates.Certificates.Select(held => held with { Id = Own(held.Id) })] },
            }),
            CertificateIssued issued => issued with
            {
                Number = Draw($"{office.Code}-{CivilDates.Of(at).Year}"),
                VerifyCode = VerifyUrls.NewCode(),
                Wording = issued.Wording with { RegisterNumber = number, Name = name, Owner = owner.Name },
            },
            CertificateEndorsed endorsed => endorsed with { CertificateId = Own(endorsed.CertificateId), SurveyId = Own(endorsed.SurveyId) },
            SurveyApproved approved => approved with { SurveyId = Own(approved.SurveyId) },
            RecommendationClosed closed => closed with { RecommendationId = Own(closed.RecommendationId) },
            SurveyCompleted or RecommendationRaised => entry,
            _ => throw new NotSupportedException($"A life holds {entry.GetType().Name}, whose ids are not known here."),
        };

        var life = Lived.GetValueOrDefault(index % LifeCount) ?? (Lived[index % LifeCount] = Lives.Of(index % LifeCount, LastDay));
        return new NewStream(
            Guid.CreateVersion7(),
            [.. life.Select((step, place) => new NewEvent(
                Anew(step.Entry) with { Id = Own(step.Entry.Id) }, (step.By == Role.Approver ? office.Approver : office.Surveyor).Actor, at.AddMicroseconds(place)))]);
    }

    private DateTimeOffset RecordedAt(int index) => LastDay.Start().ToUniversalTime().AddSeconds(index * (long)TimeSpan.FromDays(DaysOfEntry).TotalSeconds / vessels);

    private string Draw(string series) => $"{series}-{Series[series] = Series.GetValueOrDefault(series) + 1:00000}";
}
