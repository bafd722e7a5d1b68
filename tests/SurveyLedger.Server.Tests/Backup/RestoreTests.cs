using System.Runtime.Versioning;
using SurveyLedger.Cli.Backup;
using SurveyLedger.Cli.Database;
using SurveyLedger.Server.Audit;
using SurveyLedger.Server.Hosting;
using SurveyLedger.Server.Tests.Audit;
using SurveyLedger.Server.Tests.Reminders;

namespace SurveyLedger.Server.Tests.Backup;

[UnsupportedOSPlatform("windows")]
public class RestoreTests
{
    /// <summary>It holds the marks that <c>COPY</c> has for a null and for the end of the data.</summary>
    private const string Awkward = "Chủ tàu Mẫu \\N \\. \"ơ\"";

    private static readonly byte[] Drawing = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];

    public static TheoryData<string> Kept => [.. Directory.GetFiles(Samples.PathOf("Backups"), "*.backup").Select(path => Path.GetFileName(path))];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_ledger_comes_back_row_for_row_without_a_superuser_and_carries_on()
    {
        using var folder = new Scratch();
        await using var smtp = new MailServer().Start();
        await using var ledger = await TestLedger.StartAsync(options => smtp.Serving(options));
        var office = await ledger.OfficeAsync();
        var vessel = await office.InServiceAsync(since: "2026-01-10", more: new { name = Awkward });
        await office.Surveyor.CreateAsync($"{vessel}/attachments?fileName=drawing.bin", Drawing);
        await office.Surveyor.SubscribeAsync("surveyor");
        await ledger.MorningAsync("2026-12-20");
        smtp.Take().Keys.ShouldBe(["surveyor"]);
        new Keyring(ledger.Options.DataFolder).Rotate();
        await File.WriteAllTextAsync(folder["kept.checkpoint"], await (await office.UserAsync("regulator")).CheckpointAsync(), Cancellation);

        // Or the server would sum it after the backup, and so differ from it.
        await ledger.Services.GetRequiredService<Worklist.WorklistTally>().SumAsync(recount: true, Cancellation);

        var made = await RunningProgram.RunAsync("backup", "--data", ledger.Options.DataFolder, "--database", ledger.Options.Database, folder["kept.backup"]);

        made.Exit.ShouldBe(0, made.Errors);
        File.GetUnixFileMode(folder["kept.backup"]).ShouldBe(PrivateFiles.OwnerReadWrite);
        var database = await Backups.OwnedDatabaseAsync();
        (await LedgerRestore.RunAsync(folder["ledger"], database, folder["kept.backup"], Cancellation)).Unknown.ShouldBeEmpty();
        (await Backups.FingerprintAsync(database)).ShouldBe(await Backups.FingerprintAsync(ledger.Options.Database));
        Directory.GetFiles(folder["ledger"], "*", SearchOption.AllDirectories).Select(File.GetUnixFileMode).Distinct().ShouldBe([PrivateFiles.OwnerReadWrite]);
        await CarriesOnAsync(folder["ledger"], database, folder["kept.checkpoint"]);
        if (Environment.GetEnvironmentVariable("SURVEYLEDGER_KEEP_SAMPLE") is { } sample)
        {
            File.Copy(folder["kept.backup"], $"{sample}.backup", overwrite: true);
            File.Copy(folder["kept.checkpoint"], $"{sample}.checkpoint", overwrite: true);
        }
    }

    [Theory, MemberData(nameof(Kept))]
    public async Task A_backup_kept_from_a_released_version_opens_in_the_embedded_database(string name)
    {
        using var folder = new Scratch();
        var sample = Samples.PathOf($"Backups/{name}");

        var restored = await RunningProgram.RunAsync("restore", "--data", folder.Path, sample);

        restored.Exit.ShouldBe(0, restored.Errors);
        await using var store = await LedgerDatabase.ReachAsync(folder.Path, null, Cancellation);
        await CarriesOnAsync(folder.Path, store.ConnectionString, Path.ChangeExtension(sample, "checkpoint"));
    }

    [Fact]
    public async Task A_backup_made_under_writes_is_of_one_moment_and_a_lost_attachment_is_named()
    {
        using var folder = new Scratch();
        await using var ledger = await TestLedger.StartAsync();
        var office = await ledger.OfficeAsync();
        async Task WriteAsync() => await office.Surveyor.CreateAsync($"{await office.InServiceAsync()}/attachments?fileName=a.bin", Guid.NewGuid().ToByteArray());
        await WriteAsync();

        // It is copied between the events and the tables made from them, and is long enough for commands to commit meanwhile.
        await Backups.QueryAsync(ledger.Options.Database, "create table aside as select repeat('x', 1000) as filling from generate_series(1, 40000)");
        var backup = Task.Run(() => LedgerBackup.WriteAsync(ledger.Options.DataFolder, ledger.Options.Database, folder["busy.backup"], Cancellation), Cancellation);
        await Task.WhenAll(Enumerable.Range(0, 3).Select(async _ =>
        {
            do
            {
                await WriteAsync();
            }
            while (!backup.IsCompleted);
        }));

        (await backup).Faults.ShouldBeEmpty();
        var database = await TestDatabases.CreateAsync();
        (await LedgerRestore.RunAsync(folder["ledger"], database, folder["busy.backup"], Cancellation)).Unknown.ShouldBe(["table \"aside\""]);
        (await LedgerVerifier.VerifyAsync(folder["ledger"], database, [], null, Cancellation)).Findings.ShouldBeEmpty();
        (await Backups.QueryAsync(database, """
            select concat_ws(' ', (select count(*) from aside), (select count(*) from fleet) = (select count(*) from mt_doc_vessel),
                (select sum(last_number) from certificate_series) = (select count(*) from mt_events where type in ('certificateIssued', 'planApproved')),
                (select count(*) from mt_events) = (select count(*) from audit_log) + (select count(*) from audit_queue))
            """)).ShouldBe(["40000 t t t"]);

        var lost = Directory.GetFiles(Path.Combine(ledger.Options.DataFolder, "attachments"), "*", SearchOption.AllDirectories)[0];
        File.Delete(lost);
        (await LedgerBackup.WriteAsync(ledger.Options.DataFolder, ledger.Options.Database, folder["busy.backup"], Cancellation))
            .Faults.ShouldHaveSingleItem().ShouldContain(Path.GetFileName(lost));
    }

    [Fact]
    public async Task A_backup_with_fewer_columns_and_tables_is_brought_up_to_this_version()
    {
        using var folder = new Scratch();
        var database = await TestDatabases.CreateAsync();
        var older = await Backups.AlteredAsync(folder["older.backup"], async (manifest, add) => manifest with
        {
            Tables =
            [
                .. manifest.Tables.Where(table => table.Relation.Name is not ("mt_doc_product" or "reminder_watch" or "reminder_digests")),
                new(new(null, "reminder_digests"), [new("day", "date"), new("id", "uuid"), new("user_id", "uuid"), new("message_id", "text"), new("queued_at", "timestamptz")],
                    await add("tables/older", $"2026-12-19\t{Guid.NewGuid()}\t{Guid.NewGuid()}\tone\t2026-12-19 02:00:00+00\n")),
            ],
        });

        await LedgerRestore.RunAsync(folder["ledger"], database, older, Cancellation);

        (await Backups.QueryAsync(database, "select concat_ws(' ', day, message_id, state, attempts, (select count(*) from reminder_watch)) from reminder_digests"))
            .ShouldBe(["2026-12-19 one queued 0 1"]);
        (await Backups.QueryAsync(database, "select count(*)::text from mt_doc_product")).ShouldBe(["0"]);
    }

    private static async Task CarriesOnAsync(string folder, string database, string checkpoint)
    {
        var verified = await RunningProgram.RunAsync("audit", "verify", "--data", folder, "--database", database, "--checkpoint", checkpoint);
        verified.Exit.ShouldBe(0, verified.Errors);
        await using var smtp = new MailServer().Start();
        var options = smtp.Serving(new LedgerOptions(folder, database, "http://127.0.0.1:0") { SingleNode = true, Clock = new TestClock() });
        await using var ledger = new TestLedger(await LedgerHost.StartAsync(options, Cancellation), options, new Scratch());
        var office = new TestOffice((await ledger.Admin.GetAsync("offices")).Items().Single().Text("code"), ledger.Admin, ledger.Admin, ledger.Admin);
        office = office with { Surveyor = await office.UserAsync("surveyor"), Approver = await office.UserAsync("approver") };

        var listed = (await office.Surveyor.GetAsync("vessels")).Items().ShouldHaveSingleItem();
        listed.Text("name").ShouldBe(Awkward);
        var vessel = $"vessels/{listed.Text("id")}";
        (await office.StatusAsync(vessel, "2026-12-20")).Fields("standing", "cycleEndsOn").ShouldBe("valid 2031-01-10");
        (await office.Surveyor.TryGetAsync($"{vessel}/attachments/{(await office.HistoryAsync(vessel))[^1].Text("data.id")}")).Bytes.ShouldBe(Drawing);
        await ledger.MorningAsync("2026-12-21");
        smtp.Take().ShouldBeEmpty();

        var next = await office.InServiceAsync(since: "2026-01-10");
        var numbers = (await Task.WhenAll(office.StatusAsync(vessel), office.StatusAsync(next))).SelectMany(status => status.Rows("certificates", "number"));
        numbers.ShouldBe([$"{office.Code}-2026-00001", $"{office.Code}-2026-00002"]);
        await ledger.MorningAsync("2026-12-22");
        DigestTests.Entries(smtp.Take()["surveyor"]).ShouldHaveSingleItem().ShouldStartWith("Hải Âu 07");
        var newer = await (await office.UserAsync("regulator")).CheckpointAsync();
        (await ledger.VerifyAsync(await File.ReadAllTextAsync(checkpoint, Cancellation), newer)).Findings.ShouldBeEmpty();
    }
}
