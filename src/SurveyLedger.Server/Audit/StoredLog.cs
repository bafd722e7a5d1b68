using Npgsql;
using SurveyLedger.Proofs;

namespace SurveyLedger.Server.Audit;

/// <summary>What the log copies from an event, so that audit queries are index scans.</summary>
/// <param name="Office">The actor's, in upper case.</param>
/// <param name="DaysBack">How long before its recording it took effect.</param>
internal sealed record Filing(Guid Stream, string Type, Guid? ActorId, string? Office, DateOnly RecordedOn, int DaysBack)
{
    public static Filing Of(Leaf leaf)
    {
        var recordedOn = CivilDates.Of(leaf.Time);
        return new Filing(
            leaf.Stream, leaf.Type, Guid.TryParse(leaf.Actor.TextOf("actorId"), out var actor) ? actor : null, leaf.Actor.TextOf("actorOffice")?.ToUpperInvariant(),
            recordedOn, recordedOn.DayNumber - (CivilDates.FromIso(leaf.Payload.TextOf("on")) ?? recordedOn).DayNumber);
    }
}

/// <summary>Reads leaves, nodes and checkpoints from the database.</summary>
internal static class StoredLog
{
    /// <summary>What <see cref="ReadLeaf"/> reads, from <c>mt_events e</c>.</summary>
    public const string LeafColumns = "e.stream_id, e.version, e.type, e.timestamp, e.headers, e.data, e.id, e.user_name, e.correlation_id, e.mt_dotnet_type";

    /// <summary>The first column after them.</summary>
    public const int AfterLeaf = 10;

    /// <summary>Null where an outer join found no event.</summary>
    public static Leaf? ReadLeaf(NpgsqlDataReader row) => row.IsDBNull(1) ? null : new Leaf(
        row.GetGuid(0), row.GetInt64(1), row.GetString(2), row.GetFieldValue<DateTimeOffset>(3), CanonicalJson.Parse(row.IsDBNull(4) ? "null"u8 : row.GetFieldValue<byte[]>(4)),
        CanonicalJson.Parse(row.GetFieldValue<byte[]>(5)), row.GetGuid(6), row.TextOrNull(7), row.TextOrNull(8), row.TextOrNull(9));

    /// <summary>The hashes that an entry completes, as its column <c>nodes</c> holds them.</summary>
    public static byte[] Packed(List<byte[]> hashes) => hashes.Aggregate((all, hash) => [.. all, .. hash]);

    public static async Task<long> LogSizeAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        (await connection.QueryAsync(new Sql("select coalesce(max(index) + 1, 0) from audit_log"), row => row.GetInt64(0), cancellation))[0];

    public static Task<List<(string KeyId, string Note)>> CheckpointsAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.QueryAsync(new Sql("select key_id, note from audit_checkpoints order by key_id"), row => (row.GetString(0), row.GetString(1)), cancellation);

    /// <summary>Fetches, in one query, every node that these subtrees are made of.</summary>
    /// <exception cref="ProofException">From the function, for a node that the database has lost.</exception>
    public static async Task<Func<Node, byte[]>> NodesAsync(this NpgsqlConnection connection, IEnumerable<Subtree> subtrees, CancellationToken cancellation)
    {
        long[] indexes = [.. subtrees.SelectMany(subtree => subtree.Nodes()).Select(node => node.LastLeaf).Distinct()];
        var rows = (await connection.QueryAsync(
            Sql.Of($"select index, nodes from audit_log where index = any({indexes})"), row => (row.GetInt64(0), row.GetFieldValue<byte[]>(1)), cancellation)).ToDictionary();
        return node => rows.GetValueOrDefault(node.LastLeaf, []).Chunk(Merkle.HashSize).ElementAtOrDefault(node.Level) is { Length: Merkle.HashSize } hash
            ? hash
            : throw new ProofException($"Entry {node.LastLeaf} of the log is missing or damaged.");
    }

    /// <exception cref="ProofException"/>
    public static async Task<List<byte[]>> ProofAsync(this NpgsqlConnection connection, List<Subtree> path, CancellationToken cancellation)
    {
        var stored = await connection.NodesAsync(path, cancellation);
        return path.ConvertAll(subtree => subtree.Hash(stored));
    }

    public static RefusedException Damaged(string cause) => new(Refusal.Conflict("log-damaged", $"{cause} The administrator must run surveyledger audit verify."));
}
