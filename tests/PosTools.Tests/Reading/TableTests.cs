namespace PosTools.Tests;

public class TableTests
{
    [Theory]
    [InlineData("Id,Summary\n1,Disk full\n2,\"Slow, again\"\n")]
    [InlineData("sep=;\nId;Summary\n1;Disk full\n2;Slow, again\n")]
    [InlineData("#TYPE Ticket\n\"Id\",\"Summary\"\n\"1\",\"Disk full\"\n\"2\",\"Slow, again\"\n")]
    [InlineData("Summary;;\nExported;2026-03-01;\n;;\nId;Team;Summary\n1;a;Disk full\n;;\n2;b;Slow, again\n")]
    [InlineData("Id\t summary \n1\tDisk full\nId\t summary \n2\tSlow, again\n")]
    [InlineData(",Id,Summary,,\n0,1,Disk full,,\n1,2,\"Slow, again\",,\n")]
    [InlineData("Summary\nDisk full\n\nSlow, again\n")]
    [InlineData("Id|Summary\n1|Disk full\n2|Slow, again")]
    public void A_column_is_found_as_people_save_tables(string table)
    {
        (List<Passage> passages, List<string> warnings) = Read(table, "Summary");
        Assert.Equal(["Disk full", "Slow, again"], passages.Select(passage => passage.Text));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("Open tickets;;\nExported;today;\nId;Team;Title\n1;a;b\n", "Its columns are: Id, Team, Title.")]
    [InlineData("Summary,Summary\na,b\n", "several columns called 'Summary'")]
    public void A_column_that_is_missing_or_doubled_is_refused(string table, string cause) =>
        Assert.Contains(cause, Refusal(() => Read(table, "Summary")));

    [Fact]
    public void Damaged_rows_are_read_and_named()
    {
        (List<Passage> passages, List<string> warnings) = Read(
            "Id,Summary\n1,a, b\n2,ok\n3,\"open\n4,last\n",
            "Summary"
        );
        Assert.Equal(["a", "ok", "\"open", "last"], passages.Select(passage => passage.Text));
        Assert.Contains("lines 2, 4:", Assert.Single(warnings));
    }

    [Fact]
    public void A_word_is_placed_past_doubled_quotes_and_line_breaks()
    {
        List<Token> words = Tagger
            .Default.Tag(Read("Id,Summary\n1,\"a \"\"b\"\" c\n d\"\n", "Summary").Passages)
            .AllTokens();
        Assert.Equal([(2, 12), (3, 2)], words.TakeLast(2).Select(word => (word.Line, word.Column)));
    }

    [Fact]
    public void A_table_with_a_message_column_needs_no_name()
    {
        Passage passage = PassageReader.ReadText("Time,Level,Message\n08:00:00,WARN,Disk low\n").Single();
        Assert.Equal(("08:00:00", "Warning", "Disk low"), (passage.Time, passage.Level, passage.Text));
    }

    [Fact]
    public void A_field_is_read_in_the_named_format_and_keeps_its_place()
    {
        const string Json = """{"log":"2026-03-01 08:00:00 ERROR It broke\n","stream":"stderr"}""";
        var options = new PassageOptions { Property = "log", Format = PassageFormat.Log };
        Passage passage = PassageReader.ReadText(Json, options).Single();
        Assert.Equal(("Error", "It broke", 35), (passage.Level, passage.Text, passage.Column));
    }

    [Fact]
    public void A_record_may_lack_one_of_several_fields()
    {
        var options = new PassageOptions { Property = "b", Properties = { "a" } };
        Assert.Equal("x y z", string.Join(" ", PassageReader.ReadText("""[{"a":"x"},{"a":"z","b":"y"}]""", options)));
    }

    [Fact]
    public void A_file_that_is_no_workbook_is_refused() =>
        Assert.Contains(
            "is no Excel workbook",
            Refusal(() => _ = PassageReader.ReadText("Plain text", new() { Format = PassageFormat.Excel }).ToList())
        );

    private static (List<Passage> Passages, List<string> Warnings) Read(string table, string column)
    {
        var warnings = new List<string>();
        var options = new PassageOptions
        {
            Format = PassageFormat.Csv,
            Property = column,
            Warning = warnings.Add,
        };
        return ([.. PassageReader.ReadText(table, options)], warnings);
    }
}
