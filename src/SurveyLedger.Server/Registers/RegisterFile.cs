namespace SurveyLedger.Server.Registers;

/// <summary>An office's register, read as far as it can be. If there is any problem, the rows must not be used.</summary>
internal sealed class RegisterFile
{
    public const int MostRows = 1_000_000, MostProblems = 10_000;

    /// <summary>Empty ones count. A worksheet whose columns are formatted to the end has a million rows.</summary>
    public const int MostLines = 5_000_000, MostCells = 100_000_000;

    private const int MostIgnoredColumns = 1000, LongestIgnoredHeading = 200;

    private readonly List<RegisterRow> rows = [];
    private readonly List<RegisterProblem> problems = [];
    private readonly List<string> ignoredColumns = [];
    private readonly Dictionary<string, int> rowOfNumber = [];

    public IReadOnlyList<RegisterRow> Rows => rows;

    public IReadOnlyList<RegisterProblem> Problems => [.. problems.OrderBy(problem => problem.Sheet, StringComparer.Ordinal).ThenBy(problem => problem.Row)];

    public IReadOnlyList<string> IgnoredColumns => ignoredColumns;

    /// <param name="today">No survey in the file may be later.</param>
    public static RegisterFile Read(Stream file, DateOnly today, CancellationToken cancellation = default)
    {
        var register = new RegisterFile();
        try
        {
            register.ReadTables(Sheets.Read(file), today, cancellation);
        }
        catch (UnreadableFileException fault)
        {
            register.problems.Add(new RegisterProblem(fault.Row, null, fault.Message));
        }

        register.rowOfNumber.Clear();
        register.rowOfNumber.TrimExcess();
        return register;
    }

    /// <summary>Each visible worksheet that has headings is a part of the register.</summary>
    private void ReadTables(IEnumerable<SheetRow> all, DateOnly today, CancellationToken cancellation)
    {
        var (table, searching, foundHeadings) = ((RowReader?)null, true, false);
        var (lines, cells) = (0, 0L);
        foreach (var row in all)
        {
            cancellation.ThrowIfCancellationRequested();
            if (row.Number == 1)
            {
                table?.Finish();
                (table, searching) = (null, true);
            }

            if (searching && row.Number <= Headings.LatestRow && Headings.Of(row) is { Count: >= 2 } headings && headings.Exists(heading => Headings.Required.Contains(heading.Column)))
            {
                (table, searching, foundHeadings) = (Open(row, headings, today), false, true);
            }
            else if (table?.Read(row) is { } vessel)
            {
                Add(vessel);
            }

            if (Overrun(++lines, cells += row.Cells.Count) is { } cause)
            {
                table?.Finish();
                throw new UnreadableFileException(cause, row.Number);
            }
        }

        table?.Finish();
        if (!foundHeadings)
        {
            var wanted = string.Join(", ", Headings.Required.Select(Named));
            throw new UnreadableFileException($"No row of headings was found in the first {Headings.LatestRow} rows. A register is a CSV or XLSX file with at least these columns: {wanted}.");
        }
    }

    private string? Overrun(int lines, long cells) => rows.Count > MostRows ? $"A file may hold {MostRows} vessels at most. Split it."
        : problems.Count >= MostProblems ? $"Reading stopped here, after {MostProblems} problems."
        : lines > MostLines || cells > MostCells ? $"A file may have {MostLines} rows and {MostCells} cells at most, empty ones included. Delete the empty rows and columns."
        : null;

    private RowReader? Open(SheetRow row, List<Heading> headings, DateOnly today)
    {
        var known = headings.Select(heading => heading.Index).ToHashSet();
        ignoredColumns.AddRange(row.Cells.Where((_, index) => !known.Contains(index)).Select(cell => Cells.Clean($"{cell}")).OfType<string>()
            .Select(heading => Cells.Shortened(heading, LongestIgnoredHeading)).Except(ignoredColumns).Take(MostIgnoredColumns - ignoredColumns.Count).ToList());
        List<RegisterProblem> faults =
        [
            .. Headings.Required.Where(column => !headings.Exists(heading => heading.Column == column))
                .Select(column => new RegisterProblem(row.Number, Headings.Names[column][0], $"The column {Named(column)} is missing. Add it.", row.Sheet)),
            .. headings.GroupBy(heading => heading.Column).SelectMany(same => same.Skip(1)
                .Select(heading => new RegisterProblem(row.Number, heading.Text, $"It means the same as the column {Cells.Quoted(same.First().Text)}. Rename or remove one.", row.Sheet))),

            // A heading that announces another order must not be read day first on trust.
            .. headings.Where(heading => heading.Unit is "mmddyyyy" or "mdyyyy" or "mmddyy")
                .Select(heading => new RegisterProblem(row.Number, heading.Text, "This column is month first. Write its dates day first (31/12/2024) or as ISO dates.", row.Sheet)),
        ];
        problems.AddRange(faults);
        return faults.Count == 0 ? new RowReader(row, headings, today, problems.Add) : null;
    }

    private void Add(RegisterRow row)
    {
        var key = Folding.RegisterKey(row.RegisterNumber);
        if (rowOfNumber.TryAdd(key, row.Number))
        {
            rows.Add(row);
        }
        else
        {
            problems.Add(row.Problem(Column.RegisterNumber, $"{row.RegisterNumber} is also in row {rowOfNumber[key]}. Keep one row for each vessel."));
        }
    }

    private static string Named(Column column) => $"{Headings.Names[column][0]} ({Headings.Names[column][1]})";
}
