using System.Text.Json;
using Npgsql;

namespace SurveyLedger.Server.Audit;

/// <summary>
/// A vessel's status and certificates are read from its record, not from its events. An edit of the record alone would change the
/// answers and leave the log whole, so verification compares the two.
/// </summary>
internal static class RecordCheck
{
    /// <summary>
    /// Most records hold their events to the letter, which PostgreSQL can see for itself. The rest come here: those with workings left
    /// out, those written by another version, and the false ones.
    /// </summary>
    private const string Unlike = """
        select id, entries, texts.types, texts.payloads
        from (
            select id, v.data -> 'entries' as entries from mt_doc_vessel v
            full join (select stream_id as id from audit_log where type = 'vesselRegistered') registered using (id) offset 0) vessel,
            lateral (
                select array_agg(type order by version) as types, array_agg(data::text order by version) as payloads from mt_events where stream_id = vessel.id) texts
        where (entries = (select jsonb_agg(data || jsonb_build_object('$type', type) order by version) from mt_events where stream_id = vessel.id)) is not true
        """;

    public static async Task<Findings> RunAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var findings = new Findings();
        await foreach (var row in connection.RowsAsync(new Sql(Unlike), cancellation))
        {
            if (Fault(row) is { } fault)
            {
                findings.Report(row.GetGuid(0), fault);
            }
        }

        return findings;
    }

    /// <summary>Null if the record holds exactly the stream's events.</summary>
    private static string? Fault(NpgsqlDataReader row)
    {
        if (row.IsDBNull(1) || row.IsDBNull(2))
        {
            return row.IsDBNull(1) ? "its record is missing." : "it has a record, and no events.";
        }

        try
        {
            var entries = JsonSerializer.Deserialize<VesselEvent[]>(row.GetString(1), StoredJson.Options) ?? [];
            var events = row.GetFieldValue<string[]>(2)
                .Zip(row.GetFieldValue<string[]>(3), (type, json) => (VesselEvent?)JsonSerializer.Deserialize(json, StoredJson.EventTypes[type], StoredJson.Options)).ToList();
            var alike = entries.Zip(events).TakeWhile(pair => JsonElement.DeepEquals(AsRecorded(pair.First), AsRecorded(pair.Second))).Count();
            return alike == entries.Length && alike == events.Count ? null : $"its record, from which its status is read, differs from its events at event {alike + 1}.";
        }
        catch (Exception fault) when (fault is JsonException or NotSupportedException or KeyNotFoundException or InvalidCastException)
        {
            return $"its record cannot be compared with its events: {fault.Message}";
        }
    }

    /// <summary>Through today's classes, because a record that was written later than an event may spell out defaults that the event lacks.</summary>
    private static JsonElement AsRecorded(VesselEvent? entry) => JsonSerializer.SerializeToElement(entry is IHasWorkings detailed ? detailed.WithoutWorkings() : entry, StoredJson.Options);
}
