using Wolverine;

namespace SurveyLedger.Server.Commands;

/// <summary>A command on its way through Wolverine. It is public only because the generated handler names it.</summary>
public sealed class Submission
{
    internal Submission(Caller caller, ICommand command, Target target) => (Caller, Command, Target) = (caller, command, target);

    internal Caller Caller { get; }

    internal ICommand Command { get; }

    internal Target Target { get; }

    internal Repeatable? Repeatable { get; init; }

    /// <summary>Nothing is committed, so a number that was drawn goes back. A command on a vessel answers with its <see cref="Decision"/>.</summary>
    internal bool IsRehearsal { get; init; }

    /// <summary>Stands in for the server's clock while the demo's past is written.</summary>
    internal TimeProvider? Clock { get; init; }
}

/// <summary>The way in for every write, whether from the API, a page or the demo.</summary>
internal sealed class Ledger(IServiceScopeFactory scopes)
{
    public Task<Outcome> SubmitAsync(Caller caller, ICommand command, Target target = default, CancellationToken cancellation = default) =>
        SubmitAsync(new Submission(caller, command, target), cancellation);

    public async Task<Outcome> SubmitAsync(Submission submission, CancellationToken cancellation = default)
    {
        await using var scope = scopes.CreateAsyncScope();
        return await scope.ServiceProvider.GetRequiredService<IMessageBus>().InvokeAsync<Outcome>(submission, cancellation);
    }
}
