using Marten;
using Npgsql;
using SurveyLedger.Server.Exports;
using SurveyLedger.Server.Reminders;

namespace SurveyLedger.Server.Worklist;

internal sealed class WorklistRoutes : IFeature
{
    private const string Tag = "Worklist";

    public void AddServices(WebApplicationBuilder builder, Hosting.LedgerOptions options) =>
        builder.Services.AddSingleton<WorklistTally>().AddHostedService(services => services.GetRequiredService<WorklistTally>());

    public void MapApi(IEndpointRouteBuilder api)
    {
        api.MapGet("worklist", ListAsync)
            .Produces<Page<WorklistItem>>()
            .Describe("GetWorklist", "Surveys and recommendations that are overdue, open or coming, the earliest limit first", Tag);

        api.MapGet("worklist/counts", async (Query<WorklistQuery> query, Caller caller, NpgsqlDataSource database, TimeProvider clock, CancellationToken cancellation) =>
                await (await WorklistReader.OpenAsync(query.Value, caller, database, clock, cancellation)).CountAsync(cancellation))
            .Describe("CountWorklist", "How many items the same question has, by state and kind", Tag);
    }

    private static async Task<IResult> ListAsync(
        Query<WorklistQuery> query, Caller caller, NpgsqlDataSource database, Replica replica, IQuerySession session, TimeProvider clock, CancellationToken cancellation)
    {
        var reader = await WorklistReader.OpenAsync(query.Value, caller, database, clock, cancellation);
        reader = query.Value.Format == WorklistFormat.Json ? reader : await reader.AsReportAsync(replica, cancellation);
        return query.Value.Format switch
        {
            WorklistFormat.Json => Results.Ok(await reader.PageAsync(query.Value, cancellation)),
            WorklistFormat.Ics => WorklistCalendar
                .Of(reader.AllAsync(cancellation), (await Preferences.OfAsync(session, caller.Id, cancellation)).Language)
                .Download($"worklist-{reader.AsOf.Iso()}", clock.GetUtcNow()),
            var format => WorklistTable.Of(reader.AllAsync(cancellation)).Download($"worklist-{reader.AsOf.Iso()}", format == WorklistFormat.Csv ? TableFormat.Csv : TableFormat.Xlsx),
        };
    }
}
