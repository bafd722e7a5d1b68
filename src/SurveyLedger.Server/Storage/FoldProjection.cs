using JasperFx.Events;
using Marten;
using Marten.Events.Aggregation;

namespace SurveyLedger.Server.Storage;

/// <summary>A projection as a rebuild or a bulk load needs it, whatever its record.</summary>
internal interface IFold
{
    Type RecordType { get; }

    string TableIn(IDocumentStore store);

    /// <summary>Null if none of the stream's events is for this projection.</summary>
    object? Fold(Guid streamId, IEnumerable<IEvent> events);
}

/// <summary>A record of one stream, folded from the stored events that derive from <typeparamref name="TEvent"/>.</summary>
internal abstract class FoldProjection<TRecord, TEvent> : SingleStreamProjection<TRecord, Guid>, IFold where TRecord : class
{
    protected FoldProjection()
    {
        Name = typeof(TRecord).Name;

        // Naming the types also keeps out the tombstones that a failed save can leave.
        foreach (var type in StoredJson.EventNames.Keys.Where(type => type.IsAssignableTo(typeof(TEvent))))
        {
            IncludeType(type);
        }
    }

    public Type RecordType => typeof(TRecord);

    public string TableIn(IDocumentStore store) => store.Options.Schema.For<TRecord>();

    public object? Fold(Guid streamId, IEnumerable<IEvent> events) =>
        events.Where(stored => stored.Data is TEvent).Aggregate((TRecord?)null, (record, stored) => Evolve(record, streamId, stored));
}
