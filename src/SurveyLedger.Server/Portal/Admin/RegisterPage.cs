using SurveyLedger.Domain.Regimes;
using SurveyLedger.Server.Registers;
using SurveyLedger.Server.Vessels;
using static SurveyLedger.Server.Portal.Markup;

namespace SurveyLedger.Server.Portal;

/// <summary>The register as a file that an import reads.</summary>
internal sealed class RegisterPage : IPages
{
    public IEnumerable<NavLink> Links => [new(55, "/register", T("Xuất sổ", "Export"))];

    public void Map(IEndpointRouteBuilder site) => site.Page("register", ShowAsync);

    private static async Task<IResult> ShowAsync(Visit visit)
    {
        var offices = FormField.Choice("office", T("Đơn vị", "Office"), [new(FleetFilter.AllOffices, T("Tất cả", "All")), .. await Pickers.OfficesAsync(visit)]);
        var form = new Form(
        [
            .. visit.Caller.SeesFleet() ? [offices with { Default = HomePage.OwnFleet(visit).Office ?? FleetFilter.AllOffices }] : Array.Empty<FormField>(),
            FormField.Choice("regime", T("Quy chuẩn", "Regulation"), FormField.OptionsOf(typeof(RegimeId))),
            FormField.Choice("format", T("Loại tệp", "Kind of file"), [new("xlsx", "XLSX (Excel)"), new("csv", "CSV")]) with { Default = "xlsx" },
        ]).Take(visit);

        IResult? file = null;
        if (visit.Context.Request.Query.ContainsKey("format"))
        {
            await form.TryAsync(async () =>
            {
                var json = form.Json();
                json["format"] ??= "xlsx";
                file = await RegisterExport.DownloadAsync(RequestReader.Read<RegisterQuery>(json), visit.Caller, visit.Get<Replica>(), visit.Clock, visit.Cancellation);
            });
        }

        var lead = T("Mỗi dòng là một tàu đang khai thác, theo tình trạng hôm nay, với các cột như của tệp nhập sổ.",
            "A row for each vessel in service as it stands today, in the columns that an import reads.");
        var losses = H($"""
            <p>{T("Tệp không có lịch sử, số giấy chứng nhận, hạn chế khai thác, cũng như các tàu đang đóng hoặc đã rút cấp. Tệp không thay được bản sao lưu.",
                "It has no history, certificate numbers or restrictions, and no vessel that is being built or was withdrawn. It is not a backup.")}</p>
            <p>{T("Cột cuối, not_carried, cho biết mỗi dòng còn thiếu gì. Nếu cột này ghi lapse, tàu đang mất hiệu lực nhưng có thể thành còn hiệu lực khi nhập vào sổ khác.",
                "The last column, not_carried, names what else a row loses. Where it says lapse, a lapsed vessel may come into another ledger as valid.")}</p>
            """);
        return file ?? new Screen(T("Xuất sổ đăng ký", "Export the register"), H($"""
            <div class="sheet"><p class="lead">{lead}</p><section class="card">{form.Filter(visit, T("Tải tệp", "Download"))}</section>
            {Ui.Card(T("Những gì tệp không chứa", "What the file leaves out"), losses)}</div>
            """), form.Status);
    }
}
