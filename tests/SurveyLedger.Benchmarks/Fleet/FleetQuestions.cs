using System.Diagnostics;
using SurveyLedger.Domain;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Benchmarks.Fleet;

/// <param name="Path">Of the request with that number.</param>
internal sealed record Question(string Name, Func<int, string> Path);

/// <summary>What a regulator asks about the whole fleet, and about one office.</summary>
internal static class FleetQuestions
{
    private const int WarmUp = 100, Samples = 400, PageSize = 100;

    public static async Task<List<Question>> OfAsync(BenchLedger ledger)
    {
        var offices = ledger.Staff.Offices;
        var vessels = await ledger.Database.QueryAsync(
            new Sql($"select id, register_number, name from fleet order by md5(register_key) limit {WarmUp + Samples}"),
            row => (Id: row.GetGuid(0), Number: row.GetString(1), Name: Folding.Plain(row.GetString(2))), default);
        var (lastOfAll, lastOfOffice) = (await LastPageAsync(ledger, "worklist?office=*"), await LastPageAsync(ledger, $"worklist?office={offices[0].Code}"));
        string Day(int number) => MadeUpFleet.Today.AddDays(-1 - (number % Histories.DaysOfEntry)).Iso();
        return
        [
            new("Worklist, first page", _ => "worklist"),
            new("Worklist, last page", _ => lastOfAll),
            new("An office's worklist, first page", number => $"worklist?office={offices[number % offices.Count].Code}"),
            new("An office's worklist, last page", _ => lastOfOffice),
            new("Counts", _ => "worklist/counts"),
            new("An office's counts", number => $"worklist/counts?office={offices[number % offices.Count].Code}"),
            new("Search by register number", number => $"vessels?q={vessels[number].Number}"),
            new("Search by a word of the name", number => $"vessels?q={vessels[number].Name.Split(' ')[0]}"),
            new("Search by the whole name", number => $"vessels?q={vessels[number].Name}"),
            new("Audit entries of a vessel", number => $"audit/entries?vesselId={vessels[number].Id}"),
            new("Audit entries of a person, by type", number => $"audit/entries?actorId={offices[number % offices.Count].Approver.Actor.Id}&type=surveyApproved"),
            new("Audit entries of a day", number => $"audit/entries?from={Day(number)}&to={Day(number)}"),
        ];
    }

    /// <summary>The 95th percentile in milliseconds for each ledger. They are asked in turn, so that a slow moment of the machine falls on both.</summary>
    public static async Task<double[]> TimeAsync(params (BenchLedger Ledger, Question Question)[] asked)
    {
        var times = Array.ConvertAll(asked, _ => new List<double>());
        for (var number = 0; number < WarmUp + Samples; number++)
        {
            foreach (var ((ledger, question), taken) in asked.Zip(times))
            {
                var start = Stopwatch.GetTimestamp();
                await ledger.SendAsync(ledger.Staff.Regulator.Token, question.Path(number));
                taken.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }

        return Array.ConvertAll(times, taken => taken.Skip(WarmUp).Order().ElementAt(Samples * 95 / 100));
    }

    /// <summary>The address of the page that holds the list's last items.</summary>
    private static async Task<string> LastPageAsync(BenchLedger ledger, string list)
    {
        async Task<(int Count, string? Next)> PageAsync(string? cursor, int limit) =>
            await ledger.AskAsync(ledger.Staff.Regulator.Token, $"{list}&cursor={cursor}&limit={limit}") is var page ? (page["items"]!.AsArray().Count, (string?)page["next"]) : default;

        string? after = null;
        var total = (int)(await ledger.AskAsync(ledger.Staff.Regulator.Token, list.Replace("worklist", "worklist/counts", StringComparison.Ordinal)))["total"]!;
        for (var before = total - PageSize; before > 0; before -= 1000)
        {
            after = (await PageAsync(after, Math.Min(before, 1000))).Next;
        }

        return await PageAsync(after, PageSize) == (Math.Min(total, PageSize), null)
            ? $"{list}&cursor={after}"
            : throw new InvalidOperationException($"{list} does not hold the {total} items that were counted.");
    }
}
