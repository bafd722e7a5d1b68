using System.Diagnostics;
using System.Text.RegularExpressions;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>What PostgreSQL does alone, on the ledger's own server. Its tables are in a schema of their own, which goes afterwards.</summary>
internal sealed partial class Baselines(BenchLedger ledger) : IAsyncDisposable
{
    private static readonly string Event = Json(600), Document = Json(2000);

    private int documents;

    public static async Task<Baselines> OpenAsync(BenchLedger ledger)
    {
        await ledger.ExecuteAsync("drop schema if exists baseline cascade; create schema baseline");
        return new Baselines(ledger);
    }

    /// <summary>Sends every event of the ledger, from a file in binary form, into an empty table with the same indexes and no triggers or foreign key.</summary>
    public async Task<(long Events, double Seconds)> CopyAsync()
    {
        await ledger.ExecuteAsync("create table baseline.copied (like mt_events including all)");
        await using var file = new FileStream(Path.Combine(ledger.Folder, "events.copy"), FileMode.Create, FileAccess.ReadWrite, FileShare.None, 1 << 20, FileOptions.DeleteOnClose);
        await using var connection = await ledger.Database.OpenConnectionAsync();
        await using (var events = await connection.BeginRawBinaryCopyAsync("copy mt_events to stdout (format binary)"))
        {
            await events.CopyToAsync(file);
        }

        file.Flush(flushToDisk: true);
        file.Position = 0;
        var clock = Stopwatch.StartNew();
        await using (var copy = await connection.BeginRawBinaryCopyAsync("copy baseline.copied from stdin (format binary)"))
        {
            await file.CopyToAsync(copy, 1 << 20);
        }

        var seconds = clock.Elapsed.TotalSeconds;
        var count = await ledger.ValueAsync<long>("select count(*) from baseline.copied");
        await ledger.ExecuteAsync("drop table baseline.copied");
        await ledger.ExecuteAsync("checkpoint");
        return (count, seconds);
    }

    public async Task AddDocumentsAsync(int count)
    {
        documents = count;
        await ledger.ExecuteAsync($"""
            create table baseline.events (seq bigserial primary key, stream integer not null, data jsonb not null);
            create table baseline.documents (id integer primary key, data jsonb not null);
            insert into baseline.documents select generate_series(1, {count}), '{Document}'
            """);
    }

    public Task<double> WritesPerSecondAsync(TimeSpan time) => PgbenchAsync(time, $"""
        begin;
        insert into baseline.events (stream, data) values (:id, '{Event}');
        insert into baseline.documents values (:id, '{Document}') on conflict (id) do update set data = excluded.data;
        end;
        """);

    public Task<double> ReadsPerSecondAsync(TimeSpan time) => PgbenchAsync(time, "select data from baseline.documents where id = :id;");

    public async ValueTask DisposeAsync() => await ledger.ExecuteAsync("drop schema baseline cascade");

    /// <summary>An object of about so many bytes, in fields of 40.</summary>
    private static string Json(int bytes)
    {
        var random = new Random(bytes);
        return $"{{{string.Join(", ", Enumerable.Range(0, bytes / 40).Select(field => $"\"field{field:00}\": \"{random.GetHexString(25)}\""))}}}";
    }

    private async Task<double> PgbenchAsync(TimeSpan time, string statements)
    {
        var settings = ledger.Settings;
        using var pgbench = Process.Start(new ProcessStartInfo(
            "pgbench",
            ["-n", "-M", "prepared", "-c", $"{HttpLoad.Clients}", "-j", "2", "-T", $"{time.TotalSeconds}", "-f", "-", "-h", settings.Host!, "-p", $"{settings.Port}", "-U", settings.Username!, settings.Database!])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["PGPASSWORD"] = settings.Password, ["LC_ALL"] = "C" },
        })!;
        await pgbench.StandardInput.WriteLineAsync($"\\set id random(1, {documents})\n{statements}");
        pgbench.StandardInput.Close();
        var output = await pgbench.StandardOutput.ReadToEndAsync();
        await pgbench.WaitForExitAsync();
        return pgbench.ExitCode == 0 ? double.Parse(Rate().Match(output).Groups[1].ValueSpan, provider: null) : throw new InvalidOperationException($"pgbench failed: {output}");
    }

    [GeneratedRegex(@"tps = ([\d.]+)")]
    private static partial Regex Rate();
}
