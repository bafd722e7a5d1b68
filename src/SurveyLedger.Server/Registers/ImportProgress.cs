using System.Globalization;
using Npgsql;

namespace SurveyLedger.Server.Registers;

internal enum ImportStage
{
    /// <summary>The rows are being compared with the ledger.</summary>
    Checking,
    Adding,
}

/// <summary>
/// How far a running import has come, in rows. It stands as the name of the import's connection, where every node can see it before the
/// transaction commits, and from where it goes however the import ends.
/// </summary>
internal sealed record ImportProgress(ImportStage Stage, int Done, int Total)
{
    /// <summary>PostgreSQL keeps 63 characters of the name, which a million rows just fit.</summary>
    public static Task ReportAsync(Work work, ImportStage stage, int done, int total) =>
        work.QueryAsync($"select set_config('application_name', {FormattableString.Invariant($"{Prefix(work.Caller)}{(int)stage} {done} {total}")}, true)", _ => true);

    public static Task<List<ImportProgress>> OfAsync(Caller caller, NpgsqlDataSource database, CancellationToken cancellation) => database.QueryAsync(
        Sql.Of($"""
            select application_name from pg_stat_activity
            where datname = current_database() and usename = session_user and starts_with(application_name, {Prefix(caller)}) order by xact_start
            """),
        row => Parse(row.GetString(0)), cancellation);

    private static ImportProgress Parse(string name)
    {
        var figures = Array.ConvertAll(name.Split(' ')[2..], figure => int.Parse(figure, CultureInfo.InvariantCulture));
        return new ImportProgress((ImportStage)figures[0], figures[1], figures[2]);
    }

    private static string Prefix(Caller caller) => $"import {caller.Id:N} ";
}
