using SurveyLedger.Server.Audit;
using static SurveyLedger.Server.Portal.Markup;

namespace SurveyLedger.Server.Portal;

/// <summary>Who did what, and when: the search, the ready-made reports, and the regulator's part of the first page.</summary>
internal sealed class AuditPages : IPages
{
    private const int PageSize = 50, RecentDays = 30, MostCounted = 99;
    private const string ByPerson = "/audit/reports/approvals/by-person";

    public IEnumerable<NavLink> Links => [new(5, "/audit", T("Giám sát", "Audit"), Role.Regulator)];

    public IEnumerable<HomePanel> HomePanels => [new(5, async visit => visit.Caller.Roles.Contains(Role.Regulator) ? await HomeAsync(visit) : null)];

    /// <param name="tab">The address of the tab that the page is under.</param>
    public static Screen Framed(string tab, string title, Html body, int status = StatusCodes.Status200OK)
    {
        (string Address, string Label)[] tabs =
            [("/audit", T("Tra cứu", "Search")), ("/audit/reports", T("Báo cáo", "Reports")), ("/audit/log", T("Tình trạng nhật ký", "State of the log"))];
        var links = tabs.Select(each => Ui.Tab(each.Address, each.Label, each.Address == tab));
        return new Screen(title, H($"""<nav class="tabs" aria-label="{T("Giám sát", "Audit")}">{links}</nav>{body}"""), status);
    }

    public void Map(IEndpointRouteBuilder site)
    {
        var audit = site.MapGroup("audit").For(Role.Regulator);
        audit.Page("", visit => ListAsync(visit, null));
        audit.Page("reports", _ => Task.FromResult<IResult>(Reports()));
        audit.Page("reports/approvals/by-person", CountAsync);
        audit.Page("reports/{reportId}", visit =>
            ListAsync(visit, Report.All.FirstOrDefault(report => report.Id == visit.Route("reportId")) ?? throw new RefusedException(Refusal.NotFound("report"))));
    }

    private static string Title(Report report) => Words.Find($"report.{report.Id}") ?? report.Title;

    private static string ByPersonTitle() => T("Số lần duyệt của từng người", "Approvals by person");

    private static Screen Reports()
    {
        var rows = Report.All.Select(report => (Address: $"/audit/reports/{report.Id}", Title: Title(report), About: Words.Find($"about.report.{report.Id}") ?? report.Title))
            .Append((Address: ByPerson, Title: ByPersonTitle(), About: T("Mỗi người đã duyệt bao nhiêu lần, theo đơn vị và loại việc", "How many each person gave, by office and kind")));
        var grid = Ui.Grid(rows, "", (T("Báo cáo", "Report"), row => H($"{Ui.Link(row.Address, row.Title)}{Ui.Aside(row.About)}")));
        return Framed("/audit/reports", T("Báo cáo giám sát", "Audit reports"), H($"""<section class="card narrow">{grid}</section>"""));
    }

    private static async Task<IResult> ListAsync(Visit visit, Report? report)
    {
        var filter = await AuditFilter.OpenAsync(visit, report);
        return await filter.AnswerAsync(
            report is null ? T("Ai đã ghi gì, vào lúc nào", "Who recorded what, and when") : Title(report),
            query => EntryRoutes.ListAsync(query, report?.Id ?? "entries", visit.Context),
            async query =>
            {
                var page = await (await EntryRoutes.OpenAsync(query, visit.Context)).PageAsync(query with { Limit = PageSize }, visit.Cancellation);
                return (T("Các mục đã ghi, cũ nhất trước", "Entries, the oldest first"), await AuditRows.GridAsync(visit, page.Items, filter.Users), page.Next);
            });
    }

    private static async Task<IResult> CountAsync(Visit visit) => await (await AuditFilter.OpenAsync(visit, Report.Approvals)).AnswerAsync(
        ByPersonTitle(),
        query => EntryRoutes.CountAsync(new Query<AuditQuery>(query), visit.Context),
        async query =>
        {
            var page = query.PageOf((await (await EntryRoutes.OpenAsync(query, visit.Context, heavy: true)).CountByPersonAsync(visit.Cancellation)).AsEnumerable());
            string Entries(ApprovalCount count) => visit.With(("actorId", $"{count.ActorId}"), ("office", count.Office), ("type", count.Type), ("cursor", null))
                .Replace("/by-person", "", StringComparison.OrdinalIgnoreCase);
            var grid = Ui.Grid(
                page.Items, AuditRows.NoneMatch, (T("Người duyệt", "Approver"), count => count.Name), (T("Đơn vị", "Office"), count => count.Office),
                (T("Loại việc", "Kind"), count => AuditRows.Name(count.Type)), (T("Số lần", "Count"), count => Ui.Link(Entries(count), count.Count)),
                (T("Lần đầu", "First"), count => count.FirstOn), (T("Lần cuối", "Last"), count => count.LastOn));
            return (T("Theo ngày ghi sổ", "By the day of recording"), grid, page.Next);
        });

    private static async Task<Html> HomeAsync(Visit visit)
    {
        var (log, since, tiles) = (await LogState.ReadAsync(visit), visit.Today.AddDays(-RecentDays), new List<Html>());
        foreach (var report in Report.All.Where(report => report != Report.Approvals))
        {
            // A count stops early, since a bulk load may have recorded a million entries in the period.
            var entries = await AuditEntries.OpenAsync(new AuditQuery(From: since.Iso()).Within(report), visit.Database, visit.Cancellation);
            var page = await entries.PageAsync(new Paging { Limit = MostCounted }, visit.Cancellation);
            tiles.Add(H($"""
                <a class="tile" href="/audit/reports/{report.Id}?from={Uri.EscapeDataString(since.Day())}"><b>{page.Items.Count}{(page.Next is null ? "" : "+")}</b>{Title(report)}</a>
                """));
        }

        return H($"""
            {log.Summary(Ui.Link("/audit/log", T("Xem tình trạng nhật ký", "See the state of the log")))}
            <div class="head"><h2>{T($"Đã ghi trong {RecentDays} ngày qua", $"Recorded in the last {RecentDays} days")}</h2></div><div class="tiles">{tiles}</div>
            <div class="head"><h2>{T("Hạn kiểm tra của đội tàu", "The fleet's surveys")}</h2></div>
            """);
    }
}
