using SurveyLedger.Domain.Calendar;
using SurveyLedger.Domain.Certificates;
using SurveyLedger.Domain.Construction;
using SurveyLedger.Server.Construction;
using static SurveyLedger.Server.Portal.Markup;

namespace SurveyLedger.Server.Portal;

/// <summary>What a decision would bring about, worked out as the ledger will work it out, but not stored.</summary>
internal static class Consequences
{
    public static Html Of(Vessel vessel, IReadOnlyList<VesselEvent> entries, DateOnly today) =>
        entries is [PlanApproved approval] ? ForDesign(vessel, vessel.NeedPlan(approval.PlanId), approval) : ForService(vessel, entries, today);

    private static Html ForService(Vessel vessel, IReadOnlyList<VesselEvent> entries, DateOnly today)
    {
        List<VesselEvent> all = [.. entries, .. Issuance.Following(vessel, entries)];
        var (before, after) = (Status.Of(vessel, today), Status.Of(vessel.With(all), today));
        Html Paper(Guid id) => after.Certificates.FirstOrDefault(each => each.Id == id) is { } paper ? H($"{paper.Kind}{Ui.Aside(paper.Number)}") : H($"");
        var changes = all.Select(entry => entry switch
        {
            CertificateIssued issued => (entry, H($"{issued.Kind}"), H($"{issued.On} – {issued.ValidUntil}{Ui.Provisional(issued.Provisional)}{Ui.Aside(issued.Clause)}")),
            CertificateEndorsed endorsed => (entry, Paper(endorsed.CertificateId), H($"{endorsed.On}{endorsed.Restrictions.Select(Ui.Aside)}")),
            CertificateExtended extended => (entry, Paper(extended.CertificateId), H($"{T("đến", "until")} {extended.ValidUntil}")),
            CertificateVoided voided => (entry, Paper(voided.CertificateId), H($"{T("từ", "from")} {voided.On}")),
            _ => default((VesselEvent? Entry, Html Paper, Html Dates)),
        }).Where(change => change.Item1 is not null);

        var certificates = Ui.Grid(
            changes, T("Không giấy chứng nhận nào thay đổi.", "No certificate changes."),
            (T("Việc", "What"), change => Words.Event(change.Item1!)), (T("Giấy chứng nhận", "Certificate"), change => change.Item2),
            (T("Thời hạn", "Dates"), change => change.Item3));
        var surveys = Ui.Grid(
            after.Surveys, T("Không có đợt kiểm tra nào phải thực hiện.", "No survey will be outstanding."),
            (T("Kiểm tra", "Survey"), row => H($"""{row.Kind}{(before.Surveys.Contains(row) ? null : H($""" <span class="tag">{T("mới", "new")}</span>"""))}""")),
            (T("Mở từ", "Opens"), row => row.OpensOn), (T("Đến hạn", "Due"), row => row.DueOn),
            (T("Hạn chót", "Limit"), row => H($"{row.LimitOn}{Ui.Provisional(row.Provisional)}")));
        return Section(H($"""
            <p>{T("Tình trạng hôm nay", "Standing today")}: {Ui.Badge(before.Standing)}
            {(after.Standing == before.Standing ? T("(không đổi)", "(unchanged)") : H($"{T("chuyển thành", "becomes")} {Ui.Badge(after.Standing)}"))}</p>
            {after.Reasons.Select(reason => H($"<p>{StandingWords.Cause(reason)}</p>"))}
            <h3>{T("Giấy chứng nhận", "Certificates")}</h3>{certificates}<h3>{T("Các đợt kiểm tra tiếp theo", "The surveys that come next")}</h3>{surveys}
            """));
    }

    private static Html ForDesign(Vessel vessel, Plan plan, PlanApproved approval)
    {
        var term = DesignTerm.Of(vessel.Regime, approval.On);
        return Section(Ui.Pairs(
            (T("Giấy chứng nhận thẩm định", "Design approval certificate"), H($"{T("cấp ngày", "issued on")} {approval.On}")),
            (T("Điều kiện kèm theo", "Conditions"), string.Join('\n', approval.Conditions ?? [])),
            (T("Phải khởi công chậm nhất", "Building must begin by"), plan.Origin == Origin.NewBuilding ? term?.StartBy : null),
            (T("Có hiệu lực đến", "Valid until"), term is null ? H($"{T("không thời hạn", "no term is set")}") : H($"{term.ValidUntil}{Ui.Aside(term.Clause)}"))));
    }

    private static Html Section(Html content) => H($"""
        <section class="preview" tabindex="-1"><h2>{T("Kết quả nếu bạn xác nhận", "What will follow")}</h2>
        {content}
        {Ui.Aside(T("Chưa có gì được ghi vào sổ.", "Nothing has been recorded yet."))}</section>
        """);
}
