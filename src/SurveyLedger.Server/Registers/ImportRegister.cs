using Marten;
using SurveyLedger.Server.Editions;
using SurveyLedger.Server.Vessels;

namespace SurveyLedger.Server.Registers;

/// <param name="Added">In a dry run, how many would be.</param>
internal sealed record ImportAnswer(int Added, int Unchanged, IReadOnlyList<string> IgnoredColumns, IReadOnlyList<RegisterProblem> Problems, bool DryRun);

/// <summary>Problem details that also have the fields of an import's answer.</summary>
internal sealed record ImportRefused(int Unchanged, IReadOnlyList<string> IgnoredColumns, IReadOnlyList<RegisterProblem> Problems) : Problem(
    Of(Refusal.ByRule("register-has-problems", $"The file has {Problems.Count} {(Problems.Count == 1 ? "problem" : "problems")}, and nothing was stored. The first: {Problems[0]}")))
{
    public int Added { get; }
}

[Post("imports", "Import a register file, CSV or XLSX, into your office: all of it or nothing", Role.Approver, Answer = typeof(ImportAnswer), Status = StatusCodes.Status200OK, OwnBody = true)]
internal sealed record ImportRegister(RegisterFile File, bool DryRun) : ICommand
{
    private const int BatchSize = 1000;

    public async Task<Outcome> ExecuteAsync(Work work)
    {
        if (!DryRun)
        {
            await work.LockAsync(Fleet.Lock);
        }

        var (fresh, problems) = await CompareAsync(work);
        var owners = await MatchOwnersAsync(work, fresh, problems);
        var unchanged = File.Rows.Count - fresh.Count - problems.Select(problem => (problem.Sheet, problem.Row)).Distinct().Count();
        if (problems.Count + File.Problems.Count > 0)
        {
            List<RegisterProblem> all = [.. File.Problems.Concat(problems).OrderBy(problem => problem.Sheet, StringComparer.Ordinal).ThenBy(problem => problem.Row)];
            return new Outcome(StatusCodes.Status422UnprocessableEntity, new ImportRefused(unchanged, File.IgnoredColumns, all));
        }

        if (!DryRun)
        {
            await AddAsync(work, fresh, owners);
        }

        return new Outcome(StatusCodes.Status200OK, new ImportAnswer(fresh.Count, unchanged, File.IgnoredColumns, [], DryRun));
    }

    /// <summary>Parts the rows that are new from those that the ledger has, and finds where the latter disagree with it.</summary>
    private async Task<(List<RegisterRow> Fresh, List<RegisterProblem> Problems)> CompareAsync(Work work)
    {
        var (fresh, problems) = (new List<RegisterRow>(), new List<RegisterProblem>());
        foreach (var (index, batch) in File.Rows.Chunk(BatchSize).Index())
        {
            await ImportProgress.ReportAsync(work, ImportStage.Checking, index * BatchSize, File.Rows.Count);
            var keys = Array.ConvertAll(batch, row => Folding.RegisterKey(row.RegisterNumber));
            var ids = (await work.QueryAsync($"select register_key, id from fleet where register_key = any({keys})", row => (row.GetString(0), row.GetGuid(1)))).ToDictionary();
            var known = (ids.Count == 0 ? [] : await work.Session.LoadManyAsync<VesselRecord>(work.Cancellation, ids.Values)).ToDictionary(record => record.Id);
            foreach (var (row, key) in batch.Zip(keys))
            {
                if (ids.TryGetValue(key, out var id))
                {
                    problems.AddRange(Contradictions.Between(row, known[id].AsVessel(), work.Actor.Office!));
                }
                else
                {
                    fresh.Add(row);
                }
            }
        }

        return (fresh, problems);
    }

    /// <summary>Finds the owners that the ledger has. A row whose owner's name fits several is a problem, and is taken off the list.</summary>
    private static async Task<Dictionary<string, OwnerRef>> MatchOwnersAsync(Work work, List<RegisterRow> fresh, List<RegisterProblem> problems)
    {
        var names = fresh.Select(OwnerKey).OfType<string>().Distinct().ToArray();
        var found = (await work.QueryAsync(
                $"select data ->> 'nameKey', id, data ->> 'name' from mt_doc_owner where data ->> 'nameKey' = any({names})",
                row => (Key: row.GetString(0), Owner: new OwnerRef(row.GetGuid(1), row.GetString(2)))))
            .ToLookup(each => each.Key, each => each.Owner);
        bool Ambiguous(RegisterRow row) => OwnerKey(row) is { } key && found[key].Count() > 1;
        problems.AddRange(fresh.Where(Ambiguous).Select(row => row.Problem(Column.Owner, "Several owners have this name. Leave the cell empty, and record the vessel's owner afterwards.")));
        fresh.RemoveAll(Ambiguous);
        return found.ToDictionary(owners => owners.Key, owners => owners.First());
    }

    private static async Task AddAsync(Work work, List<RegisterRow> fresh, Dictionary<string, OwnerRef> owners)
    {
        var editions = await AddedEdition.AllAsync(work.Session, work.Cancellation);
        List<OwnerRef> newOwners = [];
        foreach (var row in fresh)
        {
            if (OwnerKey(row) is { } key && !owners.ContainsKey(key))
            {
                newOwners.Add(owners[key] = new OwnerRef(Guid.CreateVersion7(), row.OwnerName!));
            }
        }

        IEnumerable<object> Opening(RegisterRow row)
        {
            var vessel = row.Registration with { Owner = OwnerKey(row) is { } key ? owners[key] : null };
            var applied = editions.For(vessel);
            return Fleet.Opening(work, Registrations.WithCertificates(vessel, applied, []), applied);
        }

        await ImportProgress.ReportAsync(work, ImportStage.Adding, 0, fresh.Count);

        // Rows that reach an index in its order are added at its end, without a search.
        var ids = fresh.ConvertAll(_ => Guid.CreateVersion7());
        ids.Sort();
        var vessels = fresh.OrderBy(row => Folding.RegisterKey(row.RegisterNumber), StringComparer.Ordinal).Zip(ids, (row, id) => (id, Opening(row)));
        await work.StartManyAsync(
            newOwners.OrderBy(owner => owner.Id).Select(owner => (owner.Id, (IEnumerable<object>)[new OwnerAdded(owner.Name)])).Concat(vessels),
            written => ImportProgress.ReportAsync(work, ImportStage.Adding, Math.Max(0, written - newOwners.Count), fresh.Count));
    }

    private static string? OwnerKey(RegisterRow row) => row.OwnerName is { } name ? Folding.NameKey(name) : null;
}
