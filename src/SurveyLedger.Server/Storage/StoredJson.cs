using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace SurveyLedger.Server.Storage;

/// <summary>The JSON of stored events and records. It is permanent: camelCase, enums as words, and nulls left out.</summary>
internal static class StoredJson
{
    public static IReadOnlyDictionary<Type, string> EventNames { get; } = new[] { typeof(VesselEvent).Assembly, typeof(StoredJson).Assembly }
        .SelectMany(assembly => assembly.GetTypes())
        .Where(type => type.IsDefined(typeof(StoredAsAttribute)))
        .ToDictionary(type => type, type => type.GetCustomAttribute<StoredAsAttribute>()!.Name);

    public static IReadOnlyDictionary<string, Type> EventTypes { get; } = EventNames.ToDictionary(named => named.Value, named => named.Key);

    public static JsonSerializerOptions Options { get; } = Create();

    public static JsonSerializerOptions Create()
    {
        var options = new JsonSerializerOptions();
        Configure(options);
        return options;
    }

    public static void Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;

        // jsonb undoes every escape, so writing Vietnamese as \uXXXX would only cost time at both ends.
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.Converters.Insert(0, new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        options.TypeInfoResolver = new DefaultJsonTypeInfoResolver();

        // Marten calls this on options that have been through it once, after putting an enum converter of its own first.
        options.Converters.OfType<EntryJson>().ToList().ForEach(earlier => options.Converters.Remove(earlier));
        options.Converters.Add(new EntryJson(new JsonSerializerOptions(options) { TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { NameVesselEvents } } }));
    }

    /// <summary>Within a vessel's record, each entry carries its event's name.</summary>
    private static void NameVesselEvents(JsonTypeInfo info)
    {
        if (info.Type == typeof(VesselEvent))
        {
            info.PolymorphismOptions = new JsonPolymorphismOptions();
            foreach (var (type, name) in EventNames.Where(named => named.Key.IsSubclassOf(typeof(VesselEvent))))
            {
                info.PolymorphismOptions.DerivedTypes.Add(new JsonDerivedType(type, name));
            }
        }
    }
}
