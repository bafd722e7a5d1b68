using System.Security.Cryptography;
using Microsoft.AspNetCore.WebUtilities;
using Npgsql;

namespace SurveyLedger.Server.Registers;

internal sealed record ImportQuery(bool DryRun = false);

internal sealed class ImportRoute : IFeature
{
    public const int LargestFileBytes = 256 << 20;

    /// <summary>Reads a file in its turn.</summary>
    public static async Task<ImportRegister> CommandAsync(HttpContext context, Stream file, bool dryRun)
    {
        await LargeRequests.WaitForTurnAsync(context, LargeBody.Register, file.Length);
        var today = CivilDates.Of(context.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow());
        return new ImportRegister(RegisterFile.Read(file, today, context.RequestAborted), dryRun);
    }

    public void MapApi(IEndpointRouteBuilder api)
    {
        api.MapCommand(typeof(ImportRegister), async (Query<ImportQuery> query, HttpContext context) =>
            {
                // A workbook must be read from its end, so a large body waits in a temporary file.
                context.LimitBody(LargestFileBytes);
                await using var file = new FileBufferingReadStream(context.Request.Body, memoryThreshold: 1 << 20);
                var hash = await SHA256.HashDataAsync(file, context.RequestAborted);
                file.Position = 0;
                await context.SubmitAsync(await CommandAsync(context, file, query.Value.DryRun), hash);
            })
            .Takes(typeof(Stream), "application/octet-stream");

        api.MapGet("imports/running", async (Query<Paging> query, Caller caller, NpgsqlDataSource database, CancellationToken cancellation) =>
                query.Value.PageOf((await ImportProgress.OfAsync(caller, database, cancellation)).AsEnumerable()))
            .For(Role.Approver)
            .Describe("ListRunningImports", "How far your imports have come, once their files have been read", "Registers");
    }
}
