using System.CommandLine;
using SurveyLedger.Cli.Output;
using SurveyLedger.Domain.Calendar;
using SurveyLedger.Domain.Events;
using SurveyLedger.Domain.Vessels;
using SurveyLedger.Rules.Engine;
using SurveyLedger.Server.Http;
using SurveyLedger.Server.Registers;
using SurveyLedger.Server.Worklist;

namespace SurveyLedger.Cli.Commands;

internal static class DueCommand
{
    private enum Format { Table, Csv, Json }

    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A register, CSV or XLSX; - is standard input" };
        var asOf = new Option<string?>("--as-of") { Description = "The day to answer for, as YYYY-MM-DD; today in Vietnam unless given", HelpName = "DATE" };
        var format = Arguments.Format<Format>();
        var command = new Command("due", "Print what is open or overdue in a register file, the earliest limit first") { file, asOf, format };
        command.SetAction(async (parsed, cancellation) =>
        {
            var today = CivilDates.Of(TimeProvider.System.GetUtcNow());
            var day = parsed.GetValue(asOf) is not { } text ? today : CivilDates.FromIso(text) ?? throw new OperatorException($"--as-of must be a real date written YYYY-MM-DD, not {text}.");
            await using var stream = Arguments.Open(parsed.GetRequiredValue(file));
            var register = RegisterFile.Read(stream, CivilDates.Later(today, day), cancellation);
            if (register.Problems is [_, ..] problems)
            {
                return Exits.Fail(problems.Select(problem => problem.ToString()));
            }

            Warn(register, day);
            await PrintAsync(Due(register, day), parsed.Chosen<Format>(format), day, register.Rows.Count);
            return Exits.Success;
        });
        return command;
    }

    /// <summary>What the worklist would show if the file were imported.</summary>
    private static List<WorklistItem> Due(RegisterFile register, DateOnly asOf) =>
    [
        .. register.Rows.Select(row => row.Registration)
            .Where(vessel => vessel.CarriedOver!.KnownFrom() <= asOf)
            .SelectMany(vessel => WorkItem.Of(new Vessel(Guid.Empty, [new VesselRegistered(asOf, "", vessel)]))
                .Where(item => !item.IsDuty && item.OpensOn <= asOf)
                .Select(item => WorklistItem.Of(null, vessel.RegisterNumber, vessel.Name, item, asOf)))
            .OrderBy(item => item.LimitOn).ThenBy(item => Folding.RegisterKey(item.RegisterNumber), StringComparer.Ordinal),
    ];

    private static void Warn(RegisterFile register, DateOnly asOf)
    {
        if (register.IgnoredColumns is [_, ..] ignored)
        {
            Console.Error.WriteLine($"Ignored columns: {string.Join(", ", ignored)}");
        }

        if (register.Rows.Count(row => row.Dates.KnownFrom() > asOf) is > 0 and var unknown)
        {
            Console.Error.WriteLine($"Left out: {unknown} with a survey after {asOf.Iso()}, whose standing on that day the file does not show.");
        }
    }

    private static async Task PrintAsync(List<WorklistItem> items, Format format, DateOnly asOf, int vessels)
    {
        await using var output = Printing.Open();
        switch (format)
        {
            case Format.Json:
                output.Json(new Page<WorklistItem>(items, null));
                break;
            case Format.Csv:
                await WorklistTable.Of(items.ToAsyncEnumerable()).WriteCsvAsync(output);
                break;
            default:
                output.Table(
                    ["Number", "Name", "Survey", "Opens", "Due", "Limit", "State", "Clause"],
                    items.ConvertAll(item => new[]
                    {
                        item.RegisterNumber, item.Name, item.Kind, item.OpensOn.Iso(), item.DueOn?.Iso(), item.LimitOn?.Iso(), item.State.Word(),
                        item.Provisional ? $"{item.Clause} (provisional)" : item.Clause,
                    }));
                var overdue = items.Count(item => item.State == DueState.Overdue);
                await output.WriteLineAsync($"On {asOf.Iso()}: {overdue} overdue and {items.Count - overdue} open, among {vessels} vessels.");
                break;
        }
    }
}
