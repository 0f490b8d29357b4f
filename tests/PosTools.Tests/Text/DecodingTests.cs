using PosTools.Reading.Files;
using PosTools.Reading.Tables;

namespace PosTools.Tests;

public class DecodingTests
{
    private const string Text = "The café’s “menu” costs €5.\r\nIt is naïve.";

    static DecodingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, false)]
    [InlineData(1200, true)]
    [InlineData(1201, false)]
    [InlineData(1201, true)]
    [InlineData(12000, false)]
    [InlineData(12000, true)]
    [InlineData(12001, false)]
    [InlineData(12001, true)]
    [InlineData(1252, false)]
    public void Detects_the_encoding(int codePage, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(codePage);
        using var file = new TempFile([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)]);
        Assert.Equal(Text.Split("\r\n"), TextFile.ReadLines(file.Path, warn: Assert.Fail));
    }

    [Fact]
    public void A_bad_byte_far_into_a_file_loses_no_text_and_is_reported()
    {
        string start = string.Concat(Enumerable.Repeat("résumé ", 20_000));
        using var file = new TempFile([.. Encoding.UTF8.GetBytes(start), 0xE9, .. " end é"u8]);
        var warnings = new List<string>();
        Assert.Equal([start + "é end é"], TextFile.ReadLines(file.Path, warn: warnings.Add));
        Assert.Contains("mixes UTF-8 with 1 other byte", Assert.Single(warnings));
    }

    [Fact]
    public void Another_code_page_gives_a_warning_unless_it_is_named()
    {
        var cyrillic = Encoding.GetEncoding(1251);
        using var file = new TempFile(cyrillic.GetBytes("сервер не отвечает"));
        var warnings = new List<string>();
        TextFile.ReadLines(file.Path, warn: warnings.Add);
        Assert.Contains("another code page", Assert.Single(warnings));
        Assert.Equal(["сервер не отвечает"], TextFile.ReadLines(file.Path, cyrillic, Assert.Fail));
    }

    [Theory]
    [InlineData(1200, 65001)]
    [InlineData(65001, 1200)]
    public void A_part_added_in_another_width_is_reported(int first, int second)
    {
        var start = Encoding.GetEncoding(first);
        using var file = new TempFile([
            .. start.GetPreamble(),
            .. start.GetBytes(Text),
            .. Encoding.GetEncoding(second).GetBytes("The backup finished without errors.\r\n"),
        ]);
        var warnings = new List<string>();
        TextFile.ReadLines(file.Path, warn: warnings.Add);
        Assert.Contains("mix UTF-16 with 8-bit text", Assert.Single(warnings));
    }

    [Fact]
    public void Other_scripts_and_drawings_in_UTF_16_raise_no_doubt()
    {
        const string Line =
            "服务器没有响应请重新启动打印机然后检查网络连接 サーバーをさいきどうしてください ╔═╦═╗╚═╩═╝╠═╬═╣ ……………………………………";
        using var file = new TempFile([.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Line)]);
        Assert.Equal([Line], TextFile.ReadLines(file.Path, warn: Assert.Fail));
    }

    [Fact]
    public void A_binary_file_is_refused_by_name()
    {
        string assembly = typeof(Token).Assembly.Location;
        Assert.Contains($"'{assembly}' is a binary file", Refusal(() => TextFile.ReadLines(assembly)));
    }

    [Theory]
    [InlineData("Word,Tag\nweb,NNP\n\"a,b\",NN\n")]
    [InlineData("#TYPE Thing\r\n\"TAG\";\"word\"\r\n;\r\n NNP ; web \r\nNN;a,b")]
    [InlineData("Our names\n\nword\ttag\tnote\nweb\tNNP\tx\n\na,b\tNN\n")]
    public void Reads_tables_as_people_save_them(string table)
    {
        using var file = new TempFile(table);
        Assert.Equal(
            [("web", "NNP"), ("a,b", "NN")],
            DelimitedTable.ReadPairs(file.Path, "Word", "Tag", null, null).Select(row => (row.Key, row.Value))
        );
    }

    [Theory]
    [InlineData("web,NNP\n", "no header row")]
    [InlineData("Word,Tag\nweb,\n", "line 2: the Tag column is empty")]
    [InlineData("Word,Tag\nok,NN\n\"web,NNP\n", "line 3: a quoted field")]
    [InlineData("Word,Tag\na,b,NN\n", "line 2: the row has more cells")]
    public void A_broken_table_is_refused_with_its_line(string table, string message)
    {
        using var file = new TempFile(table);
        Assert.Contains(message, Refusal(() => Lexicon.Load(file.Path)));
    }
}
