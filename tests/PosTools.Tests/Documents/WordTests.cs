using System.IO.Compression;

namespace PosTools.Tests;

public class WordTests
{
    private const string Spaces =
        "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main' "
        + "xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'";

    private const string Styles = """
        <w:style w:styleId='berschrift1'><w:name w:val='heading 1'/></w:style>
        <w:style w:styleId='Own'><w:basedOn w:val='berschrift1'/></w:style>
        <w:style w:styleId='Circle'><w:basedOn w:val='Circle'/></w:style>
        """;

    private const string Sample = """
        <w:p><w:r><w:fldChar w:fldCharType='begin'/><w:instrText> TOC \o</w:instrText>
          <w:fldChar w:fldCharType='separate'/><w:t>Plan 1</w:t></w:r></w:p>
        <w:p><w:r><w:fldChar w:fldCharType='end'/></w:r></w:p>
        <w:p><w:pPr><w:pStyle w:val='Own'/></w:pPr><w:r><w:t>Plan</w:t></w:r></w:p>
        <w:p><w:pPr><w:pStyle w:val='Circle'/></w:pPr>
          <w:r><w:t>Re</w:t><w:noBreakHyphen/><w:t>in</w:t></w:r><w:r><w:softHyphen/><w:t>stall</w:t><w:tab/></w:r>
          <w:del><w:r><w:delText>never</w:delText></w:r></w:del><w:ins><w:r><w:t>on </w:t></w:r></w:ins>
          <w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>
          <w:r><w:fldChar w:fldCharType='begin'/><w:instrText>DATE</w:instrText><w:fldChar w:fldCharType='separate'/>
            <w:t>Monday</w:t><w:fldChar w:fldCharType='end'/><w:footnoteReference w:id='2'/></w:r>
          <w:r><mc:AlternateContent>
            <mc:Choice><w:txbxContent><w:p><w:r><w:t>Boxed</w:t></w:r></w:p></w:txbxContent></mc:Choice>
            <mc:Fallback><w:txbxContent><w:p><w:r><w:t>Boxed</w:t></w:r></w:p></w:txbxContent></mc:Fallback>
          </mc:AlternateContent></w:r><w:r><w:t>.</w:t></w:r></w:p>
        <w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr><w:r><w:t>One </w:t></w:r></w:p>
        <w:p><w:pPr><w:numPr><w:numId w:val='3'/></w:numPr></w:pPr><w:r><w:t>item</w:t></w:r></w:p>
        <w:p><w:pPr><w:outlineLvl w:val='1'/></w:pPr><w:r><w:t>Costs</w:t></w:r></w:p>
        <w:tbl><w:tr><w:tc><w:p/><w:p><w:r><w:t>None</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
        """;

    [Fact]
    public void TheTextIsWhatAReaderSees() =>
        Assert.Equal(
            [
                "1 Heading () Plan",
                "2 Paragraph (Plan) Re-install on Monday.",
                "3 Paragraph (Plan) Or later.",
                "4 Paragraph (Plan) Boxed",
                "5 ListItem (Plan) One item",
                "6 Heading (Plan) Costs",
                "7 Cell (Costs) None",
            ],
            OfficeFiles.Read(PassageFormat.Docx, Docx(Sample)).Select(p => $"{p.Line} {p.Kind} ({p.Section}) {p.Text}")
        );

    [Fact]
    public void OtherFilesAreNamedForWhatTheyAre()
    {
        byte[] ole = [0xD0, 0xCF, 0x11, 0xE0];
        AssertRefused([.. ole, .. Encoding.Unicode.GetBytes("EncryptedPackage")], "is encrypted");
        AssertRefused([.. ole, .. Encoding.Unicode.GetBytes("WordDocument")], "is an old Word .doc");
        AssertRefused(Zip(("xl/workbook.xml", "<a/>")), "is an Excel workbook");
        AssertRefused(Zip(("notes.txt", "Hello")), "is a zip archive that holds no Word document");
        AssertRefused(Docx("<w:p><w:r><w:drawing/></w:r></w:p>"), "is scanned");
        AssertRefused(Docx(Sample)[..300], "is damaged");
    }

    [Fact]
    public void EntitiesAndDeepNestingAreRefused()
    {
        const string WithEntity = $"<!DOCTYPE d [<!ENTITY e 'x'>]><w:document {Spaces}>&e;</w:document>";
        AssertRefused(Zip(("word/document.xml", WithEntity)), "is damaged: its XML is malformed, or has a DTD");
        AssertRefused(Docx(string.Concat(Enumerable.Repeat("<w:del>", 1_000))), "is nested");
    }

    [Theory]
    [InlineData(300 << 20, "is larger than 256 MB")]
    [InlineData(10, "is damaged")]
    public void AStatedSizeIsNotTrusted(int size, string cause)
    {
        const int SizeInDirectoryEntry = 24;
        byte[] bytes = Docx(Sample);
        BitConverter.GetBytes(size).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + SizeInDirectoryEntry);
        AssertRefused(bytes, cause);
    }

    [Fact]
    public void DamagedFilesAreReadOrRefused()
    {
        byte[] zip = Docx(Sample);
        byte[] xml = Encoding.UTF8.GetBytes(Sample);
        OfficeFiles.AssertReadOrRefused(PassageFormat.Docx, random => Mutator.Mutate(zip, random));
        OfficeFiles.AssertReadOrRefused(PassageFormat.Docx, random =>
            Docx(Encoding.UTF8.GetString(Mutator.Mutate(xml, random)))
        );
    }

    private static void AssertRefused(byte[] bytes, string cause) =>
        OfficeFiles.AssertRefused(PassageFormat.Docx, bytes, cause);

    private static byte[] Docx(string body)
    {
        const string Note = "<w:footnote w:id='2'><w:p><w:r><w:t>Or later.</w:t></w:r></w:p></w:footnote>";
        return Zip(
            ("word/document.xml", $"<w:document {Spaces}><w:body>{body}</w:body></w:document>"),
            ("word/styles.xml", $"<w:styles {Spaces}>{Styles}</w:styles>"),
            ("word/footnotes.xml", $"<w:footnotes {Spaces}>{Note}</w:footnotes>")
        );
    }

    internal static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
