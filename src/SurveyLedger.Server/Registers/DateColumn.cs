using System.Globalization;
using System.Text.RegularExpressions;

namespace SurveyLedger.Server.Registers;

/// <summary>
/// Reads one column's dates, always day first, and watches the column as a whole for signs that it was not written so. No date is ever
/// swapped to make it fit.
/// </summary>
internal sealed partial class DateColumn
{
    /// <summary>Fewer date cells than this could all fall on days up to the 12th by chance.</summary>
    private const int FewestCellsToJudge = 3;

    private static readonly string[] NamedMonths = ["d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"];
    private (int Row, string Text)? firstMonthFirst;
    private int? firstSwappableCell;
    private int dayFirstOnly, eitherWay, swappableCells, otherCells;

    /// <exception cref="CellException"/>
    public DateOnly? Read(object? cell, int row)
    {
        if (cell is DateTime moment)
        {
            return FromCell(DateOnly.FromDateTime(moment), row);
        }

        if (Cells.Text(cell) is not { } text)
        {
            return null;
        }

        // The commonest form is spared the patterns of all the others.
        if (text is [_, _, '/', _, _, '/', _, _, _, _] && (Digits(text.AsSpan(6)), Digits(text.AsSpan(3, 2)), Digits(text.AsSpan(0, 2))) is ({ } year, { } month, { } day))
        {
            return FromDayFirst(year, month, day, text, row);
        }

        var plain = Folding.Plain(text);
        if (Serial().IsMatch(plain))
        {
            return FromCell(DateOnly.FromDateTime(DateTime.FromOADate(int.Parse(plain[..5], CultureInfo.InvariantCulture))), row);
        }

        if (WithOffset().IsMatch(plain) && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var instant) && instant.Year < 9999)
        {
            return InRange(CivilDates.Of(instant));
        }

        plain = TimeOfDay().Replace(plain, "");
        if ((YearFirst().Match(plain) is { Success: true } iso ? iso : InWords().Match(plain)) is { Success: true } certain)
        {
            return Real(Part(certain, "year"), Part(certain, "month"), Part(certain, "day")) ?? throw NoSuchDay(text);
        }

        return DayFirst().Match(plain) is { Success: true } typed ? FromDayFirst(Part(typed, "year"), Part(typed, "month"), Part(typed, "day"), text, row)
            : DateOnly.TryParseExact(Separators().Replace(plain, " "), NamedMonths, CultureInfo.InvariantCulture, DateTimeStyles.None, out var named) ? InRange(named)
            : throw new CellException($"{Cells.Quoted(text)} is not a whole date. Write the day, the month and a four-digit year, like 05/03/2024.");
    }

    /// <summary>What is wrong with the column as a whole, once all of it is read, and the first row that shows it.</summary>
    public (int Row, string Message)? Verdict()
    {
        if (firstMonthFirst is var (row, text) && dayFirstOnly == 0)
        {
            return (row, $"This column can only be month first, as {Cells.Quoted(text)} shows. Write all its dates day first (31/12/2024) or as ISO dates (2024-12-31).");
        }

        // A spreadsheet set to month first turns 05/03 into 3 May, and leaves 25/03 as text because it cannot.
        return dayFirstOnly > 0 && eitherWay == 0 && otherCells == 0 && swappableCells >= FewestCellsToJudge && firstSwappableCell is { } first
            ? (first, "The spreadsheet seems to have read this column month first: every date with a day up to 12 became a date cell, and the rest stayed text. "
                + "Check the date cells for a swapped day and month, and give the column as text or as ISO dates.")
            : null;
    }

    private DateOnly FromDayFirst(int year, int month, int day, string text, int row)
    {
        if (Real(year, month, day) is { } date)
        {
            (dayFirstOnly, eitherWay) = day > 12 ? (dayFirstOnly + 1, eitherWay) : (dayFirstOnly, eitherWay + 1);
            return date;
        }

        if (Real(year, day, month) is null)
        {
            throw NoSuchDay(text);
        }

        firstMonthFirst ??= (row, text);
        throw new CellException($"{Cells.Quoted(text)} can only be month first. Write it day first: {month:00}/{day:00}/{year}.");
    }

    private DateOnly FromCell(DateOnly date, int row)
    {
        (swappableCells, otherCells) = date.Day <= 12 ? (swappableCells + 1, otherCells) : (swappableCells, otherCells + 1);
        firstSwappableCell ??= date.Day <= 12 && date.Day != date.Month ? row : null;

        // A year typed into a date cell, such as 2018, comes out as a day in 1905.
        return date.Year > 1910 ? InRange(date) : throw new CellException($"The date cell holds {date.Iso()}. Type the whole date again.");
    }

    private static DateOnly? Real(int year, int month, int day) =>
        year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? InRange(new DateOnly(year, month, day)) : null;

    private static DateOnly InRange(DateOnly date) =>
        date >= CivilDates.Earliest && date <= CivilDates.Latest ? date : throw new CellException($"The year {date.Year} is not from 1900 to 2200. Correct it.");

    private static int? Digits(ReadOnlySpan<char> text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static int Part(Match match, string name) => int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

    private static CellException NoSuchDay(string text) => new($"{Cells.Quoted(text)} is not a day of the calendar. Correct it.");

    // 10000 to 99999 are the years 1927 to 2173. A bare year has four digits.
    [GeneratedRegex("^[1-9][0-9]{4}([.,][0-9]+)?$")]
    private static partial Regex Serial();

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}[t ][0-9:.]+ ?(z|[+-][0-9]{2}:?[0-9]{2})$")]
    private static partial Regex WithOffset();

    [GeneratedRegex(@"[t ][0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?( ?(am|pm|sa|ch))?$")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("^(?<year>[0-9]{4})(([-/.])(?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})|(?<=^(19|20)..)(?<month>[01][0-9])(?<day>[0-3][0-9]))$")]
    private static partial Regex YearFirst();

    [GeneratedRegex("^(ngay ?)?(?<day>[0-9]{1,2}),? ?(thang|thg) ?(?<month>[0-9]{1,2}),? ?(nam ?| )(?<year>[0-9]{4})$")]
    private static partial Regex InWords();

    [GeneratedRegex(@"^(ngay ?)?(?<day>[0-9]{1,2}) ?[-/. ] ?(?<month>[0-9]{1,2}) ?[-/. ] ?(?<year>[0-9]{4})\.?$")]
    private static partial Regex DayFirst();

    [GeneratedRegex("[-/., ]+")]
    private static partial Regex Separators();
}
