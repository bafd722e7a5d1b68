using SurveyLedger.Domain;
using SurveyLedger.Domain.Calendar;
using SurveyLedger.Domain.Certificates;
using SurveyLedger.Domain.Events;
using SurveyLedger.Domain.Vessels;
using SurveyLedger.Server.Access;
using SurveyLedger.Server.Commands;
using SurveyLedger.Server.Recommendations;
using SurveyLedger.Server.Surveys;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>One to six years of a vessel's surveys and recommendations, as the product's own commands decide them.</summary>
internal static class Lives
{
    private static readonly Actor Surveyor = new(Guid.NewGuid(), "", Role.Surveyor, ""), Approver = new(Guid.NewGuid(), "", Role.Approver, "");

    /// <summary>Each entry with the role that records it.</summary>
    public static List<(VesselEvent Entry, Role By)> Of(int seed, DateOnly lastDay)
    {
        var random = new Random(seed);
        var registration = MadeUpFleet.Vessel(seed, random, lastDay.AddDays(-random.Next(365, 6 * 365)));
        var vessel = new Vessel(Guid.Empty, [new VesselRegistered(lastDay, "", Registrations.WithCertificates(registration, [], []))]);

        Guid Give(Actor actor, IVesselCommand command, Guid entryId = default)
        {
            var decision = command.Decide(vessel, new Occasion(actor, lastDay, entryId));
            vessel = decision.Refusals is [var refusal, ..]
                ? throw new InvalidOperationException($"{command} was refused in life {seed}: {refusal.Message}")
                : vessel.With(decision.Entries.Concat(Issuance.Following(vessel, decision.Entries)).Select(entry => entry with { By = actor.Id }));
            return decision.Entries[0].Id;
        }

        // One owner in forty stays away from each survey, and so is overdue from then on.
        for (var day = registration.CarriedOver!.LastRenewalOn; Schedule.On(vessel, day) is [var first, ..] all && random.Next(40) > 0;)
        {
            // A docking that is due with the renewal is done with it.
            var due = all.FirstOrDefault(each => each.Kind == SurveyKind.Renewal && each.DueOn == first.DueOn) ?? first;
            day = CivilDates.Later(day.AddDays(1), CivilDates.Later(due.OpensOn, due.DueOn.AddDays(-random.Next(20))));
            if (day > lastDay)
            {
                break;
            }

            Give(Approver, new ApproveSurvey(), Give(Surveyor, new RecordSurvey(due.Kind, day, Docked: due.Kind is SurveyKind.Docking or SurveyKind.Renewal)));
            if (random.Next(10) == 0)
            {
                var raised = Give(Surveyor, new RaiseRecommendation("Thay gioăng nắp hầm hàng số 1", day, day.AddDays(random.Next(30, 400))));
                if (day.AddDays(25) <= lastDay && random.Next(10) > 0)
                {
                    Give(Surveyor, new CloseRecommendation(day.AddDays(25), "Đã thay mới và thử kín nước"), raised);
                }
            }
        }

        return [.. vessel.Entries.Select(entry => (entry, entry.By == Approver.Id ? Role.Approver : Role.Surveyor))];
    }
}
