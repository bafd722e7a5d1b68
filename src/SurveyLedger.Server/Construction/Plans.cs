using System.Text.Json.Serialization;
using SurveyLedger.Domain.Construction;
using SurveyLedger.Server.Certificates;

namespace SurveyLedger.Server.Construction;

/// <param name="Purpose">Unless given: an alteration for a vessel in service, and otherwise as its <c>buildingSupervision</c> says.</param>
/// <param name="Amends">For an amendment, the approved plan that it changes.</param>
/// <param name="Documents">Once any are itemised, approval needs all that the regulation wants.</param>
[Post("vessels/{vesselId:guid}/plans", "Submit a design for approval", Role.Surveyor)]
internal sealed record SubmitPlan(
    [property: MaxLength(500)] string Title, DateOnly SubmittedOn, PlanPurpose? Purpose = null, [property: MaxLength(200)] string? Designer = null, Guid? Amends = null,
    IReadOnlyList<PlanDocument>? Documents = null) : IVesselCommand
{
    public Decision Decide(Vessel vessel, Occasion occasion)
    {
        var purpose = Purpose ?? (Amends is null ? null : PlanPurpose.Amendment);
        return Decision.Record(new PlanSubmitted(SubmittedOn, Title) { Purpose = purpose, Designer = Designer, Amends = Amends, Documents = Documents }).Unless(
            (purpose == PlanPurpose.Amendment) != Amends.HasValue ? Refusal.Malformed("amends", "is required for an amendment, and only for that") : null,
            Review.CheckDocuments(vessel, Documents),
            occasion.NotInFuture(SubmittedOn, "submittedOn"),
            Amends is not null && !vessel.All<PlanApproved>(SubmittedOn).Any(approval => approval.PlanId == Amends)
                ? Refusal.ByRule("plan-not-approved", "amends is not a plan of this vessel that was approved by that day.",
                    ConstructionClauses.Of(vessel.Regime).Amendment, "amends")
                : null);
    }
}

/// <param name="Documents">Those that are new or changed. The others are carried over.</param>
[Post("vessels/{vesselId:guid}/plans/{planId:guid}/revisions", "Submit a new revision of a design that is under review or was rejected", Role.Surveyor)]
internal sealed record RevisePlan(DateOnly SubmittedOn, string Changes, IReadOnlyList<PlanDocument>? Documents = null) : IVesselCommand
{
    public Decision Decide(Vessel vessel, Occasion occasion)
    {
        var plan = vessel.NeedPlan(occasion.EntryId);
        return Decision.Record(new PlanRevised(SubmittedOn, plan.Id, plan.Revision + 1, Changes, Documents)).Unless(
            Review.CheckDocuments(vessel, Documents),
            Review.NotApproved(plan),
            Review.CheckDay(plan, occasion, SubmittedOn, "submittedOn"),
            Review.AfterEveryStep(plan, SubmittedOn, "submittedOn"));
    }
}

[Post("vessels/{vesselId:guid}/plans/{planId:guid}/rejection", "Reject a design's current revision", Role.Approver)]
internal sealed record RejectPlan(DateOnly RejectedOn, string Reason) : IVesselCommand
{
    public Decision Decide(Vessel vessel, Occasion occasion)
    {
        var plan = vessel.NeedPlan(occasion.EntryId);
        return Decision.Record(new PlanRejected(RejectedOn, plan.Id, plan.Revision, Reason)).Unless(
            Review.NotApproved(plan),
            plan.Rejection is null ? null : Refusal.Conflict("already-rejected", "This revision is already rejected."),
            Review.MayDecide(vessel, plan, occasion),
            Review.CheckDay(plan, occasion, RejectedOn, "rejectedOn"));
    }
}

/// <param name="Id">That of the design approval certificate, for its PDF.</param>
internal sealed record DesignApproval(Guid Id, string? Number, DateOnly ApprovedOn, int Revision, IReadOnlyList<string> Conditions, DesignTerm? Term, string? VerifyCode)
{
    /// <summary>Its public page. A plan's view gives it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? VerifyUrl { get; init; }

    public static DesignApproval Of(Vessel vessel, Plan plan, PlanApproved approval) =>
        new(approval.Id, approval.Number, approval.On, plan.Revision, approval.Conditions ?? [], DesignTerm.Of(vessel.Regime, approval.On), approval.VerifyCode);
}

/// <param name="Conditions">What the design approval certificate imposes on the building.</param>
[Post("vessels/{vesselId:guid}/plans/{planId:guid}/approval", "Approve a design, which issues its design approval certificate", Role.Approver, Answer = typeof(DesignApproval))]
internal sealed record ApprovePlan(DateOnly ApprovedOn, [property: MaxLength(50)] IReadOnlyList<string>? Conditions = null) : IVesselLookupCommand
{
    public async Task<Decision> DecideAsync(Vessel vessel, Occasion occasion, Work work)
    {
        var plan = vessel.NeedPlan(occasion.EntryId);
        var decision = new Decision([], plan.Blockers()).Unless(
            Review.NotApproved(plan),
            Review.MayDecide(vessel, plan, occasion),
            Review.CheckDay(plan, occasion, ApprovedOn, "approvedOn"),
            Review.AfterEveryStep(plan, ApprovedOn, "approvedOn"));
        if (decision.Refusals.Count > 0)
        {
            return decision;
        }

        var approval = new PlanApproved(ApprovedOn, plan.Id)
        {
            Number = await CertificateNumbers.DrawAsync($"{vessel.Office}-TK-{occasion.Today.Year}", work),
            VerifyCode = VerifyUrls.NewCode(),
            Conditions = Conditions,
        };
        return Decision.Record(approval) with { Answer = _ => DesignApproval.Of(vessel, plan, approval) };
    }
}
