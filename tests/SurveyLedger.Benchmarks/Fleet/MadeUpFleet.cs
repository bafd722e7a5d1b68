using SurveyLedger.Domain;
using SurveyLedger.Domain.Regimes;
using SurveyLedger.Domain.Vessels;
using SurveyLedger.Rules.Engine;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>Made-up vessels, mostly inland as the national fleet is, with three to an owner. The same index always gives the same vessel.</summary>
internal static class MadeUpFleet
{
    private const int VesselsToAnOwner = 3;

    private static readonly string[] FirstWords = ["Hải", "Sông", "Thuận", "Phú", "Đông", "Bạch", "Tân", "Hoàng", "Minh", "Thành", "Long", "Việt", "Nam", "Hưng", "Phước", "Đại"];
    private static readonly string[] SecondWords = ["Âu", "Đà", "Phát", "Quý", "Dương", "Đằng", "Cảng", "Gia", "Châu", "Công", "Hải", "Thắng", "Sơn", "Thịnh", "Lộc", "Nghĩa"];

    public static DateOnly Today { get; } = CivilDates.Of(TimeProvider.System.GetUtcNow());

    /// <summary>Scattered, for a real register is not entered in the order of its numbers.</summary>
    public static string NumberOf(int index) => $"VR{(index * 7_368_787L % 100_000_000):00000000}";

    public static string Name(Random random) => $"{FirstWords[random.Next(FirstWords.Length)]} {SecondWords[random.Next(SecondWords.Length)]} {random.Next(1, 100):00}";

    public static int OwnersOf(int vessels) => ((vessels - 1) / VesselsToAnOwner) + 1;

    public static string OwnerName(int owner) => $"Công ty Vận tải Mẫu {owner}";

    public static int OwnerOf(int index) => index / VesselsToAnOwner;

    public static Registration Vessel(int index, Random random, DateOnly lastRenewalOn)
    {
        var regime = random.Next(100) switch { < 80 => RegimeId.Qcvn72, < 92 => RegimeId.Qcvn03, < 96 => RegimeId.Qcvn81, _ => RegimeId.Qcvn95 };
        var inland = regime is RegimeId.Qcvn72 or RegimeId.Qcvn95;
        var particulars = new Particulars
        {
            Zone = !inland ? null : random.Next(2) == 0 ? Zone.SI : Zone.SII,
            ShipType = !inland ? null : regime == RegimeId.Qcvn72 && random.Next(8) == 0 ? ShipType.Passenger : ShipType.DryCargo,
            HullMaterial = regime switch { RegimeId.Qcvn95 => HullMaterial.Ppc, RegimeId.Qcvn81 => HullMaterial.Frp, _ => HullMaterial.Steel },
            LengthM = random.Next(1000, regime == RegimeId.Qcvn72 ? 6000 : 1900) / 100.0,
            MainEnginePowerKw = random.Next(40, 300),
            BuiltOn = lastRenewalOn.AddYears(-5 * random.Next(3)),
        };
        return new Registration(
            NumberOf(index), Name(random), regime, regime == RegimeId.Qcvn95 ? BaseRegime.Qcvn72 : null, new OwnerRef(Guid.Empty, OwnerName(OwnerOf(index))), particulars, new CarriedOver(lastRenewalOn));
    }

    /// <summary>A register as an office types it: Vietnamese headings, dates day first, and decimal commas.</summary>
    public static void WriteRegister(string path, int vessels)
    {
        using var file = File.CreateText(path);
        file.WriteLine("Số đăng kiểm;Tên phương tiện;Quy chuẩn;Quy chuẩn cơ sở;Chủ phương tiện;Cấp tàu;Công dụng;Vật liệu;Chiều dài (m);Công suất (kW);Ngày đóng;"
            + "Ngày kiểm tra định kỳ;Ngày kiểm tra hàng năm;Ngày kiểm tra trên đà");
        for (var index = 0; index < vessels; index++)
        {
            var random = new Random(index);
            var renewedOn = Today.AddDays(-random.Next(1, 5 * 365));
            DateOnly? Latest(int everyMonths) => Enumerable.Range(1, 4).Select(count => (DateOnly?)renewedOn.AddMonths(count * everyMonths)).LastOrDefault(day => day < Today.AddDays(-30));
            var vessel = Vessel(index, random, renewedOn);
            var hull = vessel.Particulars;
            file.WriteLine(
                $"{vessel.RegisterNumber};{vessel.Name};{vessel.Regime.Word()};{vessel.BaseRegime?.Word()};{vessel.Owner!.Name};{hull.Zone};{hull.ShipType?.Word()};{hull.HullMaterial?.Word()};"
                + $"{$"{hull.LengthM:0.00}".Replace('.', ',')};{hull.MainEnginePowerKw};{hull.BuiltOn:dd/MM/yyyy};{renewedOn:dd/MM/yyyy};{Latest(12):dd/MM/yyyy};{Latest(30):dd/MM/yyyy}");
        }
    }
}
