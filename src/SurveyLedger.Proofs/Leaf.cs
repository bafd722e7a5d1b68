using System.Globalization;
using System.Text.Json;

namespace SurveyLedger.Proofs;

/// <summary>
/// A stored event, column by column. Its bytes are permanent: a change to them needs a new <see cref="Form"/>, and the old form kept
/// for the leaves already sealed.
/// </summary>
/// <param name="Id">Partly random, so that a leaf's content cannot be guessed from its hash.</param>
/// <param name="Actor">The row's headers, which say who recorded it.</param>
internal sealed record Leaf(Guid Stream, long Version, string Type, DateTimeOffset Time, JsonElement Actor, JsonElement Payload, Guid Id, string? User, string? Trace, string? Class)
{
    public const int Form = 1;
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'";

    /// <summary>The file that the event attaches, if it is of that type.</summary>
    /// <exception cref="ProofException">The event does not name its file properly.</exception>
    public (string Sha256, long SizeBytes)? Attachment() => Type != "attachmentAdded" ? null
        : Payload.TextOf("sha256") is { Length: 2 * Merkle.HashSize } hash && hash.All(char.IsAsciiHexDigitLower)
            && Payload.TryGetProperty("sizeBytes", out var size) && size.ValueKind == JsonValueKind.Number && size.TryGetInt64(out var bytes) ? (hash, bytes)
        : throw new ProofException($"Event {Version} attaches a file without a proper hash and size.");

    /// <exception cref="ProofException"/>
    public static Leaf Parse(byte[] bytes, string what)
    {
        try
        {
            var json = CanonicalJson.Parse(Strict.Text(bytes, what));
            if (json.GetProperty("form").GetInt32() is var form and not Form)
            {
                throw new ProofException($"{what} is in leaf form {form}, which needs a newer SurveyLedger.");
            }

            var time = DateTimeOffset.ParseExact(json.TextOf("time") ?? "", TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);
            var leaf = new Leaf(
                json.GetProperty("stream").GetGuid(), json.GetProperty("version").GetInt64(), json.TextOf("type") ?? "", time, json.GetProperty("actor"), json.GetProperty("payload"),
                json.GetProperty("id").GetGuid(), json.TextOf("user"), json.TextOf("trace"), json.TextOf("class"));
            return leaf.ToBytes().SequenceEqual(bytes) ? leaf : throw new ProofException($"{what} is not in canonical form.");
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new ProofException($"{what} is not a leaf of the log.", fault);
        }
    }

    public byte[] ToBytes() => Written(new CanonicalJson()).Bytes.ToArray();

    /// <summary>The hash of <see cref="ToBytes"/>, for the log.</summary>
    /// <param name="scratch">Kept by a caller that hashes many.</param>
    public byte[] Hash(CanonicalJson scratch) => Merkle.LeafHash(Written(scratch.Cleared()).Bytes);

    private CanonicalJson Written(CanonicalJson json) => json
        .Raw("{\"actor\":"u8).Value(Actor)
        .Raw(",\"class\":"u8).Value(Class)
        .Raw(",\"form\":"u8).Formatted(Form)
        .Raw(",\"id\":\""u8).Formatted(Id)
        .Raw("\",\"payload\":"u8).Value(Payload)
        .Raw(",\"stream\":\""u8).Formatted(Stream)
        .Raw("\",\"time\":\""u8).Formatted(Time.UtcDateTime, TimeFormat)
        .Raw("\",\"trace\":"u8).Value(Trace)
        .Raw(",\"type\":"u8).Value(Type)
        .Raw(",\"user\":"u8).Value(User)
        .Raw(",\"version\":"u8).Formatted(Version)
        .Raw("}"u8);
}
