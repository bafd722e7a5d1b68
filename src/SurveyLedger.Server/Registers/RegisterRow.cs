using SurveyLedger.Domain.Regimes;

namespace SurveyLedger.Server.Registers;

/// <summary>A vessel as a row gives it. A whole file is held at once, so this keeps only the particulars that have a column, in a third of the room.</summary>
internal sealed class RegisterRow
{
    private readonly RowReader table;
    private readonly string name;
    private readonly string? imoNumber;
    private readonly (RegimeId Id, BaseRegime? Base) regime;
    private readonly (Zone? Zone, int? Area, DesignCategory? Category) waters;
    private readonly (ShipType? Type, HullMaterial? Material, DateOnly? BuiltOn, int? Passengers, bool? HighSpeed) kind;
    private readonly (double? LengthM, double? PowerKw, double? Tonnage, double? DeadweightT) size;

    public RegisterRow(int number, RowReader table, Registration vessel)
    {
        var hull = vessel.Particulars;
        (Number, this.table, RegisterNumber, name, OwnerName, Dates) = (number, table, vessel.RegisterNumber, vessel.Name, vessel.Owner?.Name, vessel.CarriedOver!);
        (regime, imoNumber, waters) = ((vessel.Regime, vessel.BaseRegime), hull.ImoNumber, (hull.Zone, hull.OperatingArea, hull.DesignCategory));
        kind = (hull.ShipType, hull.HullMaterial, hull.BuiltOn, hull.Passengers, hull.HighSpeed);
        size = (hull.LengthM, hull.MainEnginePowerKw, hull.GrossTonnage, hull.DeadweightT);
    }

    /// <summary>As a spreadsheet numbers it.</summary>
    public int Number { get; }

    public string RegisterNumber { get; }

    public string? OwnerName { get; }

    public CarriedOver Dates { get; }

    /// <summary>Made anew each time. Its owner has only a name yet.</summary>
    public Registration Registration => new(
        RegisterNumber, name, regime.Id, regime.Base, OwnerName is null ? null : new OwnerRef(Guid.Empty, OwnerName),
        new Particulars
        {
            ImoNumber = imoNumber,
            Zone = waters.Zone,
            OperatingArea = waters.Area,
            DesignCategory = waters.Category,
            ShipType = kind.Type,
            HullMaterial = kind.Material,
            BuiltOn = kind.BuiltOn,
            Passengers = kind.Passengers,
            HighSpeed = kind.HighSpeed,
            LengthM = size.LengthM,
            MainEnginePowerKw = size.PowerKw,
            GrossTonnage = size.Tonnage,
            DeadweightT = size.DeadweightT,
        },
        Dates);

    public RegisterProblem Problem(Column column, string message) => table.Problem(Number, column, message);
}
