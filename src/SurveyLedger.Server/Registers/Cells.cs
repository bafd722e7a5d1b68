using System.Buffers;
using System.Globalization;
using System.Text;

namespace SurveyLedger.Server.Registers;

/// <summary>A cell that cannot be read. The message says what to change.</summary>
internal sealed class CellException(string message) : Exception(message);

internal static class Cells
{
    private static readonly SearchValues<char> Fillers = SearchValues.Create("-.–—…_ ");

    /// <summary>Plain letters and digits alone: the form in which headings and words are matched.</summary>
    public static string Key(string text) => string.Concat(Folding.Plain(text).Where(char.IsLetterOrDigit));

    /// <summary>A cell as composed text with single spaces; null for one that is empty, or holds only dashes or dots.</summary>
    /// <exception cref="CellException"/>
    public static string? Text(object? cell) => cell switch
    {
        null => null,
        double number => number.ToString("0.###############", CultureInfo.InvariantCulture),
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        string text when text.Contains('\uFFFD') => throw new CellException("It holds a damaged character. Type it again, and save the file as CSV UTF-8 or XLSX."),
        string text when IsFormulaError(text) => throw new CellException($"It holds a formula that gives no value ({cell}). Type the value itself."),
        string text => Clean(text),
        _ => throw new CellException("It holds a time of day, or another kind of value that this column does not take."),
    };

    public static bool IsFormulaError(string text) => text is "#REF!" or "#VALUE!" or "#N/A" or "#DIV/0!" or "#NAME?" or "#NUM!" or "#NULL!" or "#SPILL!" or "#CALC!";

    // Spreadsheets keep a cell as text by writing ="…" or by putting an apostrophe before it.
    public static string? Clean(string text) => (IsTidy(text) ? text : Tidied(text)) switch
    {
        ['=', '"', .. var inner, '"'] => inner.Trim() is { Length: > 0 } value ? value : null,
        ['\'', '=' or '+' or '-' or '@', ..] guarded => guarded[1..],
        var plain when !plain.AsSpan().ContainsAnyExcept(Fillers) || plain.Equals("N/A", StringComparison.OrdinalIgnoreCase) || plain.Equals("NULL", StringComparison.OrdinalIgnoreCase) => null,
        var plain => plain,
    };

    /// <summary>The value for a message, cut short.</summary>
    public static string Quoted(string text) => $"“{Shortened(text, 60)}”";

    public static string Shortened(string text, int longest) => text.Length <= longest ? text : $"{text[..(char.IsHighSurrogate(text[longest - 1]) ? longest - 1 : longest)]}…";

    private static bool IsTidy(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && text is not ([' ', ..] or [.., ' ']) && !text.Contains("  ", StringComparison.Ordinal);

    private static string Tidied(string text)
    {
        var clean = new StringBuilder(text.Length);
        Span<char> letters = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune))
            {
                clean.Append(clean is [.., not ' '] ? " " : "");
            }
            else if (Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned))
            {
                clean.Append(letters[..rune.EncodeToUtf16(letters)]);
            }
        }

        return clean.ToString().TrimEnd().Normalize();
    }
}
