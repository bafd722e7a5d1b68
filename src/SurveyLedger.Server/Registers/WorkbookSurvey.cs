using System.IO.Compression;
using System.Xml;

namespace SurveyLedger.Server.Registers;

/// <summary>
/// A first pass over an XLSX file, in bounded memory. It refuses what ExcelDataReader would need too much memory for. And it finds the cells
/// that hold a formula's error, or a formula that was never worked out: ExcelDataReader gives them as empty, and a date that silently goes
/// missing would move a vessel's surveys.
/// </summary>
internal static class WorkbookSurvey
{
    public const long LargestUnpackedBytes = 1L << 30;
    public const int LargestStringsBytes = 128 << 20, LargestPieceBytes = 8 << 20, MostSheets = 500, MostFormulaErrors = 1_000_000;

    /// <summary>Stands for a formula that was saved without its value.</summary>
    private const string NoValue = "#VALUE!";

    /// <summary>The formulas' errors, by worksheet, row and column index.</summary>
    /// <exception cref="UnreadableFileException"/>
    public static Dictionary<(string Sheet, int Row, int Column), string> Of(Stream file)
    {
        using var metered = new MeteredStream(file, LargestPieceBytes, () => TooLarge($"has a row or a list of more than {LargestPieceBytes >> 20} MB"));
        using var workbook = new ZipArchive(metered, ZipArchiveMode.Read, leaveOpen: true);
        CheckSizes(workbook.Entries);
        var parts = Elements(Part(workbook, "xl/_rels/workbook.xml.rels"), metered).Where(xml => xml.LocalName == "Relationship")
            .Select(xml => (xml.GetAttribute("Id")!, xml.GetAttribute("Target")!)).ToDictionary();
        var sheets = Elements(Part(workbook, "xl/workbook.xml"), metered).Where(xml => xml.LocalName == "sheet")
            .Select(xml => (Name: xml.GetAttribute("name")!, Target: parts[xml.GetAttribute("r:id") ?? xml.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")!]))
            .Select(sheet => (sheet.Name, Part: Part(workbook, sheet.Target.StartsWith('/') ? sheet.Target[1..] : $"xl/{sheet.Target}")))
            .Take(MostSheets + 1).ToList();

        // Several sheets can name one part.
        CheckSizes(sheets.Count <= MostSheets ? sheets.ConvertAll(sheet => sheet.Part) : throw TooLarge($"has more than {MostSheets} worksheets"));
        var errors = new Dictionary<(string, int, int), string>();
        sheets.ForEach(sheet => FindErrors(sheet.Name, Elements(sheet.Part, metered), errors));
        return errors;
    }

    private static void CheckSizes(IReadOnlyCollection<ZipArchiveEntry> parts)
    {
        bool Has(string name, long mostBytes) => parts.Any(part => part.Length > mostBytes && part.Name.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        var fault = parts.Sum(part => (double)part.Length) > LargestUnpackedBytes ? $"unpacks to more than {LargestUnpackedBytes >> 20} MB"
            : Has("sharedStrings.", LargestStringsBytes) ? $"holds more than {LargestStringsBytes >> 20} MB of text"
            : Has("styles.", 4 * LargestPieceBytes) ? $"holds more than {(4 * LargestPieceBytes) >> 20} MB of styles"
            : null;
        if (fault is not null)
        {
            throw TooLarge(fault);
        }
    }

    private static void FindErrors(string sheet, IEnumerable<XmlReader> elements, Dictionary<(string, int, int), string> errors)
    {
        var (row, column, isError) = (0, -1, false);
        foreach (var xml in elements)
        {
            switch (xml.LocalName)
            {
                case var _ when errors.Count > MostFormulaErrors:
                    throw TooLarge($"has more than {MostFormulaErrors} formulas that give no value");
                case "row":
                    (row, column) = (int.TryParse(xml.GetAttribute("r"), out var number) ? number : row + 1, -1);
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } address ? address.TakeWhile(char.IsLetter).Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1 : column + 1;
                    isError = column is >= 0 and < Sheets.MostColumns ? xml.GetAttribute("t") == "e" : throw new InvalidDataException("No spreadsheet has such a column.");
                    break;
                case "f" when xml.Depth == 4:
                    errors[(sheet, row, column)] = NoValue;
                    break;
                case "v" when isError:
                    errors[(sheet, row, column)] = xml.ReadString() is var error && Cells.IsFormulaError(error) ? error : NoValue;
                    break;
                case "v" or "is":
                    errors.Remove((sheet, row, column));
                    break;
            }
        }
    }

    private static ZipArchiveEntry Part(ZipArchive workbook, string name) => workbook.GetEntry(name) ?? throw new InvalidDataException($"There is no {name}.");

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry part, MeteredStream packed)
    {
        packed.Progressed();
        using var content = part.Open();
        using var unpacked = new MeteredStream(content, LargestPieceBytes, () => TooLarge($"has a row or a list of more than {LargestPieceBytes >> 20} MB"));
        using var xml = XmlReader.Create(unpacked);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, Depth: 2, LocalName: "row" })
            {
                packed.Progressed();
                unpacked.Progressed();
            }

            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml.Depth <= 32 ? xml : throw new InvalidDataException("No spreadsheet nests so deep.");
            }
        }
    }

    private static UnreadableFileException TooLarge(string fault) => new($"The workbook {fault}. Split it, or save it as CSV.");
}
