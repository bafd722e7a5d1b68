using System.Diagnostics;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>Runs <c>surveyledger</c>, and watches its memory.</summary>
internal static class Programs
{
    public static Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo(Benchmarks.Program[0], [Benchmarks.Program[1], .. arguments]) { RedirectStandardOutput = true, RedirectStandardError = true };

        // The caller's own database, mail server or collector must get none of this load.
        foreach (var name in start.Environment.Keys.Where(IsLedgerSetting).ToList())
        {
            start.Environment.Remove(name);
        }

        var process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) => Console.Error.Write(line.Data is null || line.Data.StartsWith("info:", StringComparison.Ordinal) ? "" : $"{line.Data}\n");
        process.BeginErrorReadLine();
        return process;
    }

    /// <summary>The most that it has had resident, as the kernel counts it.</summary>
    public static double PeakMegabytes(Process process)
    {
        try
        {
            var line = File.ReadLines($"/proc/{process.Id}/status").FirstOrDefault(each => each.StartsWith("VmHWM:", StringComparison.Ordinal));
            return line is null ? 0 : long.Parse(line["VmHWM:".Length..^"kB".Length], provider: null) * 1024 / 1e6;
        }
        catch (IOException)
        {
            return 0;
        }
    }

    /// <summary>Runs a command that must succeed, and throws its output away.</summary>
    public static async Task<(double Seconds, double PeakMegabytes)> MeasureAsync(params string[] arguments)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0.0);
        using var process = Start(arguments);
        var output = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        while (!output.IsCompleted)
        {
            peak = Math.Max(peak, PeakMegabytes(process));
            await Task.WhenAny(output, Task.Delay(20));
        }

        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? (clock.Elapsed.TotalSeconds, peak) : throw new InvalidOperationException($"surveyledger {arguments[0]} exited with {process.ExitCode}.");
    }

    private static bool IsLedgerSetting(string name) => name != Cli.Database.PostgresPrograms.Setting
        && (name.StartsWith("SURVEYLEDGER_", StringComparison.Ordinal) || name.StartsWith("OTEL_", StringComparison.Ordinal) || name.Contains("__", StringComparison.Ordinal));
}
