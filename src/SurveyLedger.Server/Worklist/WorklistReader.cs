using System.Runtime.CompilerServices;
using Npgsql;
using SurveyLedger.Domain.Calendar;
using SurveyLedger.Server.Vessels;

namespace SurveyLedger.Server.Worklist;

/// <summary>Answers one question about the worklist from the stored dates. Nothing is written when midnight passes.</summary>
internal sealed class WorklistReader(WorklistQuery query, FleetFilter fleet, DateOnly asOf, NpgsqlDataSource database)
{
    /// <summary>Six months. The few items with a longer window have indexes of their own in <c>VesselIndexes.sql</c>.</summary>
    private const int LongestUsualWindowDays = 186;

    public DateOnly AsOf => asOf;

    /// <summary>The day by which an item must have opened; null if any will do.</summary>
    private DateOnly? OpenedBy => !query.Wants(DueState.Upcoming) ? asOf : query.WithinDays is { } days ? asOf.AddDays(days) : null;

    /// <exception cref="RefusedException"/>
    public static async Task<WorklistReader> OpenAsync(WorklistQuery query, Caller caller, NpgsqlDataSource database, TimeProvider clock, CancellationToken cancellation)
    {
        if (query.Kind?.FirstOrDefault(kind => !WorkItem.Kinds.Contains(kind)) is not null)
        {
            throw new RefusedException(Refusal.Malformed("kind", $"must be among {string.Join(", ", WorkItem.Kinds)}"));
        }

        var fleet = new FleetFilter(caller, await OfficeAsync(query.Office, caller, database, cancellation), query.OwnerId, query.Regime);
        var today = CivilDates.Of(clock.GetUtcNow());

        // The stored dates are those after the last known fact, so they answer for a past day only if nothing has taken effect since.
        if (query.AsOf < today
            && await database.QueryAsync(Sql.Of($"select 1 from fleet where last_fact_on > {query.AsOf}").Within(fleet).Add($"limit 1"), _ => true, cancellation) is [_])
        {
            throw new RefusedException(Refusal.ByRule("as-of-in-past", "The worklist is for today or later. For a past day, ask for a vessel's status.", field: "asOf"));
        }

        return new WorklistReader(query, fleet, query.AsOf ?? today, database);
    }

    /// <summary>The office that was asked for, or else a staff member's own. Null is every office.</summary>
    /// <exception cref="RefusedException"/>
    public static async Task<string?> OfficeAsync(string? asked, Caller caller, NpgsqlDataSource database, CancellationToken cancellation) =>
        asked is not null ? await FleetFilter.OfficeAsync(database, asked, cancellation) : caller.Roles.Any(role => role.IsStaff()) ? caller.Office : null;

    /// <summary>The earliest limit first.</summary>
    public async Task<Page<WorklistItem>> PageAsync(Paging paging, CancellationToken cancellation)
    {
        var after = paging.After<Key>();
        var sql = new Sql("""
            select item.vessel_id, fleet.register_number, fleet.name, kind, is_duty, opens_on, due_on, limit_on, clause, provisional, entry_id, text, sort_on, item.register_key, position
            from (select * from (
            """);
        void Scan(string start, FormattableString? stretch) => Matching(sql.Then(start))
            .AddIf(after is not null, $"and (sort_on, register_key, position) > ({after?.SortOn}, {after?.RegisterKey}, {after?.Position})")
            .Add(stretch ?? $"")
            .Add($"order by sort_on, register_key, position limit {paging.Limit + 1})");

        // In one scan, the last page would read through all that is not yet open to learn that there is no more.
        if (OpenedBy?.AddDays(LongestUsualWindowDays) is { } horizon)
        {
            Scan("(select * from worklist", $"and sort_on <= {horizon}");
            Scan($"union all (select * from (select * from worklist where sort_on - opens_on > {LongestUsualWindowDays}) long", $"and sort_on > {horizon}");
        }
        else
        {
            Scan("(select * from worklist", null);
        }

        sql.Add($") scans order by sort_on, register_key, position limit {paging.Limit + 1}) item")
            .Add($"join fleet on fleet.id = item.vessel_id order by sort_on, item.register_key, position");
        return paging.PageOf(await database.QueryAsync(sql, row => (Item(row), new Key(row.GetFieldValue<DateOnly>(12), row.GetString(13), row.GetInt32(14))), cancellation));
    }

    /// <summary>The same question as a heavy report, for a download.</summary>
    public async Task<WorklistReader> AsReportAsync(Replica replica, CancellationToken cancellation) => new(query, fleet, asOf, await replica.ForReportAsync(cancellation));

    /// <summary>Every item, read a page at a time.</summary>
    public async IAsyncEnumerable<WorklistItem> AllAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        for (var paging = new Paging { Limit = 1000 }; paging is not null;)
        {
            var page = await PageAsync(paging, cancellation);
            foreach (var item in page.Items)
            {
                yield return item;
            }

            paging = page.Next is null ? null : paging with { Cursor = page.Next };
        }
    }

    public async Task<WorklistCounts> CountAsync(CancellationToken cancellation)
    {
        var found = await TalliedAsync(cancellation) ?? await database.QueryAsync(
            Matching(Sql.Of($"select kind, due_state({asOf}, opens_on, limit_on, null), count(*)::integer from worklist")).Add($"group by 1, 2"), Count, cancellation);

        // Within a kind, in the order in which an item passes through the states.
        List<KindCount> counts =
        [
            .. found.Where(count => count.Count > 0 && query.Wants(count.State))
                .OrderBy(count => count.Kind, StringComparer.Ordinal).ThenBy(count => count.State switch { DueState.Upcoming => 0, DueState.Open => 1, _ => 2 }),
        ];
        int Sum(DueState state) => counts.Where(count => count.State == state).Sum(count => count.Count);
        return new WorklistCounts(asOf, Sum(DueState.Overdue), Sum(DueState.Open), Sum(DueState.Upcoming), counts.Sum(count => count.Count), counts);
    }

    private static KindCount Count(NpgsqlDataReader row) => new(row.GetString(0), Enum.Parse<DueState>(row.GetString(1), ignoreCase: true), row.GetInt32(2));

    /// <summary>Null if the tally cannot answer: it knows no owners, and only one day.</summary>
    private async Task<List<KindCount>?> TalliedAsync(CancellationToken cancellation)
    {
        if (!fleet.Caller.SeesFleet() || query is not { OwnerId: null, WithinDays: null })
        {
            return null;
        }

        var sums = OfKinds(Sql.Of($"select kind, state, sum(items)::integer from worklist_tally where state <> 'unlisted'").Within(fleet)).Add($"""
            group by 1, 2 union all select null, null, null
            where {asOf} is distinct from (select day from worklist_tally_day) or exists (select from worklist_tally where day is distinct from {asOf})
            """);
        var counts = await database.QueryAsync(sums, row => row.IsDBNull(0) ? null : Count(row), cancellation);
        return counts.Contains(null) ? null : [.. counts.OfType<KindCount>()];
    }

    private Sql OfKinds(Sql sql) => sql
        .AddIf(query.Kind is not null, $"and kind = any({query.Kind?.ToArray()})")
        .AddIf(query is { Kind: null, Duties: false }, $"and not is_duty");

    private Sql Matching(Sql sql)
    {
        var (overdue, open, upcoming) = (query.Wants(DueState.Overdue), query.Wants(DueState.Open), query.Wants(DueState.Upcoming));
        return OfKinds(sql.Add($"where (listed_from is null or listed_from <= {asOf})").Within(fleet))
            .AddIf(OpenedBy is not null, $"and opens_on <= {OpenedBy}")
            .AddIf(!overdue, $"and (sort_on >= {asOf} or limit_on is null)")
            .AddIf(!open && !upcoming, $"and sort_on < {asOf} and limit_on is not null")
            .AddIf(!open && upcoming, $"and (opens_on > {asOf} or limit_on < {asOf})");
    }

    private WorklistItem Item(NpgsqlDataReader row) => WorklistItem.Of(
        row.GetGuid(0), row.GetString(1), row.GetString(2),
        new WorkItem(
            row.GetString(3), row.GetBoolean(4), row.GetFieldValue<DateOnly>(5), row.GetFieldValue<DateOnly?>(6), row.GetFieldValue<DateOnly?>(7), row.GetString(8), row.GetBoolean(9),
            null, row.GetFieldValue<Guid?>(10), row.TextOrNull(11)),
        asOf);

    private sealed record Key(DateOnly SortOn, string RegisterKey, int Position);
}
