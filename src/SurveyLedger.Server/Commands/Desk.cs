using System.Diagnostics;
using Marten;
using Microsoft.AspNetCore.DataProtection;
using Npgsql;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Commands;

/// <summary>
/// What every command goes through, so that none can forget it: the role check, the idempotency key, and one transaction that
/// stores all or nothing. It is public only because Wolverine's generated handler names it.
/// </summary>
public sealed class Desk(IDocumentStore store, NpgsqlDataSource database, IDataProtectionProvider protection, TimeProvider clock)
{
    private readonly Repeats repeats = new(protection);

    internal async Task<Outcome> ProcessAsync(Submission submission, CancellationToken cancellation)
    {
        var name = submission.Command.GetType().Name;
        Activity.Current?.SetTag("surveyledger.command", name);
        Outcome outcome;
        try
        {
            outcome = await TransactAsync(submission, cancellation);
        }
        catch (Exception failure) when (Failures.Explain(failure) is { } refusals)
        {
            outcome = Outcome.Refused(refusals);
        }

        Telemetry.Commands.Add(submission.IsRehearsal ? 0 : 1, new("command", name), new("status", outcome.Status));
        return outcome;
    }

    private async Task<Outcome> TransactAsync(Submission submission, CancellationToken cancellation)
    {
        var roles = PostAttribute.Of(submission.Command.GetType()).Roles;
        if (submission.Caller.ActingAs(roles) is not { } actor)
        {
            return Outcome.Refused(Roles.Needed(roles));
        }

        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await using var work = new Work(store, transaction, submission.Caller, actor, submission.Target, submission.Clock ?? clock, cancellation)
        {
            IsRehearsal = submission.IsRehearsal,
        };
        if (submission.Repeatable is { } request && await repeats.FirstAnswerAsync(work, request) is { } first)
        {
            return first;
        }

        var outcome = await submission.Command.ExecuteAsync(work);
        if (outcome.Succeeded && !submission.IsRehearsal)
        {
            await work.FlushAsync();
            if (submission.Repeatable is not null)
            {
                await repeats.RememberAsync(work, submission.Repeatable, outcome);
            }

            await transaction.CommitAsync(cancellation);
            Telemetry.Events.Add(work.EventCount);
        }

        return outcome;
    }
}
