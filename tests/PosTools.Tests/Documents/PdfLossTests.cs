using PosTools.Documents;
using PosTools.Reading.Input;
using static PosTools.Tests.PdfFiles;

namespace PosTools.Tests;

/// <summary>Nothing in a PDF is changed or lost without a word.</summary>
public class PdfLossTests
{
    private const string UnknownLetters = "a font does not say which letters it draws, so they are given as \uFFFD.";

    [Theory]
    [InlineData("superscript.pdf", "about 10⁶ litres of water")]
    [InlineData(
        "line-numbers.pdf",
        "and agreed that the northern wall should be rebuilt before the spring tides arrive"
    )]
    [InlineData("filled-form.pdf", "Describe the fault: The pump leaks at night")]
    [InlineData("cff-builtin.pdf", "Keep the draught ≤ 4 metres")]
    [InlineData("across-float.pdf", "during the neap tides, when the")]
    public void TheCasesAreReadWhole(string file, string expected)
    {
        (string[] texts, string unread) = Read(File.ReadAllBytes(TestData.CasePath($"documents/{file}")));
        Assert.Contains(texts, text => text.Contains(expected, StringComparison.Ordinal));
        Assert.Empty(unread);
    }

    [Theory]
    [InlineData("about 10", "-3", 4, 7, " bar", "about 10⁻³ bar")]
    [InlineData("10", "-12", 4, 7, "", "10⁻¹²")]
    [InlineData("about 10", "6", 4, 10, " bar", "about 10⁶ bar")]
    [InlineData("40 m", "2", 4, 7, " of tiles", "40 m² of tiles")]
    [InlineData("in kJ mol", "-1", 4, 7, " here", "in kJ mol⁻¹ here")]
    [InlineData("pure H", "2", -2, 7, "O only", "pure H₂O only")]
    [InlineData("up to 2", "k+1", 4, 7, " rows", "up to 2^(k+1) rows")]
    [InlineData("the 2", "nd", 4, 7, " floor", "the 2nd floor")]
    [InlineData("It was shown.", "12,13", 4, 7, " We agree.", "It was shown. We agree.")]
    public void RaisedAndLoweredTextKeepsItsMeaning(
        string before,
        string script,
        int rise,
        int size,
        string after,
        string expected
    )
    {
        string page =
            $"BT /F 10 Tf 72 500 Td ({before}) Tj /F {size} Tf {rise} Ts ({script}) Tj /F 10 Tf 0 Ts ({after}) Tj ET";
        Assert.Equal([expected], Read(Pdf([page])).Texts);
    }

    [Theory]
    [InlineData(40, 1)]
    [InlineData(520, 1)]
    [InlineData(40, 5)]
    public void LineNumbersAreLeftOut(int x, int step)
    {
        string[] lines = [.. Enumerable.Repeat("and the tenant, who keeps the keys, shall mend the gate", 15)];
        string text = string.Concat(lines.Select((line, i) => Line(72, 600 - (12 * i), line)));
        IEnumerable<int> counted = Enumerable.Range(1, lines.Length).Where(number => number % step == 0);
        string numbers = string.Concat(counted.Select(number => Line(x, 612 - (12 * number), $"{number}")));
        Assert.Equal([string.Join(' ', lines)], Read(Pdf([text + numbers])).Texts);
    }

    [Fact]
    public void ATranscriptsLineNumbersAreLeftOut()
    {
        string numbers = string.Concat(Enumerable.Range(1, 25).Select(row => Line(40, 720 - (24 * row), $"{row}")));
        string[] pages = [numbers + Line(90, 480, "Were you there?"), numbers + Line(90, 480, "I was.")];
        Assert.Equal(["Were you there?", "I was."], Read(Pdf(pages)).Texts);
    }

    [Fact]
    public void TheNumbersOfATablesRowsStay()
    {
        const string Step = "Close the valve, and wait for the gauge to fall.";
        string page = string.Concat(
            Enumerable
                .Range(1, 3)
                .Select(row => Line(40, 600 - (14 * row), $"{row}") + Line(90, 600 - (14 * row), Step))
        );
        Assert.Equal(["1", Step, "2", Step, "3", Step], Read(Pdf([page])).Texts);
    }

    [Fact]
    public void ASentenceRunsPastAFigureAndItsLabels()
    {
        string first =
            Line(72, 312, "The gauge was read each morning, and the")
            + Line(72, 300, "readings were sent by post to the office of the");
        string second =
            Line(150, 600, "Depth")
            + Line(150, 560, "days")
            + Line(72, 520, "FIG. 2 Depth of water in the dock")
            + Line(72, 480, "county surveyor.");
        Assert.EndsWith("to the office of the county surveyor.", Read(Pdf([first, second])).Texts[0]);
    }

    [Fact]
    public void EachAnswerStandsBesideItsLabel()
    {
        string page =
            Line(72, 600, "Name of the vessel in full:")
            + Line(72, 580, "Port at which she is registered:")
            + Line(90, 560, "Urgent")
            + Line(190, 560, "Insured")
            + Line(72, 520, "Remarks");
        string annotations =
            "<</Subtype/Widget/Rect [300 595 500 610]/Parent 5 0 R>>"
            + "<</Subtype/Widget/FT/Ch/Rect [300 575 500 590]/V (h)/Opt [[(g)(Goole)][(h)(Hull)]]>>"
            + "<</Subtype/Widget/FT/Btn/Rect [72 558 84 570]/V/Yes>>"
            + "<</Subtype/Widget/FT/Btn/Rect [172 558 184 570]/AS/Off>>"
            + @"<</Subtype/Widget/FT/Tx/Rect [72 460 400 515]/V (She leaks.\rWe bail.)>>"
            + "<</Subtype/Widget/FT/Tx/Rect [72 400 400 415]/TU (Owner)/AP <</N 6 0 R>>>>"
            + "<</Subtype/Widget/FT/Tx/Ff 8192/Rect [72 300 400 315]/V (secret)>>"
            + "<</Subtype/FreeText/Rect [400 700 500 720]/Contents (Seen by the clerk.)>>";
        string[] extras =
        [
            Helvetica,
            "<</FT/Tx/V <FEFF005A006F00EB>>>",
            Stream(Line(2, 2, "Ann Reed"), "/Subtype/Form"),
        ];
        Assert.Equal(
            [
                "Name of the vessel in full: Zoë",
                "Port at which she is registered: Hull",
                "☒ Urgent",
                "☐ Insured",
                "Remarks She leaks. We bail.",
                "Owner: Ann Reed",
                "Seen by the clerk.",
            ],
            Read(Pdf([page], extras: extras, annotations: annotations)).Texts
        );
    }

    [Theory]
    [InlineData("f_i", null, "fi")]
    [InlineData("f_f_i.liga", null, "ffi")]
    [InlineData("f_i", "0000", "fi")]
    [InlineData("fi", "0066", "fi")]
    [InlineData("fl", "0020", "fl")]
    [InlineData("f_l", "E001", "fl")]
    [InlineData("a28", null, "fi")]
    [InlineData("minus", "0032", "−")]
    [InlineData("g7", "FB01", "fi")]
    [InlineData("g7", null, "\uFFFD")]
    [InlineData("g7", "E001", "\uFFFD")]
    public void AGlyphIsSpeltOrWarnedOf(string name, string unicode, string expected)
    {
        string font =
            "<</Type/Font/Subtype/Type3/FontBBox [0 0 500 700]/FontMatrix [.001 0 0 .001 0 0]/CharProcs <<>>"
            + $"/FirstChar 28/LastChar 28/Widths [500]/Encoding <</Differences [28/{name} 97/a97]>>"
            + (unicode is null ? ">>" : "/ToUnicode 5 0 R>>");
        string map = Stream(
            $"1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <1C> <{unicode}> endbfchar"
        );
        (string[] texts, string unread) = Read(Pdf([Mixed("On the ", "1C", "rst day")], extras: [font, map]));
        Assert.Equal([$"On the {expected}rst day"], texts);
        Assert.Equal(expected == "\uFFFD" ? $"At page 1, {UnknownLetters}" : "", unread);
    }

    [Theory]
    [InlineData("")]
    [InlineData("/Encoding/WinAnsiEncoding")]
    [InlineData("/ToUnicode 5 0 R/FirstChar 109/LastChar 109/Widths [576]/FontDescriptor <</FontName/Symbol/Flags 4>>")]
    public void TheSymbolFontGivesGreek(string entries)
    {
        string font = $"<</Type/Font/Subtype/Type1/BaseFont/Symbol{entries}>>";
        string map = Stream("1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <6D> <F06D> endbfchar");
        Assert.Equal(
            ["Take 50 µg daily."],
            Read(Pdf([Mixed("Take 50 ", "6D", "g daily.")], extras: [font, map])).Texts
        );
    }

    [Theory]
    [InlineData(576, "µ")]
    [InlineData(953, "\uFFFD")]
    public void AStandInForSymbolIsKnownByItsWidth(int width, string expected)
    {
        string font =
            $"<</Type/Font/Subtype/Type1/BaseFont/DAAAAA+OpenSymbol/FirstChar 1/LastChar 1/Widths [{width}]"
            + "/ToUnicode 5 0 R/FontDescriptor <</FontName/DAAAAA+OpenSymbol/Flags 4>>>>";
        string map = Stream("1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <01> <F06D> endbfchar");
        byte[] pdf = Pdf([Mixed("Take 50 ", "01", "g daily.")], extras: [font, map]);
        Assert.Equal([$"Take 50 {expected}g daily."], Read(pdf).Texts);
    }

    [Fact]
    public void ASpanSaysWhatAnUnknownGlyphIs()
    {
        const string Page =
            "BT /F 10 Tf 72 500 Td (The ) Tj /Span <</ActualText (fi)>> BDC <01> Tj EMC (rst day) Tj ET";
        Assert.Equal(["The first day"], Read(Pdf([Page])).Texts);
    }

    [Fact]
    public void WhatIsLeftOutIsNamedWithItsPages()
    {
        string sideways = Line(72, 500, "The tide rose all week.") + "BT /F 10 Tf 0 1 -1 0 40 300 Tm (Depth) Tj ET";
        const string Picture = "612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID a EI\n";
        const string Comment = "<</Subtype/Text/Rect [0 0 9 9]/Contents (Is it so?)>>";
        byte[] pdf = Pdf([sideways, Picture], annotations: Comment, catalog: "/AcroForm <</Fields []/XFA []>>");
        Assert.Equal(
            "At page 1, an XFA form starts, whose own text and answers are not read. "
                + "At page 1, text that runs sideways is left out. At pages 1-2, a comment is left out. "
                + "At page 2, there are pictures and no text.",
            Read(pdf).Unread
        );
    }

    [Fact]
    public void APageWithTooManyLettersIsRefused()
    {
        string page = string.Concat(Enumerable.Repeat(Line(72, 500, new string('a', 1_000)), 501));
        OfficeFiles.AssertRefused(
            PassageFormat.Pdf,
            Pdf([page]),
            "has more than 500,000 letters on page 1, which is the limit."
        );
    }

    /// <summary>A line in Helvetica with one code of the font G inside it.</summary>
    private static string Mixed(string before, string code, string after) =>
        $"BT /F 10 Tf 72 500 Td ({before}) Tj /G 10 Tf <{code}> Tj /F 10 Tf ({after}) Tj ET";

    private static (string[] Texts, string Unread) Read(byte[] pdf)
    {
        var input = new DocumentInput("sample", () => new MemoryStream(pdf), new PassageOptions());
        string[] texts = [.. new DocumentReaders().Read(PassageFormat.Pdf, input).Select(passage => passage.Text)];
        return (texts, input.Unread.Describe());
    }
}
