using Npgsql;
using SurveyLedger.Server.Storage;
using SurveyLedger.Server.Tests.Audit;
using SurveyLedger.Server.Worklist;

namespace SurveyLedger.Server.Tests;

public class WorklistTallyTests
{
    private static readonly string[] Questions =
    [
        "", "state=overdue", "state=open", "state=upcoming", "state=upcoming,overdue&duties=true", "kind=annual,recommendation&state=open,upcoming", "regime=qcvn72", "withinDays=40",
        "asOf=2028-01-01",
    ];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Counts_equal_the_list_after_writes_across_midnight_and_after_a_rebuild()
    {
        await using var ledger = await TestLedger.StartAsync();
        var (office, other) = (await ledger.OfficeAsync(), await ledger.OfficeAsync());
        var tally = ledger.Services.GetRequiredService<WorklistTally>();
        async Task ShouldAgreeAsync()
        {
            foreach (var question in Questions.Append("office=*").Append($"office={other.Code}"))
            {
                var listed = (await office.Surveyor.GetAsync($"worklist?{question}&limit=1000")).Rows("items", "kind", "state");
                (await office.Surveyor.GetAsync($"worklist/counts?{question}")).Rows("byKind", "kind", "state", "count")
                    .ShouldBe(listed.CountBy(item => item).Select(count => $"{count.Key} {count.Value}"), ignoreOrder: true, question);
            }
        }

        Task SummedForAsync(string day) => Auditing.UntilAsync(async () =>
        {
            await tally.SumAsync(recount: false, Cancellation);
            return await ledger.QueryAsync($"select bool_and(summed and day::text = {day}) from worklist_tally", row => row.GetBoolean(0)) is [true];
        });

        (await office.Approver.PostAsync("imports", Samples.Bytes("register.csv"))).Ok();
        var vessel = await other.InServiceAsync("qcvn03", "2025-12-20");
        await other.InServiceAsync("qcvn95", "2025-06-01", new { baseRegime = "qcvn25", mainEnginePowerKw = 10 });
        await other.Surveyor.CreateAsync($"{vessel}/recommendations", new { text = "Mend it", raisedOn = "2026-12-01", dueOn = "2026-12-20" });
        await ShouldAgreeAsync();
        await SummedForAsync("2026-12-20");
        await ShouldAgreeAsync();
        (await office.Surveyor.GetAsync("worklist/counts")).Text("total").ShouldBe($"{Samples.Due.Length}");
        (await other.Surveyor.GetAsync("worklist/counts?regime=qcvn03")).Fields("open", "overdue").ShouldBe("2 0");

        // A write that counted for yesterday, and commits after today's count.
        await using (var late = await ledger.Services.GetRequiredService<NpgsqlDataSource>().OpenConnectionAsync(Cancellation))
        {
            await late.ExecuteAsync(new Sql("begin; delete from worklist where kind = 'recommendation'"), Cancellation);
            ledger.Clock.MoveTo("2026-12-21T00:00:01+07:00");
            (await other.Surveyor.GetAsync("worklist/counts?regime=qcvn03")).Fields("open", "overdue").ShouldBe("0 2");
            await SummedForAsync("2026-12-21");
            await late.ExecuteAsync(new Sql("commit"), Cancellation);
        }

        await ShouldAgreeAsync();
        await SummedForAsync("2026-12-21");
        await ShouldAgreeAsync();

        // The answer does come from the tally, and a rebuild mends that.
        await ledger.TamperAsync($"update worklist_tally set items = 70 where office = '{other.Code}' and regime = 'qcvn03' and kind = 'annual' and state = 'overdue'");
        (await other.Surveyor.GetAsync("worklist/counts?regime=qcvn03")).Text("overdue").ShouldBe("70");
        (await ledger.Admin.PostAsync("read-models/rebuild")).Ok().Text("repaired").ShouldBe("1");
        (await other.Surveyor.GetAsync("worklist/counts?regime=qcvn03")).Fields("open", "overdue").ShouldBe("0 2");
    }
}
