using System.Globalization;
using SurveyLedger.Benchmarks.Fleet;

namespace SurveyLedger.Benchmarks;

internal static class Benchmarks
{
    private const string Usage = """
        Usage: scripts/bench [quick]          a fleet of 10,000 vessels
               scripts/bench full             a fleet of 300,000
               scripts/bench design           the design check
        After quick or full:
               --vessels N                    another size, from 5,000 to 1,000,000
               --only PART,PART               among import, due, queries, load, rebuild, verify
               --keep DIR                     keeps the generated ledgers there, and uses them again
        """;

    /// <summary>The program under test, as <c>scripts/run</c> builds it.</summary>
    public static string[] Program { get; } = ["dotnet", Path.GetFullPath("../../SurveyLedger.Cli/release/SurveyLedger.Cli.dll", AppContext.BaseDirectory)];

    private static async Task<int> Main(string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (args is ["design"])
        {
            await DesignCheckBenchmark.RunAsync();
        }
        else if (FleetPlan.Of(args) is { } plan)
        {
            await new FleetBenchmark(plan).RunAsync();
        }
        else
        {
            await Console.Error.WriteLineAsync(Usage);
            return 2;
        }

        return 0;
    }
}
