using Npgsql;
using SurveyLedger.Proofs;
using SurveyLedger.Server.Exports;

namespace SurveyLedger.Server.Audit;

/// <summary>Who did what, and when, across the fleet.</summary>
internal sealed class EntryRoutes : IFeature
{
    public void MapApi(IEndpointRouteBuilder api)
    {
        var audit = api.MapGroup("audit").For(Role.Regulator);
        audit.MapGet("entries", (Query<AuditQuery> query, HttpContext context) => ListAsync(query.Value.Within(null), "entries", context))
            .Produces<Page<AuditEntry>>()
            .Describe("ListAuditEntries", "Every event of every stream, in the order of the log", LogRoutes.Tag);

        audit.MapGet("reports", (Query<Paging> query) => query.Value.PageOf(Report.All)).Describe("ListAuditReports", "The ready-made reports", LogRoutes.Tag);

        audit.MapGet("reports/{reportId}", (string reportId, Query<AuditQuery> query, HttpContext context) =>
                ListAsync(query.Value.Within(Report.All.FirstOrDefault(report => report.Id == reportId) ?? throw new RefusedException(Refusal.NotFound("report"))), reportId, context))
            .Produces<Page<AuditEntry>>()
            .Describe("GetAuditReport", "The entries of one report", LogRoutes.Tag);

        audit.MapGet("reports/approvals/by-person", CountAsync)
            .Produces<Page<ApprovalCount>>()
            .Describe("CountApprovals", "How many approvals of each type each person gave", LogRoutes.Tag);
    }

    public static async Task<IResult> ListAsync(AuditQuery query, string name, HttpContext context)
    {
        var entries = await OpenAsync(query, context, heavy: query.Format != AuditFormat.Json);
        return query.Format == AuditFormat.Json ? Results.Ok(await entries.PageAsync(query, context.RequestAborted)) : Download(query, name, new Table(
            ["index", "recorded_at", "effective_on", "days_back", "type", "kind", "register_number", "vessel_name", "actor_name", "actor_role", "actor_office", "actor_id",
                "stream_id", "version", "data"],
            entries.AllAsync(context.RequestAborted).Select(entry => new object?[]
            {
                entry.Index, entry.RecordedAt, entry.EffectiveOn, entry.DaysBack, entry.Type, entry.Data.TextOf("kind"), entry.RegisterNumber, entry.VesselName, entry.Actor.Name,
                entry.Actor.Role, entry.Actor.Office, entry.Actor.Id.ToString(), entry.StreamId.ToString(), entry.Version, new CanonicalJson().Value(entry.Data).ToString(),
            })));
    }

    public static async Task<IResult> CountAsync(Query<AuditQuery> query, HttpContext context)
    {
        var counts = await (await OpenAsync(query.Value.Within(Report.Approvals), context, heavy: true)).CountByPersonAsync(context.RequestAborted);
        return query.Value.Format == AuditFormat.Json ? Results.Ok(query.Value.PageOf(counts.AsEnumerable())) : Download(query.Value, "approvals-by-person", new Table(
            ["actor_name", "actor_office", "type", "count", "first_on", "last_on", "actor_id"],
            counts.Select(count => new object?[] { count.Name, count.Office, count.Type, count.Count, count.FirstOn, count.LastOn, count.ActorId.ToString() }).ToAsyncEnumerable()));
    }

    /// <param name="heavy">It will read all that matches, and not one page.</param>
    public static async Task<AuditEntries> OpenAsync(AuditQuery query, HttpContext context, bool heavy = false)
    {
        var (services, cancellation) = (context.RequestServices, context.RequestAborted);
        await services.GetRequiredService<Sealer>().CatchUpAsync(cancellation);
        return await AuditEntries.OpenAsync(
            query, heavy ? await services.GetRequiredService<Replica>().ForReportAsync(cancellation) : services.GetRequiredService<NpgsqlDataSource>(), cancellation);
    }

    private static IResult Download(AuditQuery query, string name, Table table) => table.Download($"audit-{name}", query.Format == AuditFormat.Csv ? TableFormat.Csv : TableFormat.Xlsx);
}
