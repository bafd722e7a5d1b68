using System.Text.Json;
using JasperFx.Events;
using Marten;
using Npgsql;
using NpgsqlTypes;

namespace SurveyLedger.Server.Storage;

/// <summary>A stream's record, as a row of its projection's table.</summary>
internal sealed record RecordRow(IFold Fold, Guid Id, long Version, byte[] Json);

/// <summary>The store's projections, run over many streams without a session.</summary>
internal sealed class Folds(IDocumentStore store)
{
    public IReadOnlyList<IFold> All { get; } = [.. ((StoreOptions)store.Options).Projections.All.OfType<IFold>()];

    public string TableOf(IFold fold) => fold.TableIn(store);

    /// <param name="events">The whole stream, in order.</param>
    public List<RecordRow> RecordsOf(Guid streamId, IEnumerable<(object Data, DateTimeOffset At)> events)
    {
        List<IEvent> stored = [.. events.Select((each, index) => new Event<object>(each.Data) { StreamId = streamId, Version = index + 1, Timestamp = each.At })];
        return
        [
            .. from fold in All
               let record = fold.Fold(streamId, stored)
               where record is not null
               select new RecordRow(fold, streamId, stored.Count, JsonSerializer.SerializeToUtf8Bytes(record, fold.RecordType, StoredJson.Options)),
        ];
    }

    /// <summary>Adds records that are not there yet. The tables' triggers make their copies.</summary>
    public async Task InsertAsync(NpgsqlConnection connection, IEnumerable<RecordRow> records, CancellationToken cancellation)
    {
        foreach (var rows in records.GroupBy(record => record.Fold))
        {
            await using var copy = await connection.BeginBinaryImportAsync($"copy {TableOf(rows.Key)} (id, mt_version, mt_dotnet_type, data) from stdin (format binary)", cancellation);
            foreach (var row in rows)
            {
                await copy.StartRowAsync(cancellation);
                await copy.WriteAsync(row.Id, cancellation);
                await copy.WriteAsync(row.Version, cancellation);
                await copy.WriteAsync(rows.Key.RecordType.FullName, cancellation);
                await copy.WriteAsync(row.Json, NpgsqlDbType.Jsonb, cancellation);
            }

            await copy.CompleteAsync(cancellation);
        }
    }
}
