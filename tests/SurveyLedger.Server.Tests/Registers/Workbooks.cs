using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace SurveyLedger.Server.Tests.Registers;

internal static class Workbooks
{
    public const string Sheet = "xl/worksheets/sheet2.xml";

    /// <summary>A cover sheet, and a register with a vessel for each of these renewals.</summary>
    public static byte[] Of(params XLCellValue[] renewals)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Bìa").Cell(1, 1).Value = "Sổ theo dõi";
        var sheet = workbook.AddWorksheet("Đội tàu");
        sheet.Cell(2, 2).InsertData(new[] { "Số đăng kiểm", "Quy chuẩn", "Ngày kiểm tra định kỳ" }, transpose: true);
        foreach (var (row, renewal) in renewals.Select((renewal, index) => (index + 3, renewal)))
        {
            (sheet.Cell(row, 2).Value, sheet.Cell(row, 3).Value, sheet.Cell(row, 4).Value) = (24000000 + row, "QCVN 03", renewal);
        }

        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }

    /// <summary>The same workbook with one part's XML changed.</summary>
    public static byte[] With(this byte[] workbook, string part, Func<string, string> change) => workbook.WithBytes(part, xml => Encoding.UTF8.GetBytes(change(Encoding.UTF8.GetString(xml))));

    public static byte[] WithBytes(this byte[] workbook, string part, Func<byte[], byte[]> change)
    {
        using var file = new MemoryStream();
        file.Write(workbook);
        using (var archive = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var content = archive.GetEntry(part)!.Open();
            var xml = new byte[content.Length];
            content.ReadExactly(xml);
            content.SetLength(0);
            content.Write(change(xml));
        }

        return file.ToArray();
    }

    /// <summary>The same workbook, whose directory says that a part unpacks to this many bytes.</summary>
    public static byte[] Claiming(this byte[] workbook, string part, uint bytes)
    {
        const int SizeToName = 22;
        var copy = workbook.ToArray();
        BitConverter.TryWriteBytes(copy.AsSpan(copy.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(part)) - SizeToName), bytes);
        return copy;
    }
}
