using System.Diagnostics;
using System.Text;
using SurveyLedger.Domain;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>Clients that each send their next request, about a vessel picked at random, as soon as the last is answered.</summary>
internal sealed class HttpLoad(BenchLedger ledger, IReadOnlyList<(Guid Id, BenchOffice Office)> fleet)
{
    public const int Clients = 8;

    private static readonly string Recommendation = $$"""{"text":"Sơn lại vạch mớn nước","raisedOn":"{{MadeUpFleet.Today.Iso()}}","dueOn":"{{MadeUpFleet.Today.AddDays(90).Iso()}}"}""";
    private static readonly string Report = $$"""{"kind":"occasional","completedOn":"{{MadeUpFleet.Today.Iso()}}"}""";

    public static async Task<HttpLoad> OnAsync(BenchLedger ledger)
    {
        var offices = ledger.Staff.Offices.ToDictionary(office => office.Code);
        return new HttpLoad(ledger, await ledger.Database.QueryAsync(new Sql("select id, office from fleet"), row => (row.GetGuid(0), offices[row.GetString(1)]), default));
    }

    public Task<double> StatusesPerSecondAsync(TimeSpan time) => RateAsync(time, (client, id, office) => client.Send(office.Surveyor.Token, $"vessels/{id}/status"));

    public Task<double> RecommendationsPerSecondAsync(TimeSpan time) =>
        RateAsync(time, (client, id, office) => client.Send(office.Surveyor.Token, $"vessels/{id}/recommendations", Recommendation));

    /// <summary>A report and its approval are two commands.</summary>
    public async Task<double> SurveyCommandsPerSecondAsync(TimeSpan time) => 2 * await RateAsync(time, (client, id, office) =>
    {
        var created = client.Send(office.Surveyor.Token, $"vessels/{id}/surveys", Report);
        var report = Encoding.UTF8.GetString(created.Slice(created.IndexOf("{\"id\":\""u8) + 7, 36));
        client.Send(office.Approver.Token, $"vessels/{id}/surveys/{report}/approval", "{}");
    });

    /// <summary>The least that a command can be: one short event, and one short record.</summary>
    public Task<double> OwnersPerSecondAsync(TimeSpan time) => RateAsync(time, (client, id, office) => client.Send(office.Surveyor.Token, "owners", $$"""{"name":"Chủ tàu Mẫu {{id}}"}"""));

    private async Task<double> RateAsync(TimeSpan time, Action<LoadClient, Guid, BenchOffice> send)
    {
        var clock = Stopwatch.StartNew();
        int Run()
        {
            using var client = new LoadClient(ledger.Api);
            var count = 0;
            for (; clock.Elapsed < time; count++)
            {
                var (id, office) = fleet[Random.Shared.Next(fleet.Count)];
                send(client, id, office);
            }

            return count;
        }

        var counts = await Task.WhenAll(Enumerable.Range(0, Clients).Select(_ => Task.Factory.StartNew(Run, default, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        return counts.Sum() / clock.Elapsed.TotalSeconds;
    }
}
