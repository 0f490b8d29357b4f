using PosTools.Infrastructure.Numerics;
using PosTools.Reading.Input;
using PosTools.Reading.Subtitles;
using PosTools.Text.Passages;

namespace PosTools.Tests;

public class SubtitleTests
{
    private const string Srt = """
        1
        00:00:01,000 --> 00:00:03,000
        {\an8}<i>We asked Dr.
        Watt to bring</i>

        2
        00:00:03,100 --> 00:00:05,000
        42

        3
        00:00:05,100 --> 00:00:06,000
        <font color="red">lamps</font>. He came...

        4
        00:00:06,100 --> 00:00:08,000
        ...too late.
        - Why?
        -Rain &amp; wind
        """;

    private const string Vtt = """
        WEBVTT
        Kind: captions

        STYLE
        ::cue { color: red }

        opening
        00:01.000 --> 00:03.000 align:start
        <v Host>the tide<00:02.000><c> is</c>

        NOTE check
        this line

        00:03.000 --> 00:03.010
        the tide is

        second
        00:03.010 --> 00:05.000
        the tide is
        coming in

        00:05.000 --> 00:06.000
        <v Guest>No!

        00:06.000 --> 00:07.000
        No!
        """;

    [Fact]
    public void SentencesRunAcrossCues() =>
        Assert.Equal(["We asked Dr. Watt to bring 42 lamps.", "He came too late.", "Why?", "Rain & wind"], Read(Srt));

    [Fact]
    public void RollingLinesComeOnceAndNotesNever() => Assert.Equal(["the tide is coming in", "No!", "No!"], Read(Vtt));

    [Fact]
    public void SpeechWithoutPunctuationIsCut()
    {
        IEnumerable<string> cues = Enumerable.Range(0, 600).Select(i => $"00:01.000 --> 00:02.000\nword {i}\n");
        string[] passages = Read(string.Join('\n', cues));
        Assert.Equal(20, passages.Length);
        Assert.All(passages, passage => Assert.Equal(60, passage.Split(' ').Length));
    }

    [Theory]
    [InlineData(Srt)]
    [InlineData(Vtt)]
    public void EveryLetterOfADamagedFileIsWhereItsPlaceSays(string original)
    {
        var random = new SeededRandom(5);
        for (int round = 0; round < 500; round++)
        {
            string[] lines = Encoding
                .UTF8.GetString(Mutator.Mutate(Encoding.UTF8.GetBytes(original), random))
                .Split('\n');
            foreach (Passage passage in SubtitleReader.Read(lines, new UnreadText()))
            {
                foreach (int i in Enumerable.Range(0, passage.Text.Length).Where(i => char.IsLetter(passage.Text[i])))
                {
                    SourcePlace place = passage.Map!.Locate(i);
                    Assert.Equal(passage.Text[i], lines[place.Line - 1][place.Column - 1]);
                }
            }
        }
    }

    [Theory]
    [InlineData(
        "<v Ana>We need|<v Ana>a plan|<v.loud Bo &amp; Co>and a date.",
        "Ana>We need a plan|Bo & Co>and a date."
    )]
    [InlineData("<v Ana>yes okay|<v Bo>yes okay", "Ana>yes okay|Bo>yes okay")]
    [InlineData("<v Ana>\nIt rains.|It pours.|- Does it?", "Ana>It rains.|Ana>It pours.|>Does it?")]
    [InlineData("<v Ana>It rains.</v>|It pours.", "Ana>It rains.|>It pours.")]
    [InlineData(
        "bo's phone: we meet at|bo's phone: 10:30 today|Li, Ana (IT): Note: it moved.",
        "bo's phone>we meet at 10:30 today|Li, Ana (IT)>Note: it moved."
    )]
    [InlineData(
        "Ana: We need|a plan.|And a date.|Bo: Why?|It works.|Ana: It fails.",
        "Ana>We need a plan.|Ana>And a date.|Bo>Why?|Bo>It works.|Ana>It fails."
    )]
    [InlineData("MAN: Who is|there?|Only me.|Come in.|MAN: Hurry.", "MAN>Who is there?|>Only me.|>Come in.|MAN>Hurry.")]
    [InlineData("Note: it is shut.|Note: it is wet.", ">Note: it is shut.|>Note: it is wet.")]
    [InlineData(
        "10:30 is late.|At 10:30 we go.|At 10:30 we eat.",
        ">10:30 is late.|>At 10:30 we go.|>At 10:30 we eat."
    )]
    [InlineData("\u001B[32mAna: We need\u001B[0m|Ana: a plan.", "Ana>We need a plan.")]
    [InlineData("Paris: a city.|We went there.", ">Paris: a city.|>We went there.")]
    public void ASentenceHasOneSpeaker(string cues, string expected)
    {
        IEnumerable<string> timed = cues.Split('|').Select(cue => $"00:01.000 --> 00:02.000\n{cue}\n");
        IEnumerable<Passage> passages = PassageReader.ReadText("WEBVTT\n\n" + string.Join('\n', timed));
        Assert.Equal(expected, string.Join('|', passages.Select(p => $"{p.Section}>{p.Text}")));
    }

    [Fact]
    public void TextOutsideAnyCueIsWarnedOf()
    {
        const string Text =
            "WEBVTT\nKind: captions\n\nWelcome all\n\nNOTE a\nb\n\nStray\n\n00:01.000 --> 00:02.000\nHi.";
        var warnings = new List<string>();
        Assert.Single(PassageReader.ReadText(Text, new PassageOptions { Warning = warnings.Add }));
        Assert.Matches(@"At lines 4\D+9, text stands outside any cue\.$", Assert.Single(warnings));
    }

    private static string[] Read(string text) =>
        [.. SubtitleReader.Read(text.Split('\n'), new UnreadText()).Select(p => p.Text)];
}
