using System.Text;
using ClosedXML.Excel;
using SurveyLedger.Domain;
using SurveyLedger.Domain.Vessels;
using SurveyLedger.Server.Registers;

namespace SurveyLedger.Server.Tests.Registers;

public class RegisterFileTests
{
    private const string Headings = "register_number;regime;last_renewal_on";
    private static readonly DateOnly Today = new(2026, 12, 20);

    [Theory]
    [InlineData("utf-8", ';', false)]
    [InlineData("utf-8", '\t', true)]
    [InlineData("utf-16", '\t', false)]
    [InlineData("utf-16BE", ';', true)]
    public void The_register_as_an_office_types_it_reads_as_the_plain_one(string encoding, char delimiter, bool decomposed)
    {
        var typed = File.ReadAllText(Samples.PathOf("register-as-typed.csv")).Replace(';', delimiter).Normalize(decomposed ? NormalizationForm.FormD : NormalizationForm.FormC);

        var register = Read(Encoding.GetEncoding(encoding).GetBytes(typed));

        register.Problems.ShouldBeEmpty();
        register.IgnoredColumns.ShouldBe(["STT"]);
        register.Rows.Select(row => row.Registration).ShouldBe(Read(Samples.Bytes("register.csv")).Rows.Select(row => row.Registration));
        (register.Rows.Count, register.Rows[0].Number).ShouldBe((120, 4));
    }

    [Fact] // Windows-1258 has ă and Đ, and writes the tone marks after their letters.
    public void Windows_1258_is_read() =>
        Read([.. Encoding.ASCII.GetBytes($"{Headings};name\nA;qcvn03;1/2/2024;Ba"), 0xF2, .. "ch "u8, 0xD0, 0xE3, 0xCC, .. "ng"u8]).Rows.Single().Registration.Name.ShouldBe("Bạch Đằng");

    [Theory]
    [InlineData("05/03/2024")]
    [InlineData("5-3-2024")]
    [InlineData("05.03.2024")]
    [InlineData("ngày 05 tháng 3 năm 2024")]
    [InlineData("2024-03-05")]
    [InlineData("05/03/2024 00:00:00")]
    [InlineData("2024-03-04T17:00:00Z")]
    [InlineData("5-Mar-2024")]
    [InlineData("45356")]
    public void Each_way_of_writing_a_date_gives_the_same_day(string cell) =>
        Read($"{Headings}\nA;qcvn03;{cell}").Rows.Single().Registration.CarriedOver!.LastRenewalOn.ShouldBe(new(2024, 3, 5));

    [Theory]
    [InlineData("Công suất (kW)", "110,50", 110.5)]
    [InlineData("Công suất", "1.250,5", 1250.5)]
    [InlineData("Công suất", "184,000", 184)]
    [InlineData("Công suất (CV)", "100", 73.549)]
    [InlineData("Công suất (kW)", "102 sức ngựa", 75.02)]
    [InlineData("Công suất", "1.105E+02", 110.5)]
    [InlineData("Công suất", "1,105E+02", 110.5)]
    [InlineData("Công suất HP", "2 x 50", 74.569)]
    public void Power_is_read_in_kilowatts(string heading, string cell, double kilowatts) =>
        Read($"{Headings};{heading}\nA;qcvn03;1/2/2024;{cell}").Rows.Single().Registration.Particulars.MainEnginePowerKw.ShouldBe(kilowatts);

    [Theory]
    [InlineData("Công suất", "1.200", "decimal mark or a thousands mark")]
    [InlineData("Công suất", "90 kVA", "unit")]
    [InlineData("Chiều dài", "-5", "not a number")]
    [InlineData("Chiều dài", "30", "I 1.1.1-1")]
    [InlineData("Số IMO", "IMO 9074728", "checks the others")]
    [InlineData("Ngày đóng", "2018", "not a whole date")]
    [InlineData("Ngày đóng", "05/03/24", "four-digit year")]
    [InlineData("Ngày đóng", "29/02/2023", "not a day of the calendar")]
    [InlineData("Ngày kiểm tra hàng năm", "21/12/2026", "after today")]
    [InlineData("Vật liệu", "Giấy", "Thép (steel)")]
    public void A_faulty_cell_is_reported_with_its_row_and_column(string heading, string cell, string advice)
    {
        var problem = Read($"Danh sách\n\n{Headings};{heading}\nA;qcvn03;1/2/2024;{cell}").Problems.ShouldHaveSingleItem();

        (problem.Row, problem.Column).ShouldBe((4, heading));
        problem.Message.ShouldContain(advice);
    }

    [Fact]
    public void A_good_imo_number_and_a_length_with_its_unit_are_read() =>
        Read($"{Headings};Số IMO;length_m\nA;QCVN 03;1/2/2024;IMO 9074729;21,50 (m)").Rows.Single().Registration.Particulars.ShouldBe(new Particulars { ImoNumber = "9074729", LengthM = 21.5 });

    [Fact]
    public void Every_further_column_reaches_the_vessel() =>
        Read($"{Headings};gross_tonnage;deadweight_t;passengers;high_speed;zone\nA;qcvn03;1/2/2024;30;45;8;Có;3\nB;qcvn81;1/2/2024;;;;;C2").Rows.Select(row => row.Registration.Particulars).ShouldBe(
            [new() { GrossTonnage = 30, DeadweightT = 45, Passengers = 8, HighSpeed = true, OperatingArea = 3 }, new() { DesignCategory = DesignCategory.C2 }]);

    [Fact]
    public void A_month_first_column_is_refused_in_those_words_and_never_swapped() =>
        Read($"{Headings}\nA;qcvn03;03/05/2024\nB;qcvn03;03/25/2024").Problems.ShouldContain(problem => problem.Message.Contains("column can only be month first"));

    [Fact]
    public void Every_problem_is_listed() =>
        Read($"{Headings}\nA;qcvn99;1/2/2024\n;qcvn03;x\nB;qcvn03;1/2/2024\nb ;qcvn03;1/2/2024\nC;qcvn03;1/2/2024;21\nD;qcvn95;1/2/2024")
            .Problems.Select(problem => $"{problem.Row} {problem.Column}").ShouldBe(["2 regime", "3 register_number", "3 last_renewal_on", "5 register_number", "6 ", "7 base_regime"]);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("a;b\n1;2", "No row of headings")]
    [InlineData("register_number;regime\nA;qcvn03", "last_renewal_on (Ngày kiểm tra định kỳ) is missing")]
    [InlineData(Headings + ";Quy chuẩn\nA;qcvn03;1/2/2024;qcvn81", "means the same")]
    [InlineData(Headings + ";name\nA;qcvn03;1/2/2024;\"Hải Âu\nB;qcvn03;1/2/2024;B", "quotation mark")]
    [InlineData("PK\u0003\u0004 broken", "damaged")]
    public void A_file_that_is_no_register_is_refused_with_the_cause(string text, string cause) => Read(text).Problems.ShouldHaveSingleItem().Message.ShouldContain(cause);

    [Fact]
    public void A_workbook_may_have_date_cells_serial_numbers_and_text()
    {
        var register = Read(Workbooks.Of(new DateTime(2024, 3, 5), 45356, "05/03/2024"));

        register.Rows.Select(row => $"{row.Number} {row.Registration.RegisterNumber} {row.Registration.CarriedOver!.LastRenewalOn.Iso()}")
            .ShouldBe(["3 24000003 2024-03-05", "4 24000004 2024-03-05", "5 24000005 2024-03-05"]);
    }

    [Fact]
    public void A_workbook_whose_spreadsheet_swapped_day_and_month_in_some_rows_is_refused() =>
        Read(Workbooks.Of(new DateTime(2024, 5, 3), "25/03/2024", new DateTime(2024, 1, 2), new DateTime(2023, 7, 11))).Problems.ShouldHaveSingleItem().Message.ShouldContain("month first");

    [Fact]
    public void A_formula_error_is_not_taken_for_an_empty_cell() => Read(Workbooks.Of(XLError.CellReference)).Problems.ShouldHaveSingleItem().Message.ShouldContain("#REF!");

    private static RegisterFile Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static RegisterFile Read(byte[] bytes) => RegisterFile.Read(new MemoryStream(bytes), Today);
}
