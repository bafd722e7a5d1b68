using Npgsql;
using SurveyLedger.Server.Hosting;
using SurveyLedger.Server.Storage;
using SurveyLedger.Server.Tests.Audit;
using SurveyLedger.Server.Tests.Reminders;

namespace SurveyLedger.Server.Tests.Faults;

/// <summary>An installation to break: servers as processes of their own, on one data folder and one PostgreSQL, with a mail server.</summary>
public sealed class Site : IAsyncDisposable
{
    private readonly Scratch folder = new();
    private volatile RunningProgram[] nodes = [];

    /// <summary>How often each fault is repeated. <c>scripts/faults</c> raises it.</summary>
    internal static int Rounds => Setting("SURVEYLEDGER_FAULT_ROUNDS", usual: 1, most: 100);

    internal static int Writers => Setting("SURVEYLEDGER_FAULT_WRITERS", usual: 4, most: 32);

    internal OwnPostgres Postgres { get; } = new();

    internal MailServer Mail { get; } = new MailServer().Start();

    /// <summary>The oldest first.</summary>
    internal IReadOnlyList<RunningProgram> Nodes => nodes;

    internal string Incoming => folder["attachments/incoming"];

    internal Client Admin => new(nodes[0].Url, File.ReadAllText(folder["admin.token"]).Trim());

    /// <summary>The same user, at a node that is running now.</summary>
    internal Client Now(Client user) => user with { Url = nodes[0].Url };

    /// <summary>Brings up whatever an earlier test left down, and opens a new office.</summary>
    internal async Task<TestOffice> OfficeAsync()
    {
        await Postgres.EnsureRunningAsync();
        if (nodes.Length == 0)
        {
            await StartNodeAsync();
        }

        await Auditing.UntilAsync(async () => (await Admin.TryGetAsync("offices")).Status == 200);
        return await TestOffice.OpenAsync(Admin);
    }

    internal async Task StartNodeAsync()
    {
        var mail = Mail.Serving(new LedgerOptions("", "", ""), "*/5 * * * * *");
        var node = await RunningProgram.ServeAsync(
            ["serve", "--data", folder.Path, "--database", Postgres.Relayed, "--public-url", mail.PublicUrl!.AbsoluteUri],
            mail.Settings.Append(new(Failover.Setting, $"{Setting(Failover.Setting, usual: 3, most: 600)}")).ToDictionary(setting => setting.Key, setting => setting.Value!));
        nodes = [.. nodes, node];
    }

    internal async Task KillAsync(RunningProgram node)
    {
        (await node.StopAsync("KILL")).ShouldBe(128 + 9);
        nodes = [.. nodes.Except([node])];
        await node.DisposeAsync();
    }

    internal async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection(Postgres.Direct);
        await connection.OpenAsync();
        return connection;
    }

    /// <summary>The first column of each row, as text.</summary>
    internal async Task<List<string>> QueryAsync(string sql)
    {
        await using var connection = await ConnectAsync();
        return await connection.QueryAsync(new Sql(sql), row => $"{row.GetValue(0)}", default);
    }

    internal Task UntilAsync(string condition) => Auditing.UntilAsync(async () => await QueryAsync($"select {condition}") is ["True"]);

    /// <summary>Every row of every read model. The tables are found by the triggers' source, so that one which the rebuild forgets is not forgotten here.</summary>
    internal async Task<List<string>> ReadModelsAsync()
    {
        var selects = await QueryAsync("""
            select format('select %s::text from %I r', case when tablename like 'mt_doc_%' then '(r.id, r.mt_version, r.data)' else 'r' end, tablename)
            from pg_tables where schemaname = 'public' and tablename not in ('reminder_watch', 'mt_doc_deadletterevent') and (tablename like 'mt_doc_%' or exists (
                select from pg_trigger t join pg_proc p on p.oid = t.tgfoid where t.tgrelid = 'mt_doc_vessel'::regclass and p.prosrc ~ ('insert into ' || tablename || '\M')))
            """);
        return await QueryAsync($"{string.Join(" union all ", selects)} order by 1");
    }

    /// <summary>The read models equal a rebuild, every event is sealed unasked, and the log verifies.</summary>
    internal async Task ShouldBeSoundAsync()
    {
        await UntilAsync("(select count(*) from audit_log) = (select count(*) from mt_events)");
        (await QueryAsync("""
            select office from (select office, items from worklist_tally union all select office, -1 from worklist) each group by office having sum(items) <> 0
            """)).ShouldBeEmpty();
        var live = await ReadModelsAsync();
        var rebuild = (await Admin.PostAsync("read-models/rebuild")).Ok();
        rebuild.Fields("repaired", "failed").ShouldBe("0 0", rebuild.ToJsonString());
        (await ReadModelsAsync()).ShouldBe(live);

        var (exit, output, errors) = await RunningProgram.RunAsync("audit", "verify", "--data", folder.Path, "--database", Postgres.Direct);
        exit.ShouldBe(0, output + errors);
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(nodes.Select(node => node.DisposeAsync().AsTask()));
        await Postgres.DisposeAsync();
        await Mail.DisposeAsync();
        folder.Dispose();
    }

    private static int Setting(string name, int usual, int most) => Environment.GetEnvironmentVariable(name) is not { Length: > 0 } text ? usual
        : int.TryParse(text, out var number) && number >= 1 && number <= most ? number
        : throw new InvalidOperationException($"{name} must be a whole number from 1 to {most}.");
}

[CollectionDefinition]
public sealed class OnOneSite : ICollectionFixture<Site>;
