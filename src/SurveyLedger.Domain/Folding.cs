using System.Globalization;
using System.Text;

namespace SurveyLedger.Domain;

/// <summary>The forms in which text is compared.</summary>
internal static class Folding
{
    /// <summary>Lower case, without accents, with đ as d and single spaces: "Bạch  Đằng" and "bach dang" are the same.</summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (var letter in text.Normalize(NormalizationForm.FormD))
        {
            if (char.IsWhiteSpace(letter))
            {
                plain.Append(plain is [.., not ' '] ? " " : "");
            }
            else if (char.GetUnicodeCategory(letter) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Format))
            {
                // Ð and ð (Icelandic eth) look the same as Đ, and some keyboards give them for it.
                plain.Append(letter is 'đ' or 'Đ' or 'ð' or 'Ð' ? 'd' : char.ToLowerInvariant(letter));
            }
        }

        return plain.ToString().TrimEnd();
    }

    /// <summary>A register number is one number whatever its case and spaces. Accents count: they can tell provinces apart.</summary>
    public static string RegisterKey(string registerNumber) => (!registerNumber.AsSpan().ContainsAnyExceptInRange('!', '~') ? registerNumber
        : string.Concat(registerNumber.Normalize().Where(letter => !char.IsWhiteSpace(letter) && char.GetUnicodeCategory(letter) != UnicodeCategory.Format))).ToUpperInvariant();

    /// <summary>An owner's name is matched whatever its case and spacing. Accents count: Hùng and Hưng are two people.</summary>
    public static string NameKey(string name) =>
        string.Join(' ', name.Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();
}
