using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace SurveyLedger.Server.Storage;

/// <summary>
/// An entry of a vessel's record: its event's JSON, with the event's name in <c>$type</c>. jsonb keeps its keys in an order of its own,
/// and the serializer's own search for a name that is not first takes twice as long as this.
/// </summary>
/// <param name="named">Options that write the name.</param>
internal sealed class EntryJson(JsonSerializerOptions named) : JsonConverter<VesselEvent>
{
    private static readonly Dictionary<string, EntryReader> Readers = StoredJson.EventTypes.Where(each => each.Value.IsSubclassOf(typeof(VesselEvent))).ToDictionary(
        each => each.Key, each => typeof(EntryJson).GetMethod(nameof(ReadAs), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(each.Value).CreateDelegate<EntryReader>());

    private delegate VesselEvent? EntryReader(ref Utf8JsonReader reader, JsonSerializerOptions options);

    public override VesselEvent? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => ReaderOf(reader)(ref reader, options);

    public override void Write(Utf8JsonWriter writer, VesselEvent value, JsonSerializerOptions options) => JsonSerializer.Serialize(writer, value, named);

    /// <summary>The serializer's own way in would first read to the entry's end, only to find it.</summary>
    private static T? ReadAs<T>(ref Utf8JsonReader reader, JsonSerializerOptions options) => ((JsonConverter<T>)options.GetTypeInfo(typeof(T)).Converter).Read(ref reader, typeof(T), options);

    /// <param name="entry">A copy, which leaves the caller's reader where it is.</param>
    private static EntryReader ReaderOf(Utf8JsonReader entry)
    {
        while (entry.Read() && entry.TokenType == JsonTokenType.PropertyName)
        {
            if (entry.ValueTextEquals("$type"u8) && entry.Read())
            {
                var name = entry.TokenType == JsonTokenType.String ? entry.GetString()! : "";
                return Readers.GetValueOrDefault(name) ?? throw new JsonException($"An entry has the unknown type \"{name}\".");
            }

            entry.TrySkip();
        }

        throw new JsonException("An entry has no type.");
    }
}
