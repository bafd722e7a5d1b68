using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SurveyLedger.Domain;
using SurveyLedger.Domain.Calendar;
using SurveyLedger.Domain.Events;
using SurveyLedger.Domain.Vessels;
using SurveyLedger.Server.Http;
using SurveyLedger.Server.Registers;

namespace SurveyLedger.Server.Tests.Registers;

/// <summary>Seeded mutations of sound input. <c>scripts/fuzz</c> runs many more. A case that fails belongs in <see cref="RegisterFileTests"/>.</summary>
public partial class RegisterFuzzTests
{
    private static readonly DateOnly Today = new(2026, 12, 20);

    private static readonly string[] Pieces =
    [
        "0", "1", "9", "00", "12", "13", "29", "31", "99", "000", "1900", "2200", "9999", "45356", "99999999999", "/", "-", ".", ",", ":", ";", " ", "\t", "\n", "\r", "\"", "'", "=", "+", "(", ")",
        "x", "e+", "E-", "T", "Z", "+14:00", "24:00", "ngày ", " tháng ", " năm ", "Mar", "m", "kW", "CV", "\0", "\u00A0", "\u0301", "\u200B", "\uFEFF", "\uFFFE", "٣", "２", "đ", "😀", "#REF!", "N/A",
    ];

    private readonly Random random = new(Setting("SURVEYLEDGER_FUZZ_SEED", 20261220));

    private static int Rounds => Setting("SURVEYLEDGER_FUZZ_ROUNDS", 1);

    [Fact]
    public void A_damaged_text_file_gives_problems_or_vessels_that_can_be_stored()
    {
        var sound = string.Join('\n', File.ReadLines(Samples.PathOf("register-as-typed.csv")).Take(7));
        Encoding[] encodings = [Encoding.UTF8, Encoding.UTF8, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        Each(800, () => random.GetItems(encodings, 1)[0].GetBytes(Mutated(sound)) is var file && random.Next(4) == 0 ? Flipped(file) : file, CheckFile);
    }

    [Fact]
    public void So_does_a_damaged_workbook()
    {
        var sound = Workbooks.Of(45356, "05/03/2024", new DateTime(2024, 3, 25));
        string[] parts = [Workbooks.Sheet, Workbooks.Sheet, Workbooks.Sheet, "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"];

        // Most damage to XML only breaks it, so the values within it are changed instead.
        string WithinValues(string xml) => Values().Replace(xml, value => random.Next(12) == 0 ? Mutated(value.Value) : value.Value);
        Each(200, () => random.Next(5) == 0 ? Flipped(sound) : sound.With(random.GetItems(parts, 1)[0], WithinValues), CheckFile);
    }

    [Fact]
    public void A_date_is_refused_or_is_the_day_that_its_figures_name()
    {
        string[] sound = ["05/03/2024", "5-3-2024", "31.12.2023", "ngày 05 tháng 3 năm 2024", "2024-03-05", "20240305", "2024-03-04T17:00:00+07:00", "5 Mar 2024", "45356", "05/03/2024 08:30"];
        Each(20_000, () => Mutated(random.GetItems(sound, 1)[0]), text =>
        {
            if (Unless<DateOnly>(() => new DateColumn().Read(text, 1)) is not { } date)
            {
                return;
            }

            date.ShouldBeInRange(CivilDates.Earliest, CivilDates.Latest);
            if (ThreeFigures().Match(Folding.Plain(Cells.Clean(text)!)) is { Success: true } figures)
            {
                int[] written = [.. figures.Groups.Values.Skip(1).Select(figure => int.Parse(figure.Value, CultureInfo.InvariantCulture))];
                written.ShouldBe(written[0] > 31 ? [date.Year, date.Month, date.Day] : [date.Day, date.Month, date.Year]);
            }
        });
    }

    [Fact]
    public void A_number_is_refused_or_is_in_range_with_the_digits_that_were_written()
    {
        string[] sound = ["110,50", "110.5", "1.250,5", "1,250.5", "1 250", "184", "21,50 (kW)", "2 x 110", "100 CV", "1.671E+01"];
        Each(20_000, () => Mutated(random.GetItems(sound, 1)[0]), text =>
        {
            if (Unless<double>(() => Quantity.Power.Read(text, null)) is not { } value)
            {
                return;
            }

            value.ShouldBeInRange(0, 20_000);
            if (text.Length <= 9 && text.All(letter => char.IsAsciiDigit(letter) || letter is '.' or ','))
            {
                Significant(value.ToString("F9", CultureInfo.InvariantCulture)).ShouldBe(Significant(text));
            }
        });
    }

    private static void CheckFile(byte[] file)
    {
        var register = RegisterFile.Read(new MemoryStream(file), Today);
        register.Problems.Where(problem => problem.Row < 1 || problem.Message.Length <= 10).ShouldBeEmpty();
        foreach (var vessel in register.Rows.Select(row => Registrations.WithCertificates(row.Registration, [], [])))
        {
            string[] texts = [vessel.RegisterNumber, vessel.Name, vessel.Owner?.Name ?? "-"];
            texts.Where(text => JsonInput.Composed(text) != text || text.Trim() != text).ShouldBeEmpty();
            WorkItem.Of(new Vessel(Guid.Empty, [new VesselRegistered(Today, "", vessel)])).ShouldNotBeEmpty();
        }
    }

    private static T? Unless<T>(Func<T?> read) where T : struct
    {
        try
        {
            return read();
        }
        catch (CellException)
        {
            return null;
        }
    }

    private static void Each<T>(int count, Func<T> next, Action<T> check)
    {
        for (var made = 0L; made < (long)count * Rounds; made++)
        {
            var input = next();
            if (Record.Exception(() => check(input)) is { } failure)
            {
                Assert.Fail($"Case {made}, {(input is byte[] file ? Convert.ToBase64String(file) : System.Text.Json.JsonSerializer.Serialize(input))}: {failure}");
            }
        }
    }

    private static string Significant(string number) => string.Concat(number.Where(char.IsAsciiDigit)).Trim('0');

    private static int Setting(string name, int usual) => int.TryParse(Environment.GetEnvironmentVariable(name), out var given) ? given : usual;

    private string Mutated(string text)
    {
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var at = random.Next(text.Length + 1);
            var piece = random.Next(8) switch { 0 => "", 1 => text[random.Next(at + 1)..at], _ => random.GetItems(Pieces, 1)[0] };
            text = text[..at] + piece + text[Math.Min(text.Length, at + random.Next(3))..];
        }

        return text;
    }

    private byte[] Flipped(byte[] file)
    {
        var damaged = file.ToArray();
        for (var changes = random.Next(1, 6); changes > 0; changes--)
        {
            damaged[random.Next(damaged.Length)] = (byte)random.Next(256);
        }

        return damaged;
    }

    [GeneratedRegex("(?<==\")(?!http)[^\"]+|(?<=>)[^<]+")]
    private static partial Regex Values();

    [GeneratedRegex("^([0-9]{1,4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,4})$")]
    private static partial Regex ThreeFigures();
}
