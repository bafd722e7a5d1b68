using Microsoft.AspNetCore.Builder;
using Npgsql;
using SurveyLedger.Server.Hosting;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Server.Tests.Harness;

/// <summary>The real server, on loopback, with a database of its own.</summary>
internal sealed class TestLedger(WebApplication app, LedgerOptions options, Scratch folder) : IAsyncDisposable
{
    public IServiceProvider Services => app.Services;

    public LedgerOptions Options => options;

    public TestClock Clock => (TestClock)options.Clock;

    public string Url => app.Urls.First();

    public Client Admin => new(Url, File.ReadAllText(options.AdminTokenFile).Trim());

    public Client Anonymous => new(Url, null);

    public static async Task<TestLedger> StartAsync(Func<LedgerOptions, LedgerOptions>? adjust = null)
    {
        var folder = new Scratch();
        var options = new LedgerOptions(folder.Path, await TestDatabases.CreateAsync(), "http://127.0.0.1:0") { SingleNode = true, Clock = new TestClock() };
        options = adjust?.Invoke(options) ?? options;
        return new TestLedger(await LedgerHost.StartAsync(options), options, folder);
    }

    /// <summary>Another server on this ledger's database and data folder. Dispose of it first.</summary>
    public async Task<TestLedger> NodeAsync(LedgerOptions nodeOptions) => new(await LedgerHost.StartAsync(nodeOptions with { Database = options.Database }), nodeOptions, new Scratch());

    public Task StopAsync() => app.StopAsync();

    public Task<TestOffice> OfficeAsync() => TestOffice.OpenAsync(Admin);

    public Task<List<T>> QueryAsync<T>(FormattableString sql, Func<NpgsqlDataReader, T> read) => Services.GetRequiredService<NpgsqlDataSource>().QueryAsync(Sql.Of(sql), read, default);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Dispose();
    }
}

/// <summary>Runs at the real rate from 09:00 on 2026-12-20 in Vietnam, so that no test depends on the day that it is run.</summary>
internal sealed class TestClock : TimeProvider
{
    private TimeSpan shift = new DateTimeOffset(2026, 12, 20, 2, 0, 0, TimeSpan.Zero) - System.GetUtcNow();

    public override DateTimeOffset GetUtcNow() => System.GetUtcNow() + shift;

    public void MoveTo(string moment) => shift = DateTimeOffset.Parse(moment, null) - System.GetUtcNow();
}

/// <summary>A test class whose every test gets a new office in the shared ledger.</summary>
public abstract class OfficeTest : IAsyncLifetime
{
    internal TestLedger Ledger { get; private set; } = null!;

    internal TestOffice Office { get; private set; } = null!;

    internal Client Surveyor => Office.Surveyor;

    internal Client Approver => Office.Approver;

    public async ValueTask InitializeAsync()
    {
        Ledger = await TestDatabases.SharedLedgerAsync();
        Office = await Ledger.OfficeAsync();
    }

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}

/// <summary>A ledger for the tests of one class.</summary>
public sealed class OwnLedger : IAsyncLifetime
{
    internal TestLedger Ledger { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Ledger = await TestLedger.StartAsync();

    public ValueTask DisposeAsync() => Ledger.DisposeAsync();
}
