using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using ExcelDataReader;

namespace SurveyLedger.Server.Registers;

/// <summary>A row as a spreadsheet numbers it. A cell is a string, a double, a DateTime or null.</summary>
/// <param name="Sheet">Null in a text file.</param>
internal sealed record SheetRow(string? Sheet, int Number, IReadOnlyList<object?> Cells);

/// <summary>The file cannot be read any further.</summary>
internal sealed class UnreadableFileException(string message, int row = 1) : Exception(message)
{
    public int Row => row;
}

/// <summary>Tells a file's format, encoding and delimiter from its content, and reads its rows one at a time.</summary>
internal static class Sheets
{
    /// <summary>As many as a spreadsheet has.</summary>
    public const int MostColumns = 16_384;

    private const int LongestRowBytes = 1 << 20, WidestRow = 1000;

    static Sheets() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="file">Must be seekable.</param>
    /// <exception cref="UnreadableFileException"/>
    public static IEnumerable<SheetRow> Read(Stream file)
    {
        var start = new byte[4096];
        var length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return start.AsSpan(0, length) switch
        {
            [] => throw new UnreadableFileException("The file is empty."),
            [0x50, 0x4B, 3, 4, ..] => Workbook(file, Opening(() => WorkbookSurvey.Of(file))),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new UnreadableFileException("This is an old Excel file (XLS), or one protected by a password. Save it as XLSX or CSV."),
            [0x25, 0x50, 0x44, 0x46, ..] => throw new UnreadableFileException("This is a PDF. Save the register as CSV or XLSX."),
            var text => Delimited(file, EncodingOf(text, file)),
        };
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> start, Stream file) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),

        // UTF-16 without its mark: the high byte of every ASCII character is zero.
        _ when start.Count((byte)0) > start.Length / 8 => new UnicodeEncoding(bigEndian: start.IndexOf((byte)0) % 2 == 0, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => Utf8OrWindows1258(file),
    };

    private static Encoding Utf8OrWindows1258(Stream file)
    {
        var (good, bad) = (0L, 0L);
        using (var reader = new StreamReader(file, Encoding.UTF8, leaveOpen: true))
        {
            var buffer = new char[1 << 16];
            for (int count; (count = reader.Read(buffer)) > 0;)
            {
                foreach (var letter in buffer.AsSpan(0, count))
                {
                    (good, bad) = letter == '\uFFFD' ? (good, bad + 1) : letter > 127 ? (good + 1, bad) : (good, bad);
                }
            }
        }

        // UTF-8 with a few damaged bytes stays UTF-8, and the damaged cells are reported. Read as a code page, all of it would be garbled.
        file.Position = 0;
        return bad > good ? Encoding.GetEncoding(1258) : Encoding.UTF8;
    }

    private static IEnumerable<SheetRow> Delimited(Stream file, Encoding encoding)
    {
        // The delimiter is the one under which some early row is most like a row of headings.
        var delimiter = ",;\t|".MaxBy(candidate => Guess(file, encoding, candidate));
        return Records(file, encoding, delimiter);
    }

    private static int Guess(Stream file, Encoding encoding, char delimiter)
    {
        var best = 0;
        try
        {
            foreach (var row in Records(file, encoding, delimiter).Take(Headings.LatestRow))
            {
                best = Math.Max(best, Headings.Recognised(row));
            }
        }
        catch (UnreadableFileException)
        {
            // A wrong delimiter can make good quoting look bad. If this one is right, the real reading reports the fault.
        }

        return best;
    }

    private static IEnumerable<SheetRow> Records(Stream file, Encoding encoding, char delimiter)
    {
        file.Position = 0;
        var number = 0;
        using var metered = new MeteredStream(file, LongestRowBytes, () => new UnreadableFileException(
            $"The row is longer than {LongestRowBytes >> 20} MB, or a cell in it opens with a quotation mark that is not closed.", number + 1));
        using var text = new StreamReader(metered, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 14, leaveOpen: true);
        using var csv = new CsvParser(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,

            // A quotation mark within a cell is harmless. One that is never closed swallows the rows after it.
            BadDataFound = bad => _ = bad.Field.TrimStart().StartsWith('"') && bad.Field.AsSpan().ContainsAny('\n', '\r')
                ? throw new UnreadableFileException("A cell opens with a quotation mark that is not closed. Close it or remove it.", number + 1)
                : 0,
        });

        while (Next(csv, number + 1) is { } cells)
        {
            metered.Progressed();

            // Excel's own hint at the delimiter is not a row.
            if (number > 0 || !cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                yield return new SheetRow(null, ++number, cells);
            }
        }
    }

    private static string[]? Next(CsvParser csv, int number)
    {
        try
        {
            return !csv.Read() ? null : csv.Count <= MostColumns ? csv.Record : throw new UnreadableFileException($"The row has more than {MostColumns} cells.", number);
        }
        catch (DecoderFallbackException)
        {
            throw new UnreadableFileException("The file is not valid text in the encoding that it is marked with. Save it again as CSV UTF-8 or XLSX.", number);
        }
        catch (CsvHelperException)
        {
            throw new UnreadableFileException("The row cannot be read as CSV. Save the file again as CSV UTF-8 or XLSX.", number);
        }
    }

    private static IEnumerable<SheetRow> Workbook(Stream file, Dictionary<(string Sheet, int Row, int Column), string> errors)
    {
        file.Position = 0;
        using var workbook = Opening(() => ExcelReaderFactory.CreateReader(file, new ExcelReaderConfiguration { LeaveOpen = true }));
        do
        {
            for (var number = 1; workbook.VisibleState == "visible" && Opening(workbook.Read); number++)
            {
                var cells = Enumerable.Range(0, Math.Min(workbook.FieldCount, WidestRow)).Select(i => errors.GetValueOrDefault((workbook.Name, number, i)) ?? Cell(workbook, i));
                yield return new SheetRow(workbook.Name, number, Opening(cells.ToArray));
            }
        }
        while (Opening(workbook.NextResult));
    }

    private static object? Cell(IExcelDataReader workbook, int column) => workbook.GetValue(column) switch
    {
        int whole => (double)whole,
        bool flag => flag ? "true" : "false",
        var value => value,
    };

    /// <summary>The workbook's reader has no one exception for a damaged file.</summary>
    private static T Opening<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (UnreadableFileException or OutOfMemoryException))
        {
            throw new UnreadableFileException("The file is damaged, or not an Excel workbook. Save it again as XLSX or CSV.");
        }
    }
}
