using System.Text.Json.Nodes;
using SurveyLedger.Domain.Calendar;
using SurveyLedger.Domain.Regimes;
using SurveyLedger.Server.Exports;
using SurveyLedger.Server.Vessels;
using SurveyLedger.Server.Worklist;
using static SurveyLedger.Server.Portal.Markup;

namespace SurveyLedger.Server.Portal;

internal sealed class WorklistPage : IPages
{
    public IEnumerable<NavLink> Links => [new(10, "/worklist", T("Việc đến hạn", "Worklist"))];

    public void Map(IEndpointRouteBuilder site) => site.Page("worklist", ShowAsync);

    private static async Task<IResult> ShowAsync(Visit visit)
    {
        var form = new Form(await FiltersAsync(visit)).Take(visit);
        var (list, download) = ((Html?)null, (IResult?)null);
        await form.TryAsync(async () =>
        {
            var json = form.Json();
            foreach (var name in (string[])["state", "kind"])
            {
                json[name] = json[name] is { } one ? new JsonArray(one.DeepClone()) : null;
            }

            var query = RequestReader.Read<WorklistQuery>(json) with { Cursor = visit.Query("cursor") };
            var reader = await WorklistReader.OpenAsync(query, visit.Caller, visit.Database, visit.Clock, visit.Cancellation);
            reader = visit.Query("format") is "csv" or "xlsx" or "ics" ? await reader.AsReportAsync(visit.Get<Replica>(), visit.Cancellation) : reader;
            if (visit.Query("format") is "csv" or "xlsx")
            {
                var format = visit.Query("format") == "csv" ? TableFormat.Csv : TableFormat.Xlsx;
                download = WorklistTable.Of(reader.AllAsync(visit.Cancellation)).Download($"worklist-{reader.AsOf.Iso()}", format);
            }
            else if (visit.Query("format") is "ics")
            {
                download = WorklistCalendar.Of(reader.AllAsync(visit.Cancellation), InEnglish ? PreferredLanguage.En : PreferredLanguage.Vi)
                    .Download($"worklist-{reader.AsOf.Iso()}", visit.Clock.GetUtcNow());
            }
            else
            {
                list = await ListAsync(visit, reader, query);
            }
        });

        return download ?? new Screen(T("Việc đến hạn", "Worklist"), H($"""<section class="card">{form.Filter(visit, T("Lọc", "Filter"))}</section>{list}"""), form.Status);
    }

    private static async Task<Html> ListAsync(Visit visit, WorklistReader reader, WorklistQuery query)
    {
        var (counts, page) = (await reader.CountAsync(visit.Cancellation), await reader.PageAsync(query, visit.Cancellation));
        var grid = Ui.Grid(
            page.Items, T("Không có việc nào khớp với bộ lọc.", "Nothing matches these filters."),
            (T("Tàu", "Vessel"), item => Ui.VesselLink(item.VesselId, item.RegisterNumber, item.Name)),
            (T("Việc", "What"), item => H($"{Words.Work(item.Kind)}{Ui.Aside(StandingWords.DutyText(item.Text))}")),
            (T("Trạng thái", "State"), item => Ui.Badge(item.State)), (T("Mở từ", "Opens"), item => item.OpensOn), (T("Đến hạn", "Due"), item => item.DueOn),
            (T("Hạn chót", "Limit"), item => H($"<b>{item.LimitOn}</b>{Ui.Provisional(item.Provisional)}{Ui.Aside(Ui.Countdown(item.LimitOn, reader.AsOf))}")),
            (T("Căn cứ", "Clause"), item => Ui.Aside(item.Clause)));
        Html Download(string format, string name) => Ui.Button(visit.With(("format", format)), T($"Tải {name}", $"Download {name}"));
        return Ui.Card(
            T($"{counts.Total} việc, trong đó {counts.Overdue} quá hạn", $"{counts.Total} in all, {counts.Overdue} overdue"),
            H($"{grid}{Ui.Next(visit, page.Next)}"),
            H($"{Download("xlsx", "XLSX")}{Download("csv", "CSV")}{Download("ics", "iCalendar")}"));
    }

    private static async Task<List<FormField>> FiltersAsync(Visit visit)
    {
        var all = new Option(FleetFilter.AllOffices, T("Tất cả", "All"));
        var office = FormField.Choice(
            "office", T("Đơn vị", "Office"), [all, .. await Pickers.OfficesAsync(visit)]) with
        { Default = HomePage.OwnFleet(visit).Office ?? all.Value };
        return
        [
            FormField.Choice(
                "state", T("Trạng thái", "State"), [all with { Label = T("Quá hạn và trong kỳ hạn", "Overdue and open") }, .. FormField.OptionsOf(typeof(DueState))])
                with { Default = all.Value },
            FormField.Choice("withinDays", T("Thêm việc sắp mở trong", "Add what opens within"),
                ((int[])[30, 90, 180, 365]).Select(days => new Option($"{days}", T($"{days} ngày", $"{days} days"))))
                with { Numeric = true },
            FormField.Choice("kind", T("Loại việc", "Kind"), WorkItem.Kinds.Select(kind => new Option(kind, Words.Work(kind)))),
            FormField.Choice("regime", T("Quy chuẩn", "Regulation"), FormField.OptionsOf(typeof(RegimeId))),
            .. visit.Caller.SeesFleet() ? [office] : Array.Empty<FormField>(),
            new("asOf", T("Tính đến ngày", "As of"), InputKind.Date),
            new("duties", T("Kèm các nghĩa vụ khác", "With other duties"), InputKind.Tick),
        ];
    }
}
