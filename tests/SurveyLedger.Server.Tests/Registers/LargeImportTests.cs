using System.Text;
using Microsoft.Playwright;
using Npgsql;
using SurveyLedger.Server.Storage;
using SurveyLedger.Server.Tests.Audit;
using SurveyLedger.Server.Tests.Portal;

namespace SurveyLedger.Server.Tests.Registers;

/// <summary>An import holds the whole fleet, so these have a ledger to themselves.</summary>
public class LargeImportTests(OwnLedger own) : IClassFixture<OwnLedger>
{
    private const int Rows = 2100;

    /// <summary>Ids, moments, and the role that each way in needs.</summary>
    private const string Varying = "\"([0-9a-f-]{32,36}|[0-9-]+T[0-9:.+]+|surveyor|approver)\"";

    private TestLedger Ledger => own.Ledger;

    [Fact]
    public async Task An_imported_vessel_and_its_owner_are_stored_as_a_command_stores_them()
    {
        var office = await Ledger.OfficeAsync();
        var clerk = await office.UserAsync("surveyor", "approver");
        var (imported, registered) = (TestOffice.Unique("A"), TestOffice.Unique("B"));

        (await clerk.PostAsync("imports", Encoding.UTF8.GetBytes($"register_number,name,regime,last_renewal_on,owner\n{imported},Hải \\ \"Âu\",qcvn03,29/02/2024,{imported}"))).Ok();
        var ownerId = await clerk.CreateAsync("owners", new { name = registered });
        await clerk.CreateAsync("vessels", new { registerNumber = registered, name = "Hải \\ \"Âu\"", regime = "qcvn03", ownerId, carriedOver = new { lastRenewalOn = "2024-02-29" } });

        async Task<List<string>> StoredAsync(string number) => await Ledger.QueryAsync(
            $"""
            select regexp_replace(
                replace(replace(concat(to_jsonb(e) - 'seq_id', to_jsonb(s), to_jsonb(v), to_jsonb(o)), {number}, 'X'), lower({number}), 'x'),
                {Varying}, '?', 'g')
            from mt_events e join mt_streams s on s.id = stream_id left join mt_doc_vessel v on v.id = s.id left join mt_doc_owner o on o.id = s.id
            where strpos(e.data::text, {number}) > 0 order by e.type
            """,
            row => row.GetString(0));
        var byCommands = await StoredAsync(registered);
        byCommands.Count.ShouldBe(2);
        (await StoredAsync(imported)).ShouldBe(byCommands);
    }

    [Fact]
    public async Task The_command_shows_its_progress_and_nothing_is_seen_before_the_whole_is_stored()
    {
        var office = await Ledger.OfficeAsync();
        using var folder = new Scratch();
        await File.WriteAllBytesAsync(folder["register.csv"], Register(office), TestContext.Current.CancellationToken);
        await File.WriteAllTextAsync(folder["token"], $"{office.Approver.Token}\n", TestContext.Current.CancellationToken);
        Task<(int Exit, string Output, string Errors)> import;

        await using (await HoldLastRowAsync(office))
        {
            import = RunningProgram.RunAsync("import", folder["register.csv"], "--url", Ledger.Url, "--token-file", folder["token"]);
            await Auditing.UntilAsync(async () => (await office.Approver.GetAsync("imports/running")).Rows("items", "stage", "done", "total") is ["adding 2000 2100"]);
            (await (await office.UserAsync("approver")).GetAsync("imports/running")).Items().ShouldBeEmpty();
            (await office.Surveyor.GetAsync("worklist/counts")).Text("total").ShouldBe("0");
            await Task.Delay(TimeSpan.FromSeconds(1.5), TestContext.Current.CancellationToken);
        }

        var (exit, output, errors) = await import;
        (exit, output.Trim()).ShouldBe((0, "Added: 2100. Unchanged: 0."), errors);
        errors.ShouldContain("Adding 2100 vessels");
        (await office.Approver.GetAsync("imports/running")).Items().ShouldBeEmpty();

        // Renewed on 2025-06-15, each has missed its first annual survey (QCVN 03 II.1 3.2.1).
        (await office.Surveyor.GetAsync("worklist/counts")).Fields("overdue", "total").ShouldBe("2100 2100");
        (await Ledger.Admin.PostAsync("read-models/rebuild")).Ok().Fields("repaired", "failed").ShouldBe("0 0");
        await Auditing.UntilAsync(async () => await Ledger.QueryAsync($"select 1 from audit_queue limit 1", _ => true) is []);
        (await Ledger.VerifyAsync()).Findings.ShouldBeEmpty();
    }

    [Fact]
    public async Task The_command_names_each_problem()
    {
        var office = await Ledger.OfficeAsync();
        using var folder = new Scratch();
        await File.WriteAllTextAsync(folder["token"], office.Approver.Token, TestContext.Current.CancellationToken);

        var (exit, _, errors) = await RunningProgram.PipeAsync("register_number,regime,last_renewal_on\nA,qcvn03,31/06/2025", "import", "-", "--url", Ledger.Url, "--token-file", folder["token"]);

        exit.ShouldBe(2);
        errors.ShouldContain("row 2, last_renewal_on: “31/06/2025” is not a day of the calendar");
    }

    [Fact]
    public async Task The_page_shows_its_progress()
    {
        var office = await Ledger.OfficeAsync();
        await using var approver = await Browser.SignInAsync(office.Approver);
        await approver.FollowAsync("Nhập sổ");
        await approver.Field("Tệp sổ").SetInputFilesAsync(new FilePayload { Name = "so.csv", MimeType = "text/csv", Buffer = Register(office) });
        await approver.PressAsync("Kiểm tra tệp");
        Task<int> import;

        // Playwright waits for a page that is being left, so the page itself tells what it shows.
        var shown = new TaskCompletionSource();
        approver.Page.Console += (_, message) => _ = message.Text == "Đang nhập tàu: 2000 / 2100 2000 2100" && shown.TrySetResult();
        await approver.Page.EvaluateAsync("""
            () => { const bar = document.querySelector("progress"); setInterval(() => bar.checkVisibility() && console.log(bar.labels[0].innerText.trim(), bar.value, bar.max), 100); }
            """);
        await using (await HoldLastRowAsync(office))
        {
            import = approver.PressAsync("Nhập 2100 tàu");
            await shown.Task.WaitAsync(TimeSpan.FromSeconds(25), TestContext.Current.CancellationToken);
        }

        await import;
        (await approver.TextAsync(".notice")).ShouldStartWith("Đã nhập 2100 tàu.");
    }

    private static byte[] Register(TestOffice office) => Encoding.UTF8.GetBytes(string.Join(
        '\n', ["register_number,regime,last_renewal_on,main_engine_power_kw", .. Enumerable.Range(1, Rows).Select(row => $"{office.Code}-{row:0000},qcvn03,15/06/2025,110")]));

    /// <summary>Keeps an import waiting in its last batch, on a number that another transaction has taken and will give up.</summary>
    private async Task<NpgsqlConnection> HoldLastRowAsync(TestOffice office)
    {
        var connection = await Ledger.Services.GetRequiredService<NpgsqlDataSource>().OpenConnectionAsync();
        await connection.BeginTransactionAsync();
        await connection.ExecuteAsync(Sql.Of($"insert into fleet values (gen_random_uuid(), {$"{office.Code}-{Rows}"}, '', '', '', '', '', '')"), default);
        return connection;
    }
}
