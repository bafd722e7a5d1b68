using System.Diagnostics;
using JasperFx.Events;
using Marten;
using Npgsql;

namespace SurveyLedger.Server.Commands;

/// <summary>One command's transaction. Every event that it stores carries the actor and the time of recording.</summary>
internal sealed class Work(
    IDocumentStore store, NpgsqlTransaction transaction, Caller caller, Actor actor, Target target, TimeProvider clock, CancellationToken cancellation)
    : IAsyncDisposable
{
    private IDocumentSession? session;

    public Caller Caller => caller;

    public Actor Actor => actor;

    public Target Target => target;

    public CancellationToken Cancellation => cancellation;

    public NpgsqlConnection Connection => transaction.Connection!;

    /// <inheritdoc cref="Submission.IsRehearsal"/>
    public bool IsRehearsal { get; init; }

    public int EventCount { get; private set; }

    /// <summary>To the microsecond, as PostgreSQL keeps it, so that a recorded time given back as <c>knownAt</c> includes its own event.</summary>
    public DateTimeOffset Now => new(clock.GetUtcNow().UtcTicks / TimeSpan.TicksPerMicrosecond * TimeSpan.TicksPerMicrosecond, TimeSpan.Zero);

    public DateOnly Today => CivilDates.Of(Now);

    public IDocumentSession Session => session ??= OpenSession();

    public void Start<TRecord>(Guid streamId, params IEnumerable<object> events) where TRecord : class => Session.Events.StartStream<TRecord>(streamId, Stamp(events, Now));

    /// <summary>The same for very many streams, which are written at once and not with the rest.</summary>
    /// <param name="streams">Read on another thread, a batch ahead of what is written.</param>
    /// <param name="written">Told how many streams have been written so far.</param>
    public async Task StartManyAsync(IEnumerable<(Guid Id, IEnumerable<object> Events)> streams, Func<int, Task> written)
    {
        var now = Now;
        EventCount += await new StreamLoader(store, Connection, cancellation).LoadAsync(
            streams.Select(stream => new NewStream(stream.Id, [.. stream.Events.Select(data => new NewEvent(data, actor, now))])), written);
    }

    /// <summary>Loads a stream's record, and keeps other writers waiting until this transaction ends.</summary>
    /// <exception cref="RefusedException">The id is all zeros, which Marten would take for a fault of ours.</exception>
    public Task<IEventStream<TRecord>> LockStreamAsync<TRecord>(Guid streamId) where TRecord : class => streamId == Guid.Empty
        ? throw new RefusedException(Refusal.NotFound("record"))
        : Session.Events.FetchForExclusiveWriting<TRecord>(streamId, cancellation);

    /// <param name="after">When the stream was last written. Recorded times rise within a stream even if a clock steps back.</param>
    public void Append<TRecord>(IEventStream<TRecord> stream, IEnumerable<object> events, DateTimeOffset after = default) where TRecord : class =>
        stream.AppendMany(Stamp(events, Now is var now && now > after ? now : after.AddMicroseconds(1)));

    /// <summary>Holds a name, such as a register number, until this transaction ends.</summary>
    public Task LockAsync(string name) => Connection.ExecuteAsync(Sql.Of($"select pg_advisory_xact_lock(hashtextextended({name}, 0))"), cancellation);

    /// <summary>Keeps out only those who want <see cref="LockAsync"/> on the same name.</summary>
    public Task ShareLockAsync(string name) => Connection.ExecuteAsync(Sql.Of($"select pg_advisory_xact_lock_shared(hashtextextended({name}, 0))"), cancellation);

    public Task<List<T>> QueryAsync<T>(FormattableString sql, Func<NpgsqlDataReader, T> read) => Connection.QueryAsync(Sql.Of(sql), read, cancellation);

    /// <summary>Writes what is pending, without committing, and frees its memory. A long command calls this between batches.</summary>
    public async Task FlushAsync()
    {
        if (session is not null)
        {
            await session.SaveChangesAsync(cancellation);
            await DisposeAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (session is not null)
        {
            await session.DisposeAsync();
            session = null;
        }
    }

    private IDocumentSession OpenSession()
    {
        var opened = store.LightweightSession(Marten.Services.SessionOptions.ForTransaction(transaction));
        opened.CorrelationId = Activity.Current?.TraceId.ToString();
        actor.Sign(opened);
        return opened;
    }

    private object[] Stamp(IEnumerable<object> events, DateTimeOffset at)
    {
        object[] stamped =
        [
            .. events.Select(data =>
            {
                var envelope = Session.Events.BuildEvent(actor.Signed(data));
                envelope.Timestamp = at;
                return envelope;
            }),
        ];
        EventCount += stamped.Length;
        return stamped;
    }
}
