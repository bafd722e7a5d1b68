namespace SurveyLedger.Benchmarks.Fleet;

internal enum Part { Import, Due, Queries, Load, Rebuild, Verify }

/// <summary>What to measure, and at what size.</summary>
/// <param name="LoadTime">How long each load runs.</param>
/// <param name="KeptIn">Null for a temporary folder.</param>
internal sealed record FleetPlan(int Vessels, TimeSpan LoadTime, IReadOnlyList<Part> Parts, string? KeptIn = null)
{
    public int Tenth => Vessels / 10;

    /// <summary>Null if the arguments are not understood.</summary>
    public static FleetPlan? Of(string[] arguments) => arguments switch
    {
        [] or ["quick"] => new(10_000, TimeSpan.FromSeconds(3), Enum.GetValues<Part>()),
        ["full"] => new(300_000, TimeSpan.FromSeconds(8), Enum.GetValues<Part>()),
        [.. var rest, "--vessels", var count] when Of(rest) is { } plan && int.TryParse(count, out var vessels) && vessels is >= 5000 and <= 1_000_000 => plan with { Vessels = vessels },
        [.. var rest, "--keep", var folder] when Of(rest) is { } plan => plan with { KeptIn = Path.GetFullPath(folder) },
        [.. var rest, "--only", var parts] when Of(rest) is { } plan && parts.Split(',').All(part => Enum.TryParse<Part>(part, ignoreCase: true, out _)) =>
            plan with { Parts = [.. parts.Split(',').Select(part => Enum.Parse<Part>(part, ignoreCase: true))] },
        _ => null,
    };
}
