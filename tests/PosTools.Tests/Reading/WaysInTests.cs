using CsCheck;
using PosTools.Reading.Feeds;
using PosTools.Reading.Records;

namespace PosTools.Tests;

/// <summary>A file gives one answer, whether it comes by path, as its text, or line by line.</summary>
public class WaysInTests
{
    private const string Entry = "2026-03-01 08:00:00 ERROR It broke";
    private const string Frame = "   at Shop.Main()";
    private const string Down = """{"level":"error","msg":"down"}""";

    private static readonly Dictionary<string, string[]> Lines = new()
    {
        ["a.log"] = [Entry, "2026-03-01 08:00:01 INFO [main] fine", Frame, "Caused by: x", "", "-- Reboot --"],
        ["b.txt"] = [Entry, Frame, "It is prose, which", "goes on.", "", "- item", "Title", "====="],
        ["c.md"] = ["# Title", "Some *text*", "", "```", "- item", "| a | b |", "|---|---|", "<p>x</p>"],
        ["d.jsonl"] = ["""{"level":"error","msg":"down"}""", """{"msg":"a\nb"}""", """{"n":1}""", Frame, ""],
        ["f.jsonl"] =
        [
            Down,
            """{"@t":"T","@mt":"{A}","A":1,"@x":"x"}""",
            """{"msg":cut}""",
            Frame,
            "Caused by: x",
            "  { a: 1 }",
            "",
            " ",
        ],
        ["e.csv"] = ["Id,Message", "1,Disk full", "2,\"It said \"\"no\"\"", "twice\"", ",", "", "3,a,b", "Title"],
    };

    [Theory]
    [InlineData("a.log")]
    [InlineData("b.txt")]
    [InlineData("c.md")]
    [InlineData("d.jsonl")]
    [InlineData("e.csv")]
    [InlineData("f.jsonl")]
    public void A_file_gives_one_answer_however_it_comes_in(string name)
    {
        using var folder = new TempFile();
        string path = Path.Combine(Path.GetDirectoryName(folder.Path), name);
        Gen.Select(Gen.OneOfConst(Lines[name]).Array[1, 14], Gen.OneOfConst("\n", "\r\n"))
            .ForAll(150, drawn =>
            {
                (string[] lines, string lineEnd) = drawn;
                string text = string.Join(lineEnd, lines) + lineEnd;
                File.WriteAllText(path, text);
                List<string> expected = Read(feed => feed.AddFile(path));
                Assert.Equal(expected, Read(feed => feed.AddDocument(text, path)));
                Assert.Equal(expected, Read(feed => AddLines(feed, lines, path)));
            });
    }

    [Fact]
    public void A_long_log_is_learned_alike_from_its_lines()
    {
        using var file = new TempFile();
        string[] shapes = ["log4j", "Python", "BSD syslog"];
        string[] lines = [.. shapes.SelectMany(shape => LogLayouts.Write(shape, 1_500)).Select(entry => entry.Line)];
        File.WriteAllLines(file.Path, lines);
        Assert.Equal(Read(feed => feed.AddFile(file.Path)), Read(feed => AddLines(feed, lines, file.Path)));
    }

    [Fact]
    public void The_tail_of_a_log_keeps_its_traces()
    {
        using var file = new TempFile();
        string[] tail = ["2026-03-01 09:00:00 ERROR Again", Frame, Frame, "2026-03-01 09:00:01 INFO Fine"];
        File.WriteAllLines(file.Path, [.. Enumerable.Repeat(Entry, 3_000), .. tail]);
        Assert.Equal(
            [$"1:27 Error Again\n{Frame}\n{Frame}", "4:26 Info Fine"],
            Read(feed => AddLines(feed, tail, file.Path))
        );
    }

    [Fact]
    public void A_growing_log_is_answered_as_far_as_it_is_written()
    {
        using var file = new TempFile();
        var given = new List<string>();
        using var feed = new PassageFeed(new PassageOptions(), new RecordFields(), each => given.Add(Show(each)));
        int number = 0;

        Write(Entry);
        Write(Frame);
        Write("2026-03-01 08:00:05 WARN Late", Frame);
        Assert.Equal(["1:27 Error It broke", "2:4 Error at Shop.Main()", $"3:26 Warning Late\n{Frame}"], given);

        void Write(params string[] lines)
        {
            File.AppendAllLines(file.Path, lines);
            Array.ForEach(lines, line => feed.AddLine(line, file.Path, ++number));
        }
    }

    [Fact]
    public void A_growing_json_log_is_answered_as_far_as_it_is_written()
    {
        using var file = new TempFile();
        var given = new List<string>();
        using var feed = new PassageFeed(new PassageOptions(), new RecordFields(), each => given.Add(Show(each)));
        int number = 0;

        Write(Down);
        Assert.Equal(["1:25 Error down"], given);
        Write(Frame);
        Write(Down, "", Frame);
        Assert.Equal(["1:25 Error down", "2:4 Error at Shop.Main()", $"3:25 Error down\n{Frame}"], given);

        void Write(params string[] lines)
        {
            File.AppendAllLines(file.Path, lines);
            Array.ForEach(lines, line => feed.AddLine(line, file.Path, ++number));
        }
    }

    [Fact]
    public void The_lines_of_a_log_on_another_machine_keep_their_traces() =>
        Assert.Equal([$"1:27 Error It broke\n{Frame}"], Read(feed => AddLines(feed, [Entry, Frame], "elsewhere.log")));

    private static string Show(Passage passage) => $"{passage.Line}:{passage.Column} {passage.Level} {passage.Text}";

    private static void AddLines(PassageFeed feed, string[] lines, string path)
    {
        for (int index = 0; index < lines.Length; index++)
        {
            feed.AddLine(lines[index], path, index + 1);
        }
    }

    private static List<string> Read(Action<PassageFeed> add)
    {
        var given = new List<string>();
        var warnings = new List<string>();
        var options = new PassageOptions { Warning = warnings.Add };
        using var feed = new PassageFeed(options, new RecordFields(), passage => given.Add(Show(passage)));
        Exception error = Record.Exception(() =>
        {
            add(feed);
            feed.End();
        });
        return error is null ? [.. given, .. warnings] : [Assert.IsType<PosToolsException>(error).Message];
    }
}
