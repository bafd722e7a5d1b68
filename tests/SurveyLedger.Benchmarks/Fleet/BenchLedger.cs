using System.Diagnostics;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using SurveyLedger.Cli.Database;
using SurveyLedger.Rules.Engine;
using SurveyLedger.Server.Access;
using SurveyLedger.Server.Hosting;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Benchmarks.Fleet;

internal sealed record BenchUser(Actor Actor, string Token);

internal sealed record BenchOffice(string Code, BenchUser Surveyor, BenchUser Approver);

internal sealed record Staff(IReadOnlyList<BenchOffice> Offices, BenchUser Regulator);

/// <summary><c>surveyledger serve</c> on loopback, with its own PostgreSQL and every setting as it ships.</summary>
internal sealed class BenchLedger(string folder, Process server, HttpClient http, NpgsqlDataSource database, NpgsqlConnectionStringBuilder settings) : IAsyncDisposable
{
    private const int OfficeCount = 20;

    public string Folder => folder;

    public Uri Api => http.BaseAddress!;

    public NpgsqlDataSource Database => database;

    public NpgsqlConnectionStringBuilder Settings => settings;

    public Staff Staff { get; private set; } = null!;

    public string AdminToken => File.ReadAllText(Path.Combine(folder, "admin.token")).Trim();

    public double PeakMegabytes => Programs.PeakMegabytes(server);

    private string StaffFile => Path.Combine(folder, "staff.json");

    public static async Task<BenchLedger> StartAsync(string folder)
    {
        var server = Programs.Start("serve", "--data", folder, "--urls", "http://127.0.0.1:0");
        var address = (await server.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException("The server did not start.")).Split(' ')[^1];
        var settings = (await EmbeddedPostgres.FindRunningAsync(folder, default))!;
        settings.CommandTimeout = 0;
        var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false }) { BaseAddress = new Uri($"{address}/api/v1/"), Timeout = TimeSpan.FromHours(1) };
        var ledger = new BenchLedger(folder, server, http, NpgsqlDataSource.Create(settings), settings);
        ledger.Staff = File.Exists(ledger.StaffFile) ? JsonSerializer.Deserialize<Staff>(await File.ReadAllTextAsync(ledger.StaffFile))! : await ledger.AppointAsync();
        return ledger;
    }

    public async Task<byte[]> SendAsync(string token, string path, HttpContent? body = null)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path) { Content = body };
        request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", token);
        using var response = await http.SendAsync(request);
        return response.IsSuccessStatusCode
            ? await response.Content.ReadAsByteArrayAsync()
            : throw new InvalidOperationException($"{path} answered {(int)response.StatusCode}: {await response.Content.ReadAsStringAsync()}");
    }

    public async Task<JsonNode> AskAsync(string token, string path, object? body = null) =>
        JsonNode.Parse(await SendAsync(token, path, body is null ? null : body as HttpContent ?? JsonContent.Create(body)))!;

    public async Task<T> ValueAsync<T>(string sql) => (await database.QueryAsync(new Sql(sql), row => row.GetFieldValue<T>(0), default))[0];

    public Task ExecuteAsync(string sql) => database.QueryAsync(new Sql(sql), _ => true, default);

    /// <summary>Gives the fleet its histories, unless a kept ledger has them.</summary>
    public async Task FillAsync(int vessels)
    {
        if (await ValueAsync<long>("select count(*) from fleet") is var held and > 0)
        {
            _ = held == vessels ? held : throw new InvalidOperationException($"{folder} holds {held} vessels, not {vessels}. Delete it.");
            return;
        }

        await using var unserved = LedgerHost.Build(LedgerOptions.Unserved(folder, settings.ConnectionString));
        var histories = new Histories(Staff.Offices, vessels);
        await using var connection = await database.OpenConnectionAsync();
        foreach (var streams in Enumerable.Range(0, vessels).Chunk(30_000).Select(indexes => indexes.Select(histories.Of)).Prepend(histories.Owners()))
        {
            await using var transaction = await connection.BeginTransactionAsync();
            await new StreamLoader(unserved.Services.GetRequiredService<IDocumentStore>(), connection, default).LoadAsync(streams, _ => Task.CompletedTask);
            await transaction.CommitAsync();
        }

        await connection.ExecuteAsync(Sql.Of($"insert into certificate_series select * from unnest({histories.Series.Keys.ToArray()}, {histories.Series.Values.ToArray()})"), default);
    }

    public async Task SealedAsync()
    {
        while (await ValueAsync<bool>("select min(seq_id) is not null from audit_queue"))
        {
            await Task.Delay(500);
        }
    }

    /// <summary>Does now what the sealer, autovacuum and the checkpointer would otherwise do during the next measurement.</summary>
    public async Task SettleAsync()
    {
        await SealedAsync();
        await ExecuteAsync("vacuum (analyze, parallel 0)");
        await ExecuteAsync("checkpoint");
    }

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        await database.DisposeAsync();
        await Processes.RunAsync(["/bin/sh", "-c", $"kill {server.Id}"], default);
        await server.WaitForExitAsync();
        server.Dispose();
    }

    private async Task<Staff> AppointAsync()
    {
        async Task<BenchUser> UserAsync(Role role, string? office)
        {
            var name = $"{role} Mẫu {office}".Trim();
            var user = await AskAsync(AdminToken, "users", new { name, roles = new[] { role.Word() }, office });
            return new BenchUser(new Actor((Guid)user["id"]!, name, role, office), (string)user["token"]!);
        }

        var offices = new List<BenchOffice>();
        foreach (var code in Enumerable.Range(1, OfficeCount).Select(number => $"CC{number:00}"))
        {
            await AskAsync(AdminToken, "offices", new { code, name = $"Chi cục Mẫu {code}" });
            offices.Add(new BenchOffice(code, await UserAsync(Role.Surveyor, code), await UserAsync(Role.Approver, code)));
        }

        var staff = new Staff(offices, await UserAsync(Role.Regulator, null));
        await File.WriteAllTextAsync(StaffFile, JsonSerializer.Serialize(staff));
        return staff;
    }
}
