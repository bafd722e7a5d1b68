using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>Measures each figure of docs/performance.md beside its baseline, and prints that page's table.</summary>
internal sealed class FleetBenchmark(FleetPlan plan)
{
    private const int Rounds = 3, MostMegabytes = 500;

    private readonly string folder = plan.KeptIn is { } kept ? Directory.CreateDirectory(kept).FullName : Directory.CreateTempSubdirectory("surveyledger-bench-").FullName;
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public async Task RunAsync()
    {
        Console.WriteLine($"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}\n");
        Console.WriteLine("| Work | Measured | Baseline | Ratio | Aim | |\n|---|---|---|---|---|---|");
        try
        {
            await RegistersAsync();
            if (plan.Parts.Any(part => part >= Part.Queries))
            {
                await HistoriesAsync();
            }
        }
        finally
        {
            if (plan.KeptIn is null)
            {
                Directory.Delete(folder, recursive: true);
            }
        }

        Say("Done");
    }

    private static void Row(string work, string measured, string baseline, double? ratio, string aim, bool met) =>
        Console.WriteLine($"| {work} | {measured} | {baseline} | {ratio:0.00} | {aim} | {(met ? "met" : "**missed**")} |");

    private static void AtLeast(string work, string measured, string baseline, double ratio, double aim) => Row(work, measured, baseline, ratio, $"≥ {aim:0.00}", ratio >= aim);

    private static void Memory(string work, double megabytes) => Row(work, $"{megabytes:0} MB", "", null, $"< {MostMegabytes} MB", megabytes < MostMegabytes);

    private static async Task<double> SecondsAsync(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private void Say(string doing) => Console.Error.WriteLine($"[{clock.Elapsed:mm\\:ss}] {doing}");

    private string Register(int vessels)
    {
        var path = Path.Combine(folder, $"register-{vessels}.csv");
        MadeUpFleet.WriteRegister(path, vessels);
        return path;
    }

    private async Task RegistersAsync()
    {
        if (plan.Parts.Contains(Part.Import))
        {
            var (tenth, whole) = (await ImportAsync(plan.Tenth), await ImportAsync(plan.Vessels));
            var growth = whole / tenth / 10;
            Row("Import, for each row", $"{whole / plan.Vessels * 1e6:0} µs", $"{tenth / plan.Tenth * 1e6:0} µs at {plan.Tenth:N0}", growth, "≤ 1.25", growth <= 1.25);
        }

        if (plan.Parts.Contains(Part.Due))
        {
            var (seconds, peak) = await Programs.MeasureAsync("due", Register(plan.Vessels));
            Memory($"`due` on {plan.Vessels:N0} rows, in {seconds:0.0} s", peak);
        }
    }

    /// <summary>Into a ledger of its own that has only just started.</summary>
    private async Task<double> ImportAsync(int vessels)
    {
        Say($"Importing {vessels:N0} rows");
        var (register, data) = (Register(vessels), Path.Combine(folder, "imported"));
        try
        {
            await using var ledger = await BenchLedger.StartAsync(data);
            using var file = new StreamContent(File.OpenRead(register));
            var seconds = await SecondsAsync(async () =>
                _ = (int)(await ledger.AskAsync(ledger.Staff.Offices[0].Approver.Token, "imports", file))["added"]! == vessels ? 0 : throw new InvalidOperationException("Rows were lost."));
            if (vessels == plan.Vessels)
            {
                await ledger.SettleAsync();
                await using var baselines = await Baselines.OpenAsync(ledger);
                var copy = await baselines.CopyAsync();
                AtLeast($"Import of {vessels:N0} rows", $"{seconds:0.0} s", $"`COPY` of its {copy.Events:N0} events, {copy.Seconds:0.0} s", copy.Seconds / seconds, 0.10);
                Memory("The server, through that import", ledger.PeakMegabytes);
            }

            return seconds;
        }
        finally
        {
            Directory.Delete(data, recursive: true);
        }
    }

    private async Task<BenchLedger> FilledAsync(int vessels)
    {
        Say($"Generating {vessels:N0} vessels and their histories");
        var ledger = await BenchLedger.StartAsync(Path.Combine(folder, $"fleet-{vessels}"));
        try
        {
            await ledger.FillAsync(vessels);
            Say("Sealing them");
            await ledger.SettleAsync();
            Say($"{await ledger.ValueAsync<long>("select count(*) from audit_log"):N0} events in {await ledger.ValueAsync<string>("select pg_size_pretty(pg_database_size(current_database()))")}, "
                + $"on PostgreSQL {await ledger.ValueAsync<string>("show server_version")} with fsync {await ledger.ValueAsync<string>("show fsync")}");
            return ledger;
        }
        catch
        {
            await ledger.DisposeAsync();
            throw;
        }
    }

    private async Task HistoriesAsync()
    {
        await using var ledger = await FilledAsync(plan.Vessels);
        await using var baselines = await Baselines.OpenAsync(ledger);
        if (plan.Parts.Contains(Part.Queries))
        {
            await using var tenth = await FilledAsync(plan.Tenth);
            foreach (var (small, large) in (await FleetQuestions.OfAsync(tenth)).Zip(await FleetQuestions.OfAsync(ledger)))
            {
                var p95 = await FleetQuestions.TimeAsync((tenth, small), (ledger, large));
                Row($"{large.Name}, p95", $"{p95[1]:0.0} ms", $"{p95[0]:0.0} ms at {plan.Tenth:N0}", p95[1] / p95[0], "≤ 2", p95[1] <= 2 * p95[0]);
            }
        }

        if (plan.Parts.Contains(Part.Load))
        {
            await LoadAsync(ledger, baselines);
        }

        if (plan.Parts.Any(part => part is Part.Rebuild or Part.Verify))
        {
            await WholeLedgerAsync(ledger, baselines);
        }

        Memory("The server, through all of that", ledger.PeakMegabytes);
    }

    private async Task LoadAsync(BenchLedger ledger, Baselines baselines)
    {
        Say("Under load");
        await baselines.AddDocumentsAsync(plan.Vessels);
        await ledger.ExecuteAsync("vacuum (analyze) baseline.documents");
        await ledger.ExecuteAsync("checkpoint");
        var load = await HttpLoad.OnAsync(ledger);
        await CompareAsync("A vessel's status", load.StatusesPerSecondAsync, "pgbench select", baselines.ReadsPerSecondAsync, 0.10);
        await CompareAsync("A command: raising a recommendation", load.RecommendationsPerSecondAsync, "pgbench insert and upsert", baselines.WritesPerSecondAsync, 0.25);
        await CompareAsync("A command: reporting or approving a survey", load.SurveyCommandsPerSecondAsync, "the same", baselines.WritesPerSecondAsync, 0.25);
        await CompareAsync("A command: adding an owner", load.OwnersPerSecondAsync, "the same", baselines.WritesPerSecondAsync, 0.25);
    }

    /// <summary>The two take turns, and their medians are compared.</summary>
    private async Task CompareAsync(string work, Func<TimeSpan, Task<double>> ours, string baseline, Func<TimeSpan, Task<double>> bare, double aim)
    {
        // On two busy cores, the runtime takes this long to compile the hot paths for speed.
        await ours(3 * plan.LoadTime);
        await bare(TimeSpan.FromSeconds(2));
        var rounds = new List<(double Ours, double Bare)>();
        for (var round = 0; round < Rounds; round++)
        {
            rounds.Add((await ours(plan.LoadTime), await bare(plan.LoadTime)));
        }

        Say(string.Join(", ", rounds.Select(round => $"{round.Ours:N0} against {round.Bare:N0}")));
        double Median(Func<(double Ours, double Bare), double> rate) => rounds.Select(rate).Order().ElementAt(Rounds / 2);
        var (rate, bareRate) = (Median(round => round.Ours), Median(round => round.Bare));
        AtLeast(work, $"{rate:N0} a second", $"{baseline}, {bareRate:N0} a second", rate / bareRate, aim);
    }

    private async Task WholeLedgerAsync(BenchLedger ledger, Baselines baselines)
    {
        Say("Copying, verifying and rebuilding");
        await ledger.SealedAsync();
        var copy = await baselines.CopyAsync();
        var baseline = $"`COPY` of {copy.Events:N0} events, {copy.Seconds:0.0} s";
        if (plan.Parts.Contains(Part.Verify))
        {
            var (seconds, peak) = await Programs.MeasureAsync("audit", "verify", "--data", ledger.Folder);
            AtLeast($"`audit verify`, in {peak:0} MB", $"{seconds:0.0} s", baseline, copy.Seconds / seconds, 0.25);
        }

        if (plan.Parts.Contains(Part.Rebuild))
        {
            const string Content = "select concat_ws(' ', count(*), sum(hashtextextended(item::text, 0))) from worklist item";
            var before = await ledger.ValueAsync<string>(Content);
            await ledger.ExecuteAsync("truncate worklist");
            var seconds = await SecondsAsync(() => ledger.AskAsync(ledger.AdminToken, "read-models/rebuild", new { }));
            _ = await ledger.ValueAsync<string>(Content) == before ? 0 : throw new InvalidOperationException("The rebuilt worklist differs.");
            AtLeast($"Rebuilding an emptied worklist of {long.Parse(before.Split(' ')[0], provider: null):N0} items", $"{seconds:0.0} s", baseline, copy.Seconds / seconds, 0.25);
        }
    }
}
