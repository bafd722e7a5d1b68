using Npgsql;

namespace SurveyLedger.Server.Audit;

/// <summary>The differences that one check has found: all of them counted, and the first of them kept.</summary>
internal sealed class Findings
{
    private const int MostKept = 100;

    private readonly List<(Guid? Stream, string Text)> kept = [];

    public long Count { get; private set; }

    public void Report(Guid? stream, string text)
    {
        if (++Count <= MostKept)
        {
            kept.Add((stream, text));
        }
    }

    public void Add(Findings more)
    {
        kept.AddRange(more.kept.Take(MostKept - kept.Count));
        Count += more.Count;
    }

    /// <summary>Each with the number and name of its vessel.</summary>
    public async Task<List<string>> NamedAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        Guid[] streams = [.. kept.Select(finding => finding.Stream).OfType<Guid>()];
        var vessels = (await connection.QueryAsync(
            Sql.Of($"select id, trim(register_number || ' ' || name) from fleet where id = any({streams})"), row => (row.GetGuid(0), row.GetString(1)), cancellation)).ToDictionary();
        return kept.ConvertAll(finding => finding.Stream is not { } stream ? finding.Text
            : vessels.TryGetValue(stream, out var vessel) ? $"Vessel {vessel} ({stream}): {finding.Text}"
            : $"Stream {stream}: {finding.Text}");
    }
}
