using PosTools.Reading.Files;

namespace PosTools.Tests;

/// <summary>Documents that look like plain text at first sight.</summary>
public class DocumentKindTests
{
    [Theory]
    [InlineData("teams-voice.vtt", "I think we should move the release to next week.")]
    [InlineData("zoom-label.vtt", "I think we should move the release to next week.|That works for me.")]
    [InlineData("no-millis.srt", "The tide is turning.|We sail at dawn.")]
    [InlineData("crcrlf.srt", "The backup job runs every night at the café.|Does it fail?|It never fails.")]
    [InlineData(
        "comment.json",
        "Backup started on the file server|Cannot write the backup file|The disk is nearly full"
    )]
    [InlineData("symbol.docx", "Add 50 µg of the dye to each tank.")]
    [InlineData("fraction.docx", "The load is ½ of the limit.")]
    [InlineData("altchunk.docx", "The audit found two gaps.")]
    [InlineData("hidden-style.docx", "Shown.")]
    [InlineData("placeholder.docx", "Owner:")]
    public void AFileGivesItsText(string file, string expected) =>
        Assert.Equal(expected, Join(PassageReader.ReadFile(TestData.CasePath($"documents/{file}"))));

    [Theory]
    [InlineData("0:05 --> 0:07\nIt rains.\n\n0:07 --> 0:09\nIt pours.")]
    [InlineData("1\n\n0:05,0 --> 0:07,0\n\nIt rains.\n\n2\n\n0:07,0 --> 0:09,0\n\nIt pours.")]
    [InlineData("/* made\n by {a job} */ [\n{\"msg\": \"It rains.\"},\n{\"msg\": \"It pours.\"}\n]")]
    [InlineData("// one\n// two\n// three\n{\"msg\": \"It rains.\"}\n{\"msg\": \"It pours.\"}")]
    public void TheContentShowsTheFormat(string text) =>
        Assert.Equal("It rains.|It pours.", Join(PassageReader.ReadText(text)));

    [Theory]
    [InlineData("WEBVTT\n\nNOTE one\ntwo\n\nfirst\n00:01.000 --> 00:02.000\nIt rains\nall day.\n")]
    [InlineData("# Weather\n\nIt rains\n**all** day.\n\n## Wind\n\n| A | B |\n|---|---|\n| It | blows |\n")]
    [InlineData("It rains all day in the hills, and the river is higher than\nit has been for years.\n\nIt pours.\n")]
    [InlineData("Id,Message\n1,\"It rains\nall day.\"\n2,It pours.\n")]
    public void ADoubledCarriageReturnEndsOneLine(string text)
    {
        static IEnumerable<string> Placed(string text) =>
            PassageReader.ReadText(text).Select(p => $"{p.Line} {p.Text}");
        Assert.Equal(Placed(text), Placed(text.Replace("\n", "\r\r\n")));
    }

    [Fact]
    public void RtfIsRefusedWhateverItsName()
    {
        const string Advice = "is RTF, which cannot be read. Save it as .docx.";
        string path = TestData.CasePath("documents/note.rtf");
        Assert.Equal(
            $"'{path}' {Advice}",
            Assert.Throws<PosToolsException>(() => Join(PassageReader.ReadFile(path))).Message
        );
        Assert.EndsWith(
            Advice,
            Assert.Throws<PosToolsException>(() => Join(PassageReader.ReadText(@" {\rtf1 Hi\par}"))).Message
        );
    }

    [Fact]
    public void RtfIsNotTaggedAsPlainText()
    {
        string path = TestData.CasePath("documents/note.rtf");
        Assert.Contains("is RTF", Assert.Throws<PosToolsException>(() => TextFile.Open(path)).Message);
    }

    private static string Join(IEnumerable<Passage> passages) => string.Join('|', passages.Select(p => p.Text));
}
