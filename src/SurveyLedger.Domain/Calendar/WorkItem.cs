using System.Text.Json;
using SurveyLedger.Domain.Certificates;

namespace SurveyLedger.Domain.Calendar;

/// <summary>A line of the worklist without its state, which comes from comparing its dates with the day that is asked about.</summary>
/// <param name="Kind">A kind of survey or of duty, or <c>recommendation</c>.</param>
/// <param name="DueOn">Null, like the limit, only for a duty that has no date.</param>
internal sealed record WorkItem(
    string Kind, bool IsDuty, DateOnly OpensOn, DateOnly? DueOn, DateOnly? LimitOn, string Clause, bool Provisional, DateOnly? ListedFrom, Guid? EntryId, string? Text)
{
    public const string RecommendationKind = "recommendation";

    public static IReadOnlyList<string> Kinds { get; } =
    [
        .. Enum.GetValues<SurveyKind>().Where(kind => kind is not (SurveyKind.Initial or SurveyKind.Occasional or SurveyKind.Alteration)).Select(kind => Word(kind)),
        RecommendationKind,
        .. Enum.GetValues<DutyKind>().Select(kind => Word(kind)),
    ];

    /// <summary>All that is outstanding once the last known fact has taken effect. Nothing, for a vessel that is not in service.</summary>
    public static IReadOnlyList<WorkItem> Of(Vessel vessel)
    {
        if (vessel.LastFactOn is not { } asOf || Cycle.On(vessel, asOf) is not { } cycle || vessel.WithdrawalOn(asOf) is not null)
        {
            return [];
        }

        var schedule = Schedule.Of(cycle, vessel.Regime, vessel.ParticularsOn(asOf));
        return
        [
            .. schedule.Select(survey =>
                new WorkItem(Word(survey.Kind), false, survey.OpensOn, survey.DueOn, survey.LimitOn, survey.Clause, survey.Provisional, survey.ListedFrom, null, null)),
            .. Duty.AllOn(vessel, asOf, schedule, Certificate.AllOn(vessel, asOf)).Select(duty =>
                new WorkItem(Word(duty.Kind), true, duty.OpensOn, duty.DueOn, duty.LimitOn, duty.Clause, false, null, duty.EntryId, duty.Text)),
            .. Recommendation.AllOn(vessel, asOf).Where(each => each.ClosedOn is null).Select(each =>
                new WorkItem(RecommendationKind, false, each.RaisedOn, each.DueOn, each.DueOn, each.Clause, false, null, each.Id, each.Text)),
        ];
    }

    private static string Word(Enum kind) => JsonNamingPolicy.CamelCase.ConvertName(kind.ToString());
}
