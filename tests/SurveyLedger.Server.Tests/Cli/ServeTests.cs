using System.Diagnostics;
using System.Runtime.Versioning;
using Npgsql;
using SurveyLedger.Cli.Database;
using SurveyLedger.Server.Tests.Audit;

namespace SurveyLedger.Server.Tests.Cli;

[UnsupportedOSPlatform("windows")]
public class ServeTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task It_runs_its_own_database_survives_a_kill_of_either_and_stops_it_on_sigterm()
    {
        using var folder = new Scratch();
        string[] serve = ["serve", "--data", folder["ledger"]];
        await using var first = await RunningProgram.ServeAsync(serve);
        File.GetUnixFileMode(folder["ledger/admin.token"]).ShouldBe(UnixFileMode.UserRead | UnixFileMode.UserWrite);
        var token = (await File.ReadAllTextAsync(folder["ledger/admin.token"], Cancellation)).Trim();
        var boat = await (await TestOffice.OpenAsync(new Client(first.Url, token))).InServiceAsync();
        (await RunningProgram.RunAsync(serve)).Errors.ShouldContain("Another SurveyLedger is using");

        await first.StopAsync("KILL");
        await using var second = await RunningProgram.ServeAsync(serve);

        var killed = Postmaster.Of(folder["ledger"])!;
        using (var postgres = Process.GetProcessById(killed.Id))
        {
            postgres.Kill(entireProcessTree: true);
        }

        await Auditing.UntilAsync(async () =>
        {
            var status = (await new Client(second.Url, token).TryGetAsync(boat)).Status;
            status.ShouldBeOneOf(200, 503);
            return status == 200 && Postmaster.Of(folder["ledger"])?.Id != killed.Id;
        });
        (await new Client(second.Url, token).GetAsync($"{boat}/status?asOf=2025-02-28")).Fields("standing", "cycleEndsOn").ShouldBe("valid 2029-02-28");
        var uri = (await RunningProgram.RunAsync("db", "url", "--data", folder["ledger"])).Output.Trim();
        await using var connection = new NpgsqlConnection((await LedgerDatabase.StartAsync("", uri, Cancellation)).ConnectionString);
        await connection.OpenAsync(Cancellation);

        (await RunningProgram.RunAsync("admin", "add", "--data", folder["ledger"])).Exit.ShouldBe(0);
        var rescuer = new Client(second.Url, (await File.ReadAllTextAsync(folder["ledger/admin.token"], Cancellation)).Trim());
        (await rescuer.GetAsync("users")).Items().Count.ShouldBe(4);

        (await second.StopAsync()).ShouldBe(0);
        File.Exists(folder["ledger/postgres/data/postmaster.pid"]).ShouldBeFalse();
    }

    [Fact]
    public async Task With_another_database_it_starts_none_of_its_own()
    {
        using var folder = new Scratch();

        await using var server = await RunningProgram.ServeAsync(["serve", "--data", folder.Path, "--database", await TestDatabases.CreateAsync()]);

        (await new Client(server.Url, null).TryGetAsync("/health/ready")).Status.ShouldBe(200);
        Directory.Exists(folder["postgres"]).ShouldBeFalse();
    }

    [Fact]
    public async Task The_demo_has_a_fleet_with_history_and_a_token_for_each_role()
    {
        using var folder = new Scratch();

        await using var demo = await RunningProgram.ServeAsync(["demo", "--data", folder.Path]);

        var users = (await File.ReadAllLinesAsync(folder["tokens.sh"], Cancellation)).Select(line => line["export ".Length..].Split('='))
            .ToDictionary(pair => pair[0], pair => new Client(demo.Url, pair[1]));
        users.Keys.ShouldBe(["SURVEYOR", "APPROVER", "OWNER", "ADMIN", "REGULATOR"]);
        (await users["SURVEYOR"].GetAsync("worklist")).Rows("items", "state").Distinct().ShouldBe(["overdue", "open"]);
        var vessels = (await users["REGULATOR"].GetAsync("vessels")).Rows("items", "id");
        var standings = await Task.WhenAll(vessels.Select(async id => (await users["REGULATOR"].GetAsync($"vessels/{id}/status")).Text("standing")));
        standings.Distinct().ShouldBe(["valid", "lapsed", "building"], ignoreOrder: true);
    }
}
