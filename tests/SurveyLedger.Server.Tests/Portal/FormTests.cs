using Microsoft.Playwright;
using SurveyLedger.Rules.Engine;
using SurveyLedger.Server.Commands;
using SurveyLedger.Server.Portal;

namespace SurveyLedger.Server.Tests.Portal;

public sealed class FormTests : OfficeTest
{
    [Fact]
    public async Task Every_command_has_a_form_in_which_nobody_types_json()
    {
        var vessel = Guid.Parse((await Office.InServiceAsync("qcvn81"))["vessels/".Length..]);
        var user = await Office.UserAsync("surveyor", "approver", "regulator", "admin");
        await using var reader = await Browser.SignInAsync(user);
        foreach (var command in CommandForm.All.Where(command => command.IsGeneric && command.Post.Roles is not [Access.Role.Owner]))
        {
            var page = await reader.Page.APIRequest.GetAsync(command.Address(command.IsOnVessel ? vessel : Guid.Parse(user.Id!), Guid.NewGuid()));
            page.Status.ShouldBe(200, command.Type.Name);
            (await page.TextAsync()).ShouldNotContain("class=\"code\"", customMessage: command.Type.Name);
        }
    }

    [Fact]
    public void Every_calculations_example_comes_back_from_its_form_with_the_same_result()
    {
        foreach (var calculation in Catalogue.All)
        {
            string Result(JsonObject inputs) => System.Text.Json.JsonSerializer.Serialize(calculation.Run(Http.JsonInput.AsElement(inputs)));
            Result(new Form(SchemaFields.Of(calculation.Schema())).Fill(calculation.Example()).Json()).ShouldBe(Result(calculation.Example()), calculation.Id);
        }
    }

    [Fact]
    public async Task A_calculation_takes_more_rows_points_at_a_bad_cell_and_is_recorded_with_its_plot()
    {
        var vessel = await Office.RegisterAsync("qcvn81");
        await using var reader = await Browser.SignInAsync(Surveyor, scripts: false);
        await reader.GoAsync($"/{vessel}/documents");
        await reader.FollowAsync("Tính cho tàu này");
        await reader.FollowAsync("Xử lý số liệu thử nghiêng");
        await reader.FollowAsync("Điền số liệu ví dụ");
        await reader.NavigateAsync(reader.Page.Locator("[name=_more][value=testWeights]"));
        foreach (var (name, text) in new[] { ("massKg", "-50"), ("vcgM", "2"), ("lcgM", "5,5") })
        {
            await reader.Page.Locator($"[name='testWeights[3].{name}']").FillAsync(text);
        }

        (await reader.PressAsync("Tính")).ShouldBe(422);
        (await reader.Page.Locator("[aria-invalid=true]").GetAttributeAsync("name")).ShouldBe("testWeights[1].massKg");
        await reader.Page.Locator("[aria-invalid=true]").FillAsync("50");
        await reader.PressAsync("Tính và ghi vào hồ sơ tàu");

        // 12400 kg as inclined, less 400 and 50 of test weights and 150 of surplus, with 60 missing.
        (await reader.TextAsync("tr:has-text('Δ0') b")).ShouldContain("11860 kg");
        (await reader.Page.Locator(".plot > svg circle").CountAsync()).ShouldBe(8);
        (await Office.HistoryAsync(vessel))[^1].Text("type").ShouldBe("calculationRecorded");
    }

    [Fact]
    public async Task The_design_check_reads_a_file_and_puts_failures_first()
    {
        var example = Catalogue.Find("qcvn81.inclining-test")!.Example();
        JsonObject Item(string name, bool witnessed)
        {
            var item = example.DeepClone().AsObject();
            (item["name"], item["calculation"], item["surveyorPresent"]) = (name, "qcvn81.inclining-test", witnessed);
            return item;
        }

        var design = new JsonObject { ["regulation"] = "qcvn81", ["outfit"] = new JsonArray(Item("Lần một", true), Item("Lần hai", false)) };
        await using var reader = await Browser.SignInAsync(Approver);
        await reader.FollowAsync("Tính toán");
        await reader.FollowAsync("Kiểm tra cả thiết kế");
        await reader.Field("Tệp thiết kế")
            .SetInputFilesAsync(new FilePayload { Name = "a.json", MimeType = "application/json", Buffer = System.Text.Encoding.UTF8.GetBytes($"{design}") });
        await reader.PressAsync("Kiểm tra");
        (await reader.TextAsync(".finding > summary")).ShouldStartWith("Không đạt Lần hai");
    }

    [Fact]
    public async Task A_change_of_particulars_opens_with_those_now_held_and_a_cleared_one_is_removed()
    {
        var vessel = await Office.RegisterAsync(more: new { lengthM = 12.345, crew = 3, builder = "Xưởng Mẫu", restrictions = new[] { "Chỉ chạy ban ngày" } });
        await using var reader = await Browser.SignInAsync(Approver);
        await reader.GoAsync($"/do/{vessel}/particulars");
        await reader.FillAsync("Ngày thay đổi", "01/12/2026");
        await reader.FillAsync("Lý do", "Đo lại");
        await reader.FillAsync("Số thuyền viên", "4");
        await reader.FillAsync("Cơ sở đóng tàu", "");
        await reader.PressAsync("Xem trước kết quả");
        await reader.PressAsync("Thay đổi thông số");
        var after = await Approver.GetAsync(vessel);
        (after.Fields("lengthM", "crew", "builder"), after.Items("restrictions").Single().ToString()).ShouldBe(("12.345 4 ", "Chỉ chạy ban ngày"));
    }

    [Fact]
    public async Task Correcting_a_registration_shows_what_will_follow_and_keeps_the_expiry_that_was_copied_from_paper()
    {
        var paper = new { kind = "class", validUntil = "2031-05-01" };
        var vessel = await Office.RegisterAsync(more: new { carriedOver = new { lastRenewalOn = "2026-06-15", certificates = new[] { paper } } });
        await using var reader = await Browser.SignInAsync(Approver);
        await reader.GoAsync($"/do/{vessel}/registration/correction");
        await reader.FillAsync("Tên", "Hải Âu 70");
        await reader.FillAsync("Lý do", "Gõ nhầm");
        await reader.PressAsync("Xem trước kết quả");

        // The first annual survey is due a year after the renewal (QCVN 03 II.1 3.2.1).
        (await reader.TextAsync(".preview")).ShouldContain("15/03/2027 15/06/2027");
        (await Approver.GetAsync(vessel)).Text("name").ShouldBe("Hải Âu 07");
        await reader.PressAsync("Đính chính đăng ký");
        (await reader.TextAsync("h1")).ShouldBe("Hải Âu 70");
        (await Office.StatusAsync(vessel)).Rows("certificates", "validUntil").ShouldBe(["2031-05-01"]);
    }

    [Fact]
    public void A_lever_curve_is_drawn_with_the_criteria_that_are_angles_or_levers()
    {
        var inputs = JsonNode.Parse("""{"gzCurve":[{"heelDeg":0,"gzM":0},{"heelDeg":30,"gzM":0.4},{"heelDeg":60,"gzM":0.1}]}""");
        static Requirement Least(string subject, double value, string unit, bool met) => new(subject, Relation.AtLeast, value, null, null, unit, met, true, "");
        var result = new CalculationResult(
            Verdict.Fail, [], [Least("Greatest lever", 0.2, "m", true), Least("Range", 70, "°", false), Least("GM", 0.35, "m", true)], [], []);
        using var svg = new StringWriter();
        Plots.Of(inputs, result).Single().WriteTo(svg, Markup.Encoder);

        // The axes run to 70° over x from 52 to 432, and to 0.4 m over y from 236 to 26.
        svg.ToString().ShouldContain("points=\"52,236 214.9,26 377.7,183.5 \"");
        svg.ToString().ShouldContain("class=\"limit\" d=\"M52 131H432\"");
        svg.ToString().ShouldContain("class=\"limit failed\" d=\"M432 26V236\"");
        svg.ToString().ShouldNotContain("GM");
    }

    [Theory]
    [InlineData(false, "12,400", 12.4)]
    [InlineData(false, "12.400", null)]
    [InlineData(false, "0.125", 0.125)]
    [InlineData(true, "12.400", 12.4)]
    [InlineData(true, "12,400", null)]
    [InlineData(true, "1.234,5", null)]
    [InlineData(true, "NaN", null)]
    public void A_number_that_could_be_read_two_ways_is_refused(bool english, string typed, double? read)
    {
        Markup.InEnglish = english;
        double? Read() => (double?)Typing.Read(InputKind.Number, typed, "massKg");
        if (read is null)
        {
            Should.Throw<RefusedException>(() => Read()).Refusals.Single().Field.ShouldBe("massKg");
        }
        else
        {
            Read().ShouldBe(read);
        }
    }
}
