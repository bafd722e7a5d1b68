using SurveyLedger.Domain.Regimes;
using SurveyLedger.Server.Vessels;

namespace SurveyLedger.Server.Registers;

/// <param name="Row">As a spreadsheet numbers it.</param>
/// <param name="Column">Its heading as the file has it; null for a fault of the file or of a whole row.</param>
/// <param name="Sheet">The worksheet, in a workbook.</param>
internal sealed record RegisterProblem(int Row, string? Column, string Message, string? Sheet = null)
{
    public override string ToString() => $"{(Sheet is null ? "" : $"{Sheet}, ")}row {Row}{(Column is null ? "" : $", {Column}")}: {Message}";
}

/// <summary>Reads the rows under one row of headings.</summary>
internal sealed class RowReader(SheetRow header, IReadOnlyList<Heading> headings, DateOnly today, Action<RegisterProblem> report)
{
    private const int MostMeanings = 20_000;

    private readonly Dictionary<Column, Heading> byColumn = headings.ToDictionary(heading => heading.Column);
    private readonly Dictionary<Column, DateColumn> dates = [];

    /// <summary>What short cells have meant so far. Most columns hold a few words or figures over and over.</summary>
    private readonly Dictionary<(Column, string), object?> meanings = [];

    public RegisterProblem Problem(int row, Column column, string message) => new(row, byColumn.GetValueOrDefault(column)?.Text ?? Headings.Names[column][0], message, header.Sheet);

    /// <summary>Null for a row that holds no vessel, and for one with problems, which are reported.</summary>
    public RegisterRow? Read(SheetRow row)
    {
        if (HoldsNoVessel(row))
        {
            return null;
        }

        if (row.Sheet is null && row.Cells.Skip(header.Cells.Count).Any(cell => !IsEmpty(cell)))
        {
            report(new(row.Number, null, "The row has more cells than there are headings, so its values have shifted. Put quotation marks round a value that holds the delimiter."));
            return null;
        }

        var sound = true;
        void Fault(Column column, string message)
        {
            sound = false;
            report(Problem(row.Number, column, message));
        }

        T? Cell<T>(Column column, Func<object?, T?> read)
        {
            try
            {
                var value = read(CellOf(row, column));
                return value is null && Headings.Required.Contains(column) ? throw new CellException("It is empty, and every vessel needs it. Fill it in.") : value;
            }
            catch (CellException fault)
            {
                Fault(column, fault.Message);
                return default;
            }
        }

        T? Word<T>(Column column, Func<string, T> read) where T : struct => Cell(column, cell => Meaning<T>(column, cell, () => Cells.Text(cell) is { } text ? read(text) : null));
        string? Text(Column column, int longest) => Cell(column, cell => Cells.Text(cell) switch
        {
            { } text when text.Length > longest => throw new CellException($"It is longer than {longest} characters. Shorten it."),
            _ when cell is DateTime => throw new CellException("The spreadsheet has turned it into a date. Format the cell as text, and type it again."),
            var text => text,
        });
        double? Number(Column column, Quantity quantity) => Cell(column, cell => Meaning(column, cell, () => quantity.Read(cell, byColumn.GetValueOrDefault(column)?.Unit)));
        DateOnly? Date(Column column) => Cell(column, cell => (dates.TryGetValue(column, out var known) ? known : dates[column] = new()).Read(cell, row.Number));

        var (number, name, owner) = (Text(Column.RegisterNumber, VesselForm.LongestNumber), Text(Column.Name, VesselForm.LongestName), Text(Column.Owner, AddOwner.LongestName));
        var (regime, baseRegime) = (Word(Column.Regime, Words.Regime<RegimeId>), Word(Column.BaseRegime, Words.Regime<BaseRegime>));
        var particulars = new Particulars
        {
            ShipType = Word(Column.ShipType, Words.ShipTypes.Read),
            HullMaterial = Word(Column.HullMaterial, Words.HullMaterials.Read),
            LengthM = Number(Column.LengthM, Quantity.Length),
            MainEnginePowerKw = Number(Column.MainEnginePowerKw, Quantity.Power),
            BuiltOn = Date(Column.BuiltOn),
            ImoNumber = Text(Column.ImoNumber, 20) is { } imo ? ImoNumbers.Digits(imo) ?? imo : null,
            GrossTonnage = Number(Column.GrossTonnage, Quantity.Tonnage),
            DeadweightT = Number(Column.DeadweightT, Quantity.Mass),
            Passengers = Cell<int?>(Column.Passengers, _ => Number(Column.Passengers, Quantity.Persons) is not { } count ? null
                : double.IsInteger(count) ? (int)count
                : throw new CellException("It must be a whole number.")),
            HighSpeed = Word(Column.HighSpeed, Words.YesOrNo),
        };
        particulars = Cell(Column.Zone, cell => regime is not null && Cells.Text(cell) is { } area ? particulars.WithArea(regime.Value, area) : null) ?? particulars;
        var (renewal, end, annual, docking) = (Date(Column.LastRenewalOn), Date(Column.CycleEndsOn), Date(Column.LastAnnualOn), Date(Column.LastDockingOn));
        if (regime is null)
        {
            return null;
        }

        // The rules are checked on whatever could be read, so that one run lists every problem.
        var registration = new Registration(
            number ?? "?", name ?? "", regime.Value, baseRegime, owner is null ? null : new OwnerRef(Guid.Empty, owner), particulars,
            new CarriedOver(renewal ?? today, renewal is null ? null : end, annual, docking));
        foreach (var refusal in Registrations.Problems(registration, today))
        {
            var column = Enum.TryParse<Column>(refusal.Field?.Split('.')[^1], ignoreCase: true, out var named) ? named : Column.Zone;
            if (column != Column.BaseRegime || baseRegime is not null || IsEmpty(CellOf(row, column)))
            {
                var message = refusal.Message.StartsWith($"{refusal.Field} ", StringComparison.Ordinal) ? "It" + refusal.Message[refusal.Field!.Length..] : refusal.Message;
                Fault(column, refusal.Clause is null ? message : $"{message} ({refusal.Clause})");
            }
        }

        return sound ? new RegisterRow(row.Number, this, registration with { BaseRegime = regime == RegimeId.Qcvn95 ? baseRegime : null }) : null;
    }

    /// <summary>Reports what only a whole column shows.</summary>
    public void Finish()
    {
        meanings.Clear();
        meanings.TrimExcess();
        foreach (var (column, seen) in dates)
        {
            if (seen.Verdict() is var (row, message))
            {
                report(Problem(row, column, message));
            }
        }
    }

    private object? CellOf(SheetRow row, Column column) => byColumn.TryGetValue(column, out var heading) && heading.Index < row.Cells.Count ? row.Cells[heading.Index] : null;

    private T? Meaning<T>(Column column, object? cell, Func<T?> read) where T : struct => cell is not string { Length: <= 40 } text ? read()
        : meanings.TryGetValue((column, text), out var known) ? (T?)known
        : meanings.Count < MostMeanings ? (T?)(meanings[(column, text)] = read())
        : read();

    /// <summary>Empty rows, the headings repeated for a new page, the row that numbers the columns, and a total below the table.</summary>
    private bool HoldsNoVessel(SheetRow row)
    {
        bool Filled(Heading heading) => !IsEmpty(CellOf(row, heading.Column));
        return !headings.Any(Filled)
            || Headings.Required.All(column => Equals(CellOf(row, column), CellOf(header, column)))
            || (row.Number == header.Number + 1 && headings.All(heading => $"{CellOf(row, heading.Column)}".Trim('(', ')', ' ') == $"{heading.Index + 1}"))
            || (IsEmpty(CellOf(row, Column.Regime)) && IsEmpty(CellOf(row, Column.LastRenewalOn)) && IsTotal(row.Cells.FirstOrDefault(cell => !IsEmpty(cell)) as string ?? ""));
    }

    private static bool IsTotal(string text) => Folding.Plain(Cells.Clean(text) ?? "").Split(' ', ':') is ["tong" or "cong" or "total" or "totals", ..];

    private static bool IsEmpty(object? cell) => cell is null || (cell is string text && Cells.Clean(text) is null);
}
