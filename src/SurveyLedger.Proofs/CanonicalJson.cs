using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace SurveyLedger.Proofs;

/// <summary>
/// Writes RFC 8785 as UTF-8, except that a number keeps its stored digits: a trip through a double would let two stored values share a hash.
/// </summary>
internal sealed class CanonicalJson
{
    private static readonly JsonDocumentOptions Deep = new() { MaxDepth = 256 };
    private static readonly SearchValues<char> Escaped = SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (char)code), '"', '\\']);

    private readonly ArrayBufferWriter<byte> output = new(1024);

    public ReadOnlySpan<byte> Bytes => output.WrittenSpan;

    public static JsonElement Parse(string json) => JsonElement.Parse(json, Deep);

    /// <param name="json">Valid UTF-8, for its strings are copied as they are.</param>
    public static JsonElement Parse(ReadOnlySpan<byte> json) => JsonElement.Parse(json, Deep);

    public override string ToString() => Encoding.UTF8.GetString(Bytes);

    public CanonicalJson Cleared()
    {
        output.ResetWrittenCount();
        return this;
    }

    public CanonicalJson Raw(ReadOnlySpan<byte> bytes)
    {
        output.Write(bytes);
        return this;
    }

    public CanonicalJson Formatted<T>(T value, string? format = null) where T : IUtf8SpanFormattable
    {
        output.Advance(value.TryFormat(output.GetSpan(64), out var length, format, CultureInfo.InvariantCulture) ? length : throw new ArgumentOutOfRangeException(nameof(value)));
        return this;
    }

    public CanonicalJson Value(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => Members(json),
        JsonValueKind.Array => Items(json),
        JsonValueKind.String when JsonMarshal.GetRawUtf8Value(json).Contains((byte)'\\') => Value(json.GetString()),
        _ => Raw(JsonMarshal.GetRawUtf8Value(json)),
    };

    public CanonicalJson Value(string? text)
    {
        if (text is null)
        {
            return Raw("null"u8);
        }

        Raw("\""u8);
        var rest = text.AsSpan();
        for (int next; (next = rest.IndexOfAny(Escaped)) >= 0; rest = rest[(next + 1)..])
        {
            Encoding.UTF8.GetBytes(rest[..next], output);
            _ = "\"\\\b\t\n\f\r".IndexOf(rest[next]) is >= 0 and var known ? Raw([(byte)'\\', "\"\\btnfr"u8[known]]) : Raw("\\u"u8).Formatted((int)rest[next], "x4");
        }

        Encoding.UTF8.GetBytes(rest, output);
        return Raw("\""u8);
    }

    private CanonicalJson Members(JsonElement json)
    {
        // An insertion sort while that is the quicker. Both keep members of one name in their order.
        var members = new (string Name, JsonElement Value)[json.GetPropertyCount()];
        var (count, few) = (0, members.Length <= 32);
        foreach (var member in json.EnumerateObject())
        {
            var (name, place) = (member.Name, count++);
            for (; few && place > 0 && string.CompareOrdinal(members[place - 1].Name, name) > 0; place--)
            {
                members[place] = members[place - 1];
            }

            members[place] = (name, member.Value);
        }

        Raw("{"u8);
        var separator = ""u8;
        foreach (var (name, value) in few ? members : [.. members.OrderBy(member => member.Name, StringComparer.Ordinal)])
        {
            Raw(separator).Value(name).Raw(":"u8).Value(value);
            separator = ","u8;
        }

        return Raw("}"u8);
    }

    private CanonicalJson Items(JsonElement json)
    {
        Raw("["u8);
        var separator = ""u8;
        foreach (var item in json.EnumerateArray())
        {
            Raw(separator).Value(item);
            separator = ","u8;
        }

        return Raw("]"u8);
    }
}

internal static class JsonTexts
{
    /// <summary>Null unless this is an object with such a string.</summary>
    public static string? TextOf(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.String ? value.GetString() : null;
}
