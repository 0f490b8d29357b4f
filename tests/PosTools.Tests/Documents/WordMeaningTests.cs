using System.IO.Compression;

namespace PosTools.Tests;

/// <summary>Word's text is what shows on the page, or else there is a warning.</summary>
public class WordMeaningTests
{
    private const string Spaces =
        "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main' "
        + "xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships' "
        + "xmlns:m='http://schemas.openxmlformats.org/officeDocument/2006/math'";

    private const string Styles = """
        <w:style w:styleId='Hide'><w:rPr><w:vanish/></w:rPr></w:style>
        <w:style w:styleId='Child'><w:basedOn w:val='Hide'/></w:style>
        <w:style w:styleId='Again'><w:basedOn w:val='Hide'/><w:rPr><w:vanish/></w:rPr></w:style>
        <w:style w:styleId='Show'><w:basedOn w:val='Hide'/><w:rPr><w:vanish w:val='0'/></w:rPr></w:style>
        <w:style w:styleId='Up'><w:rPr><w:vertAlign w:val='superscript'/></w:rPr></w:style>
        <w:style w:styleId='Greek'><w:rPr><w:rFonts w:ascii='Symbol' w:hAnsi='Symbol'/></w:rPr></w:style>
        """;

    private const string Up = "<w:vertAlign w:val='superscript'/>";
    private const string Down = "<w:vertAlign w:val='subscript'/>";

    private readonly List<string> warnings = [];

    public static TheoryData<string, string> Runs =>
        new()
        {
            { Run("5 ") + Run("W", "<w:rStyle w:val='Greek'/>"), "5 Ω" },
            { Run("\uF0B3 4", "<w:rFonts w:ascii='Symbol'/>"), "≥ 4" },
            { Run("men", "<w:rFonts w:cs='Symbol'/>"), "men" },
            {
                "<w:r><w:sym w:font='Wingdings' w:char='F0FE'/></w:r>" + Run("à", "<w:rFonts w:hAnsi='Wingdings'/>"),
                "☑→"
            },
            { Field("SYMBOL 109 \\f \"Symbol\" \\s 10") + Run("m"), "µm" },
            { Run("10") + Run("-", Up) + Run("6", "<w:rStyle w:val='Up'/>") + Run(" CO") + Run("2", Down), "10⁻⁶ CO₂" },
            { Run("2") + Run("n", Up) + Run("d", Up) + Run(" try") + Run("1,2", Up), "2nd try¹,²" },
            { Run("10") + Run("2.5", Up) + Run("m"), "10^2.5 m" },
            { Run("3") + Math(Element("f", ("num", "5"), ("den", "16"))) + Run("in"), "3 5/16 in" },
            { Math(Element("f", ("num", "a+b"), ("den", "2a"))), "(a+b)/(2a)" },
            {
                "<w:pPr><w:pStyle w:val='Hide'/></w:pPr>"
                    + Run("a", "<w:vanish w:val='0'/>")
                    + Math(Element("rad", ("e", "2"))),
                "a"
            },
            { Math(Element("sSubSup", ("e", "x"), ("sub", "i"), ("sup", "2"))), "x_i²" },
            { Math(Element("rad", ("deg", ""), ("e", "x+1"))), "√(x+1)" },
            {
                Math(
                    Element("d", ("e", "a"), ("e", "b")).Replace("<m:d>", "<m:d><m:dPr><m:begChr m:val='['/></m:dPr>")
                ),
                "[a|b)"
            },
            {
                Run("a", "<w:rStyle w:val='Child'/>")
                    + Run("b", "<w:rStyle w:val='Again'/>")
                    + Run("c", "<w:rStyle w:val='Show'/>"),
                "c"
            },
            {
                "<w:pPr><w:pStyle w:val='Child'/></w:pPr>"
                    + Run("a")
                    + Run("b", "<w:rStyle w:val='Hide'/>")
                    + Run("c", "<w:vanish w:val='0'/>"),
                "bc"
            },
            {
                Control("<w:showingPlcHdr/>", Run("Choose.")) + Control("<w:showingPlcHdr w:val='0'/>", Run("Ana")),
                "Ana"
            },
        };

    [Theory]
    [MemberData(nameof(Runs))]
    public void RunsKeepTheirMeaning(string runs, string expected)
    {
        Assert.Equal([expected], Read(Docx($"<w:p>{runs}</w:p>")));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("<m:oMathPara><m:oMath/></m:oMathPara>", "a displayed equation is not read")]
    [InlineData("<w:r><w:drawing><graphicData uri='x/diagram'/></w:drawing></w:r>", "SmartArt is not read")]
    [InlineData("<w:r><w:drawing><graphicData uri='x/chart'/></w:drawing></w:r>", "a chart is not read")]
    [InlineData("<w:r><w:object><OLEObject/></w:object></w:r>", "an embedded object is not read")]
    [InlineData("<w:r><w:sym w:font='Webdings' w:char='F021'/></w:r>", "a sign in the font Webdings is not known")]
    public void WhatIsNotReadIsWarnedOf(string content, string cause)
    {
        Read(Docx($"<w:p>{Run("One.")}</w:p><w:p>{Run("Two.")}{content}</w:p>"));
        Assert.Contains($"At paragraph 2, {cause}", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("text/html", "<p>It <b>rains</b>.</p>")]
    [InlineData("text/plain", "It rains.")]
    [InlineData("message/rfc822", "Subject: Title\nMIME-Version: 1.0\nContent-Type: text/html\n\n<p>It rains.</p>")]
    public void AnEmbeddedFileIsReadInItsPlace(string type, string text)
    {
        Assert.Equal(["Before.", "It rains.", "After."], Read(Embedding(Encoding.UTF8.GetBytes(text), type)));
        Assert.Empty(warnings);
    }

    [Fact]
    public void EmbeddedWordIsReadAndRtfIsWarnedOf()
    {
        byte[] inner = Embedding(Encoding.UTF8.GetBytes(@"{\rtf1 Lost\par}"), "application/rtf");
        Assert.Equal(["Before.", "Before.", "After.", "After."], Read(Embedding(inner, "")));
        Assert.Contains("At paragraph 3, an embedded file is not read ('part.dat' is RTF", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("<w:p/>", 1_000_001, "1,000,000 paragraphs")]
    [InlineData(
        "<w:instrText>0123456789012345678901234567890123456789</w:instrText>",
        800_001,
        "32,000,000 characters"
    )]
    public void TooMuchIsRefused(string piece, int times, string limit) =>
        OfficeFiles.AssertRefused(
            PassageFormat.Docx,
            Docx(string.Concat(Enumerable.Repeat(piece, times))),
            $"has more than {limit}"
        );

    private static string Run(string text, string format = "") =>
        $"<w:r><w:rPr>{format}</w:rPr><w:t>{text}</w:t></w:r>";

    private static string Field(string code) =>
        $"<w:r><w:fldChar w:fldCharType='begin'/><w:instrText>{code}</w:instrText>"
        + "<w:fldChar w:fldCharType='end'/></w:r>";

    private static string Control(string format, string content) =>
        $"<w:sdt><w:sdtPr>{format}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>";

    private static string Math(string content) => $"<m:oMath>{content}</m:oMath>";

    private static string Element(string name, params (string Name, string Text)[] parts) =>
        Tag(name, string.Concat(parts.Select(part => Tag(part.Name, Tag("r", Tag("t", part.Text))))));

    private static string Tag(string name, string content) => $"<m:{name}>{content}</m:{name}>";

    private static byte[] Docx(string body, params (string Name, string Text)[] more) =>
        WordTests.Zip([
            ("word/document.xml", $"<w:document {Spaces}><w:body>{body}</w:body></w:document>"),
            ("word/styles.xml", $"<w:styles {Spaces}>{Styles}</w:styles>"),
            .. more,
        ]);

    private static byte[] Embedding(byte[] file, string type)
    {
        using var bytes = new MemoryStream();
        bytes.Write(
            Docx(
                $"<w:p>{Run("Before.")}</w:p><w:altChunk r:id='c'/><w:p>{Run("After.")}</w:p>",
                (
                    "word/_rels/document.xml.rels",
                    "<Relationships><Relationship Id='c' Target='../part.dat'/></Relationships>"
                ),
                ("[Content_Types].xml", $"<Types><Default Extension='dat' ContentType='{type}'/></Types>")
            )
        );
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream part = archive.CreateEntry("part.dat").Open();
            part.Write(file);
        }

        return bytes.ToArray();
    }

    private string[] Read(byte[] bytes) =>
        [
            .. PassageReader
                .Read(new MemoryStream(bytes), new PassageOptions { Warning = warnings.Add })
                .Select(p => p.Text),
        ];
}
