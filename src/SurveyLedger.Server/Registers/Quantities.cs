using System.Globalization;
using System.Text.RegularExpressions;
using SurveyLedger.Domain.Regimes;

namespace SurveyLedger.Server.Registers;

/// <summary>What a numeric column measures.</summary>
/// <param name="Units">The factor for each unit that may be written, by its plain letters. The first is the one that is stored.</param>
/// <param name="Most">Above this a figure is a mistake. It also tells 21,500 m from 21500 m.</param>
internal sealed partial record Quantity(IReadOnlyList<(string Name, double Factor)> Units, double Least, double Most)
{
    private const double KilowattsPerImperialHorsepower = 0.745699872;

    public static readonly Quantity Length = new([("m", 1), ("met", 1), ("metres", 1), ("meters", 1), ("cm", 0.01), ("mm", 0.001), ("ft", 0.3048)], 0.5, 500);

    public static readonly Quantity Power = new(
        [
            ("kw", 1), ("cv", VesselGroups.KilowattsPerHorsepower), ("ps", VesselGroups.KilowattsPerHorsepower), ("sucngua", VesselGroups.KilowattsPerHorsepower),
            ("maluc", VesselGroups.KilowattsPerHorsepower), ("hp", KilowattsPerImperialHorsepower),
        ],
        0, 20_000);

    public static readonly Quantity Tonnage = new([("gt", 1)], 0, 100_000);
    public static readonly Quantity Mass = new([("t", 1), ("tan", 1), ("dwt", 1)], 0, 100_000);
    public static readonly Quantity Persons = new([("nguoi", 1), ("khach", 1), ("persons", 1)], 0, 10_000);

    /// <param name="headingUnit">The column's unit, for a cell that has none of its own.</param>
    /// <exception cref="CellException"/>
    public double? Read(object? cell, string? headingUnit)
    {
        if (Cells.Text(cell) is not { } text)
        {
            return null;
        }

        if (Form().Match(Folding.Plain(text)) is not { Success: true } form)
        {
            throw new CellException($"{Cells.Quoted(text)} is not a number from {Least} to {Most}. Write one like 21,50.");
        }

        var unit = Cells.Key(form.Groups["unit"].Value) is { Length: > 0 } own ? own : headingUnit ?? Units[0].Name;
        var factor = Units.FirstOrDefault(known => known.Name == unit) is { Name: not null } found
            ? found.Factor
            : throw new CellException($"The unit {Cells.Quoted(unit)} is not known here. Use {string.Join(", ", Units.Select(known => known.Name))}.");
        var engines = form.Groups["count"].Success ? int.Parse(form.Groups["count"].ValueSpan, CultureInfo.InvariantCulture) : 1;
        IEnumerable<double> readings = engines > 1 && this != Power ? [] : cell is double number ? [number]
            : form.Groups["exponent"].Success ? [double.Parse(form.Groups["exponent"].Value.Replace(',', '.'), CultureInfo.InvariantCulture)]
            : Readings(form.Groups["number"].Value.Replace(" ", "", StringComparison.Ordinal));

        // A converted figure keeps three decimals, so that rounding cannot carry it over a limit such as 75 kW.
        return readings.Select(reading => Math.Round(engines * reading * factor, factor == 1 ? 9 : 3, factor == 1 ? MidpointRounding.ToEven : MidpointRounding.ToZero))
            .Where(value => value >= Least && value <= Most).Distinct().ToList() switch
        {
            [var value] => value,
            [] => throw new CellException($"{Cells.Quoted(text)} is not a number from {Least} to {Most} {Units[0].Name}. Correct it."),
            _ => throw new CellException($"{Cells.Quoted(text)} could have a decimal mark or a thousands mark. Write thousands without a mark, or a fraction with other than three decimals."),
        };
    }

    /// <summary>Each number that the digits could stand for, with either mark as the decimal one.</summary>
    private static IEnumerable<double> Readings(string digits) =>
        from marks in new[] { (Decimal: ',', Form: DecimalComma()), (Decimal: '.', Form: DecimalPoint()) }
        where marks.Form.IsMatch(digits)
        select double.Parse(string.Concat(digits.Where(letter => char.IsAsciiDigit(letter) || letter == marks.Decimal)).Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^((?<count>[1-9]) ?[x×*] ?)?((?<exponent>[0-9]([.,][0-9]{1,20})?e[+-][0-9]{1,2})|(?<number>[0-9.,]{1,24}( [0-9]{3}[0-9.,]{0,12})?)) ?(?<unit>\(?[a-z ]*\)?)$")]
    private static partial Regex Form();

    [GeneratedRegex(@"^([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+)(,[0-9]+)?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]+)?$")]
    private static partial Regex DecimalPoint();
}
