using System.Globalization;
using System.Runtime.CompilerServices;
using Npgsql;
using SurveyLedger.Domain.Regimes;
using SurveyLedger.Server.Exports;
using SurveyLedger.Server.Vessels;
using SurveyLedger.Server.Worklist;

namespace SurveyLedger.Server.Registers;

/// <param name="Office">A staff member's own, unless given; <c>*</c> is every office.</param>
internal sealed record RegisterQuery(TableFormat Format = TableFormat.Csv, string? Office = null, Guid? OwnerId = null, RegimeId? Regime = null);

/// <summary>The vessels in service, as a file that an import reads.</summary>
internal sealed class RegisterExport : IFeature
{
    private const int BatchSize = 500;
    private static readonly Column[] Columns = Enum.GetValues<Column>();

    public void MapApi(IEndpointRouteBuilder api) => api
        .MapGet("register", (Query<RegisterQuery> query, Caller caller, Replica replica, TimeProvider clock, CancellationToken cancellation) =>
            DownloadAsync(query.Value, caller, replica, clock, cancellation))
        .Describe("ExportRegister", "The vessels in service as CSV or XLSX, in the columns that an import reads", "Registers");

    /// <exception cref="RefusedException"/>
    public static async Task<IResult> DownloadAsync(RegisterQuery query, Caller caller, Replica replica, TimeProvider clock, CancellationToken cancellation)
    {
        var database = await replica.ForReportAsync(cancellation);
        var fleet = new FleetFilter(caller, await WorklistReader.OfficeAsync(query.Office, caller, database, cancellation), query.OwnerId, query.Regime);
        var today = CivilDates.Of(clock.GetUtcNow());
        var rows = VesselsAsync(fleet, database, cancellation)
            .Select(vessel => ExportedVessel.Of(vessel, today))
            .OfType<ExportedVessel>()
            .Select(object?[] (vessel) => [.. Columns.Select(column => Readable(CellOf(vessel.Row, column), query.Format)), string.Join(' ', vessel.NotCarried)]);
        return new Table([.. Columns.Select(column => Headings.Names[column][0]), "not_carried"], rows).Download($"register-{today.Iso()}", query.Format);
    }

    private static async IAsyncEnumerable<Vessel> VesselsAsync(FleetFilter fleet, NpgsqlDataSource database, [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (var after = ""; after is not null;)
        {
            var sql = Sql.Of($"select data, register_key from fleet join mt_doc_vessel using (id) where register_key > {after}").Within(fleet).Add($"order by register_key limit {BatchSize}");
            var batch = await database.QueryAsync(sql, row => (Record: row.Stored<VesselRecord>(0), Key: row.GetString(1)), cancellation);
            foreach (var vessel in batch.Select(each => each.Record.AsVessel()).Where(fleet.Caller.Sees))
            {
                yield return vessel;
            }

            after = batch.Count == BatchSize ? batch[^1].Key : null;
        }
    }

    private static object? CellOf(Registration row, Column column) => column switch
    {
        Column.RegisterNumber => row.RegisterNumber,
        _ => Contradictions.Compared.Where(compared => compared.Column == column).Select(compared => compared.Value(row)).FirstOrDefault(value => value is not null),
    };

    /// <summary>An import refuses 7.355 in text, which could be thousands, and a date cell so early that it could be a bare year.</summary>
    private static object? Readable(object? cell, TableFormat format) => cell switch
    {
        double number when format == TableFormat.Csv && number.ToString("0.#########", CultureInfo.InvariantCulture) is var digits =>
            digits is [.., '.', _, _, _] ? digits + "0" : digits,
        DateOnly { Year: <= 1910 } date => date.Iso(),
        _ => cell,
    };
}
