using System.Text;

namespace SurveyLedger.Server.Tests;

public class WorklistTests : OfficeTest
{
    [Fact]
    public async Task It_is_filtered_counted_and_paged_with_the_earliest_limit_first()
    {
        var (ownerId, _) = await Office.OwnerAsync();
        await Office.InServiceAsync("qcvn03", "2025-12-01");
        var yacht = await Office.InServiceAsync("qcvn81", "2025-12-01", new { ownerId });
        await Office.InServiceAsync("qcvn72", "2026-02-10");
        await Office.RegisterAsync();
        await Surveyor.CreateAsync($"{yacht}/recommendations", new { text = "=1+1", raisedOn = "2026-12-01", dueOn = "2027-01-15" });
        async Task<string[]> Rows(string query) => (await Surveyor.GetAsync($"worklist?{query}")).Rows("items", "kind", "limitOn", "state");

        (await Rows("")).ShouldBe(["annual 2026-12-01 overdue", "recommendation 2027-01-15 open", "annual 2027-03-01 open"]);
        (await Rows("state=overdue")).ShouldBe(["annual 2026-12-01 overdue"]);
        (await Rows("state=open&kind=annual")).ShouldBe(["annual 2027-03-01 open"]);
        (await Rows("state=upcoming&withinDays=20")).ShouldBeEmpty();
        (await Rows("state=upcoming&withinDays=21")).ShouldBe(["annual 2027-02-10 upcoming"]);
        (await Rows($"ownerId={ownerId}&asOf=2027-03-02")).ShouldBe(["recommendation 2027-01-15 overdue", "annual 2027-03-01 overdue"]);
        (await Rows("regime=qcvn03")).Length.ShouldBe(1);
        (await Rows("state=upcoming&kind=lightshipCheck")).ShouldBe(["lightshipCheck 2030-12-01 upcoming"]);
        (await Surveyor.GetAsync("worklist/counts?withinDays=30")).Fields("overdue", "open", "upcoming", "total").ShouldBe("1 2 1 4");

        var first = await Surveyor.GetAsync("worklist?limit=2");
        var second = await Surveyor.GetAsync($"worklist?limit=2&cursor={first.Text("next")}");
        (first.Items().Count, second.Rows("items", "limitOn").Single(), second["next"]).ShouldBe((2, "2027-03-01", null));
        (await Surveyor.TryGetAsync("worklist?format=csv")).Body.ShouldContain(",'=1+1");
        using var workbook = new ClosedXML.Excel.XLWorkbook(new MemoryStream((await Surveyor.TryGetAsync("worklist?format=xlsx")).Bytes));
        var row = workbook.Worksheet(1).Row(3);
        (row.Cell(6).GetDateTime(), row.Cell(10).GetText(), row.Cell(10).HasFormula).ShouldBe((new DateTime(2027, 1, 15), "=1+1", false));
    }

    [Fact]
    public async Task An_item_that_is_open_for_years_is_listed_once_and_in_its_place()
    {
        var vessel = await Office.InServiceAsync("qcvn81", "2025-12-01");

        // 186 days from today, 2026-12-20, is 2027-06-24.
        string[] limits = ["2027-01-15", "2027-06-23", "2027-06-24", "2027-06-25", "2031-01-01"];
        foreach (var dueOn in limits.Reverse())
        {
            await Surveyor.CreateAsync($"{vessel}/recommendations", new { text = "Mend it", raisedOn = "2026-12-20", dueOn });
        }

        var (listed, cursor) = (new List<string>(), "");
        do
        {
            var page = await Surveyor.GetAsync($"worklist?kind=recommendation&limit=2&cursor={cursor}");
            listed.AddRange(page.Rows("items", "limitOn"));
            cursor = page.Text("next");
        }
        while (cursor != "");
        listed.ShouldBe(limits);
    }

    [Fact]
    public async Task A_past_day_is_refused_once_a_later_fact_is_known()
    {
        await Office.InServiceAsync(since: "2025-06-01");

        (await Surveyor.GetAsync("worklist?asOf=2026-04-01")).Rows("items", "state").ShouldBe(["open"]);
        (await Surveyor.TryGetAsync("worklist?asOf=2025-05-31")).Refused(422, "as-of-in-past", "asOf");
    }

    [Theory]
    [InlineData("bach dang", 2)]
    [InlineData("BẠCH ĐẰNG 2", 1)]
    [InlineData("ch  đa", 2)]
    [InlineData("Ba\u0323ch Đa\u0306\u0300ng", 2)]
    [InlineData("hai au", 1)]
    [InlineData("%", 0)]
    [InlineData("", 3)]
    public async Task Search_ignores_case_accents_and_composition(string q, int found)
    {
        await Office.RegisterAsync(more: new { name = "Bạch Đằng 1" });
        var decomposed = await Office.RegisterAsync(more: new { name = "Bạch Đằng 2".Normalize(NormalizationForm.FormD) });
        await Office.RegisterAsync();

        (await Surveyor.GetAsync($"vessels?office={Office.Code}&q={Uri.EscapeDataString(q)}")).Items().Count.ShouldBe(found);
        (await Surveyor.GetAsync(decomposed)).Text("name").ShouldBe("Bạch Đằng 2");
    }
}
