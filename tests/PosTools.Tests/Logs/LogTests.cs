using PosTools.Reading.Logs;
using PosTools.Text.Passages;

namespace PosTools.Tests;

public class LogTests
{
    private const int LinesOfEach = 300;

    public static TheoryData<string> Layouts => [.. LogLayouts.All.Keys];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EveryMessageIsFound(string layout)
    {
        var log = LogLayouts.Write(layout, LinesOfEach);
        string[] lines = [.. log.Select(entry => entry.Line)];

        Assert.True(LogSample.IsLog(lines));
        Assert.Equal(log.Select(entry => entry.Message), LogReader.Read(lines).Select(passage => passage.Text));
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void ALiveLogSoonLearnsWithoutASample(string layout)
    {
        var live = new LiveLog();

        int exact = LogLayouts
            .Write(layout, LinesOfEach)
            .Count(entry => live.Add(entry.Line, 1).Single().Text == entry.Message);

        Assert.InRange(exact, LinesOfEach * 95 / 100, LinesOfEach);
    }

    [Theory]
    [InlineData("2024-03-01 08:00:00,123 WARN [main] a.B: Low disk", "2024-03-01 08:00:00,123", "Warning")]
    [InlineData("[Fri Mar 01 08:00:00 2024] [core:crit] [pid 7] Low disk", "Fri Mar 01 08:00:00 2024", "Fatal")]
    [InlineData("Mar  1 08:00:00 gate mon[7]: Low disk", "Mar  1 08:00:00", null)]
    [InlineData("<11>Mar  1 08:00:00 gate mon: Low disk", "Mar  1 08:00:00", "Error")]
    [InlineData("<15>1 2024-03-01T08:00:00Z gate mon - - - Low disk", "2024-03-01T08:00:00Z", "Debug")]
    [InlineData("E0301 08:00:00.000001     7 mon.go:12] Low disk", "0301 08:00:00.000001", "Error")]
    [InlineData("[   12.000345] Low disk", "12.000345", null)]
    [InlineData("[08:00:00 VRB] Low disk", "08:00:00", "Trace")]
    [InlineData("W/Storage(  7): Low disk", null, "Warning")]
    [InlineData("ts=2024-03-01T08:00:00Z level=warn msg=\"Low disk\" free=3", "2024-03-01T08:00:00Z", "Warning")]
    [InlineData(
        "<![LOG[Low disk]LOG]!><time=\"08:00:00\" date=\"03-01-2024\" type=\"3\">",
        "03-01-2024 08:00:00",
        "Error"
    )]
    public void OneLineGivesItsTimeAndLevel(string line, string time, string level)
    {
        Passage passage = Assert.Single(LogReader.Read([line]));

        Assert.True(LogSample.IsLog([line]));
        Assert.Equal(("Low disk", time, level), (passage.Text, passage.Time, passage.Level));
        Assert.Equal(line.IndexOf("Low", StringComparison.Ordinal) + 1, passage.Column);
        Assert.Equal(line[..(passage.Column - 1)].TrimEnd(), passage.Header);
    }

    [Theory]
    [InlineData("The meeting is at 12:30:00 today.\nI hope that you can come.")]
    [InlineData("Note: this is prose.")]
    [InlineData("# Changes\n\n- 2024-03-01 Added a thing\n- 2024-03-02 Fixed it\n- 2024-03-03 Removed it")]
    [InlineData("From a@example.com Fri Mar  1 08:00:00 2024")]
    [InlineData("Date: Fri, 1 Mar 2024 08:00:00 +0100\nSubject: Hello\n\nHello.")]
    [InlineData("time,load\n2024-03-01 08:00:00,1\n2024-03-01 08:01:00,2\n2024-03-01 08:02:00,3")]
    [InlineData("1\n00:00:01,000 --> 00:00:02,000\nHello.\n\n2\n00:00:03,000 --> 00:00:04,000\nBye.")]
    [InlineData("import log\nlog.info('x')\nlevel = 3\nerror = None")]
    [InlineData("id,time\na,2024-03-01 08:00:00\nb,2024-03-01 08:01:00\nc,2024-03-01 08:02:00")]
    [InlineData("2024-03-01 08:00:00,1.5")]
    [InlineData("")]
    public void OtherTextIsNoLog(string text) => Assert.False(LogSample.IsLog(text.Split('\n')));

    [Fact]
    public void AFlagIsNoLevel()
    {
        IEnumerable<string> lines = LogLayouts.Write("Container", LinesOfEach).Select(entry => entry.Line);

        Assert.All(LogReader.Read(lines), passage => Assert.NotEqual("Fatal", passage.Level));
    }

    [Fact]
    public void AStackTraceBelongsToItsEntry()
    {
        string[] lines =
        [
            "08:00:00 ERROR It broke",
            "java.io.IOException: closed at 08:00:00",
            "\tat a.B.run(B.java:1)",
            "",
            "Caused by: a timeout",
            "08:00:01 INFO",
            "-- Reboot --",
            "08:00:02 INFO It works",
        ];

        Passage[] passages = [.. LogReader.Read(lines)];

        string trace = $"It broke\n{lines[1]}\n{lines[2]}\n{lines[4]}";
        Assert.Equal([trace, "", "-- Reboot --", "It works"], passages.Select(passage => passage.Text));
        Assert.Equal([1, 6, 7, 8], passages.Select(passage => passage.Line));
        AssertPlaces(lines, passages);
    }

    [Fact]
    public void AMessageMayStartBelowItsHeader()
    {
        Passage passage = Assert.Single(LogReader.Read(["warn: Shop.Orders[0]", "      Low disk"]));

        Assert.Equal(("Low disk", 2, 7, "Warning"), (passage.Text, passage.Line, passage.Column, passage.Level));
    }

    [Fact]
    public void AnEndlessEntryComesInPieces()
    {
        string[] lines = ["08:00:00 ERROR Overflow", .. Enumerable.Repeat("  at a.B.run(B.java:1)", 10_000)];

        Passage[] passages = [.. LogReader.Read(lines)];

        Assert.All(passages, passage => Assert.InRange(passage.Text.Length, 1, 70_000));
        Assert.All(passages, passage => Assert.Equal("Error", passage.Level));
        Assert.Equal(lines.Length, passages.Sum(passage => passage.Text.Split('\n').Length));
    }

    [Fact]
    public void AStringTakesNoTimeOrLevelFromTheOneBefore()
    {
        var live = new LiveLog();
        Assert.Single(live.Add("08:00:00 ERROR It broke", 1));

        Assert.Empty(live.Add(" ", 2));
        Passage next = live.Add("  at a.B", 3).Single();
        Assert.Equal(("at a.B", 3, 3, null, null), (next.Text, next.Line, next.Column, next.Time, next.Level));
    }

    [Fact]
    public void WithoutHeadersEachLineIsAPassage() =>
        Assert.Equal(
            ["Unpacking a", "done", "Unpacking b"],
            LogReader.Read(["Unpacking a", "  done", "", "Unpacking b"]).Select(passage => passage.Text)
        );

    [Fact]
    public void DirectivesNameTheColumns()
    {
        string[] lines = ["#Version: 1.0", "#Fields: date time s-ip cs-method cs-uri", "2024-03-01 08:00:00 ::1 GET /"];

        Passage passage = Assert.Single(LogReader.Read(lines));

        Assert.Equal(("GET /", "2024-03-01 08:00:00"), (passage.Text, passage.Time));
    }

    [Fact]
    public void ColoursAndEscapesAreUndoneAndPlacesHold()
    {
        string[] lines = ["08:00:00 \e[31mERROR\e[0m Low \e[1mdisk\e[0m here", @"level=info msg=""a \""b\""\nc"""];

        Passage[] passages = [.. LogReader.Read(lines)];

        Assert.Equal(["Low disk here", "a \"b\"\nc"], passages.Select(passage => passage.Text));
        AssertPlaces(lines, passages);
    }

    [Fact]
    public void ALogMayChangeItsShape()
    {
        string[] shapes = ["log4j", "Python", "BSD syslog", "Short year"];
        var log = shapes.SelectMany(shape => LogLayouts.Write(shape, 2_500)).ToList();

        IEnumerable<Passage> passages = LogReader.Read(log.Select(entry => entry.Line));

        int exact = passages.Count(passage => passage.Text == log[passage.Line - 1].Message);
        Assert.InRange(exact, log.Count * 95 / 100, log.Count);
    }

    [Fact]
    public void DamagedLogsAreReadAndEveryPlacePointsAtItsText()
    {
        string[] pieces = [.. "[]()<>{}|:;,=\"\\-#/ \t0IZé".Select(c => $"{c}"), "\e[1m", "\e", "\n", ": ", "ERROR"];
        var random = new Random(1);
        foreach (string layout in LogLayouts.All.Keys)
        {
            string[] sound = [.. LogLayouts.Write(layout, 6).Select(entry => entry.Line)];
            for (int round = 0; round < 40; round++)
            {
                string[] lines = [.. sound.Take(1 + random.Next(6)).SelectMany(line => Damage(line).Split('\n'))];
                var live = new LiveLog();

                _ = LogSample.IsLog(lines);
                AssertPlaces(lines, LogReader.Read(lines));
                AssertPlaces(lines, lines.SelectMany((line, index) => live.Add(line, index + 1)));
            }
        }

        string Damage(string line)
        {
            for (int edits = random.Next(4); edits > 0; edits--)
            {
                int at = random.Next(line.Length + 1);
                line = random.Next(4) switch
                {
                    0 => line[..at],
                    1 => line[at..],
                    _ => line.Insert(at, pieces[random.Next(pieces.Length)]),
                };
            }

            return line;
        }
    }

    [SharedFact("loghub")]
    public void RealLogsMeetTheBar()
    {
        string[] logs = Directory.GetFiles(CorpusPath("loghub"), "*.log");
        Assert.NotEmpty(logs);
        foreach (string path in logs)
        {
            string[] lines = File.ReadAllLines(path);
            string[] truth = [.. File.ReadLines(Path.ChangeExtension(path, "csv")).Skip(1).Select(ThirdColumn)];
            Passage[] passages = [.. LogReader.Read(lines)];

            int exact = passages.Count(passage => passage.Text == truth[passage.Line - 1]);
            Assert.True(LogSample.IsLog(lines), path);
            Assert.True(exact >= 0.99 * truth.Length, $"{path}: {exact} of {truth.Length}");
        }

        static string ThirdColumn(string row)
        {
            string cell = row.Split(',', 3)[2];
            return (cell.StartsWith('"') ? cell[1..^1].Replace("\"\"", "\"") : cell).Trim();
        }
    }

    private static void AssertPlaces(string[] lines, IEnumerable<Passage> passages)
    {
        foreach (Passage passage in passages)
        {
            var start = new SourcePlace(passage.Line, passage.Column);
            Assert.Equal(start, passage.Map?.Locate(0) ?? start);
            foreach (
                int i in Enumerable.Range(0, passage.Text.Length).Where(i => char.IsLetterOrDigit(passage.Text[i]))
            )
            {
                SourcePlace place = passage.Map?.Locate(i) ?? start.Right(i);
                Assert.Equal(passage.Text[i], lines[place.Line - 1][place.Column - 1]);
            }
        }
    }
}
