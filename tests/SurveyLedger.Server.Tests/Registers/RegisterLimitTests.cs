using System.Text;
using SurveyLedger.Server.Registers;

namespace SurveyLedger.Server.Tests.Registers;

public class RegisterLimitTests
{
    private const string Start = "register_number,regime,last_renewal_on\nA,qcvn03,1/2/2024\n";
    private static readonly byte[] Sound = Workbooks.Of("05/03/2024");

    [Theory]
    [InlineData("x", "longer than 1 MB")]
    [InlineData(",", "longer than 1 MB")]
    [InlineData("\"\"\"", "longer than 1 MB")]
    public void An_endless_row_is_refused_by_its_number(string filling, string cause)
    {
        var problem = Read(Encoding.UTF8.GetBytes(Start + Repeated(filling, 2 << 20))).Problems.ShouldHaveSingleItem();

        problem.Row.ShouldBe(3);
        problem.Message.ShouldContain(cause);
    }

    [Fact]
    public void A_row_may_be_as_wide_as_a_spreadsheet_and_no_wider()
    {
        Read(Encoding.UTF8.GetBytes(Start + Repeated(",", 16_383))).Problems.ShouldBeEmpty();
        Refusal(Encoding.UTF8.GetBytes(Start + Repeated(",", 16_384))).ShouldContain("more than 16384 cells");
    }

    [Fact]
    public void Empty_rows_count_towards_the_limit() => Refusal(Encoding.UTF8.GetBytes(Start + Repeated("\n", 5_000_000))).ShouldContain("5000000 rows");

    [Fact]
    public void Reading_stops_after_ten_thousand_problems()
    {
        var problems = Read(Encoding.UTF8.GetBytes(Start + Repeated("A,qcvn03,1/2/2024\n", 20_000))).Problems;

        (problems.Count, problems[^1].Row, problems[^1].Message).ShouldBe((10_001, 10_002, "Reading stopped here, after 10000 problems."));
    }

    [Theory]
    [InlineData(Workbooks.Sheet, 1025, "unpacks to more than 1024 MB")]
    [InlineData("xl/sharedStrings.xml", 129, "more than 128 MB of text")]
    [InlineData("xl/styles.xml", 33, "more than 32 MB of styles")]
    public void A_workbook_is_refused_by_its_directory_before_it_is_unpacked(string part, uint megabytes, string cause) =>
        Refusal(Sound.Claiming(part, megabytes << 20)).ShouldContain(cause);

    [Fact]
    public void A_part_is_not_unpacked_beyond_what_the_directory_says() => Refusal(Sound.Claiming(Workbooks.Sheet, 300)).ShouldContain("damaged");

    [Theory]
    [InlineData("<x:row r=\"9\"><x:c t=\"inlineStr\"><x:is><x:t>", "xxxxxxxxxx", "a row or a list of more than 8 MB")]
    [InlineData("<x:row r=\"9\">", "<x:c/><x:c/>", "damaged")]
    [InlineData("", "<x:deeper>", "damaged")]
    public void An_endless_element_in_a_worksheet_is_refused(string opening, string filling, string cause) =>
        Refusal(Sound.With(Workbooks.Sheet, xml => xml.Replace("</x:sheetData>", opening + Repeated(filling, 1 << 20), StringComparison.Ordinal))).ShouldContain(cause);

    private static string Repeated(string text, int times) => new StringBuilder().Insert(0, text, times).ToString();

    private static string Refusal(byte[] file) => Read(file).Problems.ShouldHaveSingleItem().Message;

    private static RegisterFile Read(byte[] file) => RegisterFile.Read(new MemoryStream(file), new DateOnly(2026, 12, 20));
}
