using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SurveyLedger.Server.Http;

/// <summary>Where JSON from outside comes in. After this, every string is well-formed, composed (NFC) and free of control characters.</summary>
internal static class JsonInput
{
    /// <summary>Each value becomes an object in memory.</summary>
    public const int MostValues = 2_000_000, MostDepth = 32;

    private static readonly JsonDocumentOptions Strict = new() { MaxDepth = MostDepth, AllowDuplicateProperties = false };

    /// <summary>An empty body is an empty object.</summary>
    /// <exception cref="RefusedException"/>
    public static JsonObject Parse(ReadOnlySpan<byte> bytes)
    {
        // Windows editors and shells save JSON with a byte-order mark, or as UTF-16.
        var utf8 = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => bytes[3..],
            [0xFF, 0xFE, ..] => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(bytes[2..])),
            [0xFE, 0xFF, ..] => Encoding.UTF8.GetBytes(Encoding.BigEndianUnicode.GetString(bytes[2..])),
            _ => bytes,
        };
        try
        {
            CheckCount(utf8);
            var json = utf8.IsEmpty ? new JsonObject() : JsonNode.Parse(utf8, documentOptions: Strict);
            Clean(json);
            return json as JsonObject ?? throw Malformed("The input must be a JSON object.");
        }
        catch (JsonException failure)
        {
            var place = failure.LineNumber is { } line ? $" at line {line + 1}, position {failure.BytePositionInLine + 1}" : "";
            throw Malformed($"The input is not valid JSON{place}: {failure.Message.Split(" LineNumber:")[0]}");
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            throw Malformed("The input holds text that is not valid Unicode. Send it as UTF-8.");
        }
    }

    public static JsonElement AsElement(this JsonNode json) => JsonSerializer.SerializeToElement(json);

    /// <summary>Null if the text holds a character that cannot be stored or shown.</summary>
    public static string? Composed(string text) =>
        text.Any(letter => (char.IsControl(letter) && letter is not ('\n' or '\r' or '\t')) || letter is '\uFFFE' or '\uFFFF') ? null : text.Normalize();

    private static void CheckCount(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(utf8);
        var values = 0;
        while (utf8.Length > MostValues && reader.Read())
        {
            if (reader.TokenType is not (JsonTokenType.PropertyName or JsonTokenType.EndObject or JsonTokenType.EndArray) && ++values > MostValues)
            {
                throw new RefusedException(new Refusal(RefusalKind.TooLarge, "too-large", $"The input holds more than {MostValues} values."));
            }
        }
    }

    private static void Clean(JsonNode? json)
    {
        IEnumerable<JsonNode?> children = json switch { JsonObject members => members.Select(member => member.Value), JsonArray items => items, _ => [] };
        foreach (var child in children.ToList())
        {
            if (child?.GetValueKind() != JsonValueKind.String)
            {
                Clean(child);
            }
            else if ((string)child! is var text && Composed(text) is var composed && composed != text)
            {
                child.ReplaceWith(composed ?? throw new RefusedException(Refusal.Malformed(child.GetPath()[2..], "holds a control character")));
            }
        }
    }

    private static RefusedException Malformed(string message) => new(new Refusal(RefusalKind.Malformed, "invalid-json", message));
}
