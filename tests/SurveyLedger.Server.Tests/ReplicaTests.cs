using Npgsql;
using SurveyLedger.Cli.Database;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Server.Tests;

public class ReplicaTests
{
    private static readonly string[] Reports = ["register", "worklist?format=csv", "audit/entries?format=csv"];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Reports_read_a_streaming_replica_that_has_caught_up_and_otherwise_the_primary()
    {
        using var folder = new Scratch();
        await (await EmbeddedPostgres.StartAsync(folder["primary"], Cancellation)).DisposeAsync();
        (await Processes.RunAsync(["cp", "-a", folder["primary"], folder["standby"]], Cancellation)).Exit.ShouldBe(0);
        await using var primary = await EmbeddedPostgres.StartAsync(folder["primary"], Cancellation);
        var source = new NpgsqlConnectionStringBuilder(primary.ConnectionString);
        await File.WriteAllTextAsync(folder["standby/postgres/data/standby.signal"], "", Cancellation);
        await File.AppendAllTextAsync(
            folder["standby/postgres/data/postgresql.auto.conf"],
            $"primary_conninfo = 'host={source.Host} port={source.Port} user={source.Username} password={source.Password}'\nlog_statement = all\n",
            Cancellation);
        await using var standby = await EmbeddedPostgres.StartAsync(folder["standby"], Cancellation);
        await using var control = NpgsqlDataSource.Create(standby.ConnectionString);
        await using var ledger = await TestLedger.StartAsync(options => options with { Database = primary.ConnectionString, Replica = standby.ConnectionString });
        var office = await ledger.OfficeAsync();
        var regulator = await office.UserAsync("regulator");

        // Each report must hold the vessel that was registered a moment before. Gives whether the replica's own log shows that it read the ledger.
        async Task<bool> ReadOnReplicaAsync(string report)
        {
            int Reads() => File.ReadLines(folder["standby/postgres/server.log"]).Count(line => line.Contains("order by", StringComparison.Ordinal));
            var (before, registerNumber) = (Reads(), TestOffice.Unique("VR"));
            await office.RegisterAsync(more: new { registerNumber, carriedOver = new { lastRenewalOn = "2025-06-15" } });
            (await regulator.TryGetAsync(report)).Body.ShouldContain(registerNumber);
            return Reads() > before;
        }

        foreach (var report in Reports)
        {
            await Audit.Auditing.UntilAsync(() => ReadOnReplicaAsync(report));
        }

        (await ReadOnReplicaAsync("worklist")).ShouldBeFalse();

        await control.QueryAsync(new Sql("select pg_wal_replay_pause()"), _ => true, Cancellation);
        await Audit.Auditing.UntilAsync(async () => await control.QueryAsync(new Sql("select pg_get_wal_replay_pause_state()"), row => row.GetString(0), Cancellation) is ["paused"]);
        (await ReadOnReplicaAsync("register")).ShouldBeFalse();
        await control.QueryAsync(new Sql("select pg_wal_replay_resume()"), _ => true, Cancellation);
        await Audit.Auditing.UntilAsync(() => ReadOnReplicaAsync("register"));

        await control.QueryAsync(new Sql("select pg_promote()"), _ => true, Cancellation);
        (await ReadOnReplicaAsync("register")).ShouldBeFalse();

        await standby.DisposeAsync();
        (await ReadOnReplicaAsync("register")).ShouldBeFalse();
    }
}
