using PosTools.Reading.Feeds;
using PosTools.Reading.Records;

namespace PosTools.Tests;

/// <summary>The messages, levels and other facts of JSON logs.</summary>
public class JsonLogTests
{
    private const string Down = """{"level":"error","msg":"down"}""";

    [Theory]
    [InlineData(
        "clef.jsonl",
        "1 Info User ann signed in from 10.0.0.1",
        "2 Error Could not save a.txt\nSystem.IO.IOException: The disk is full",
        "3 Info The cache is warm"
    )]
    [InlineData("journald.jsonl", "1 Error The backup failed", "2 Error Disk failed", "3 Info ")]
    [InlineData("otlp.jsonl", "1 Error The backup failed")]
    [InlineData("otel-flat.jsonl", "1 Error The backup failed", "2 Error The backup failed", "3 Debug A debug line")]
    [InlineData("boms.jsonl", "1 Info backup started", "2 Error cannot write \"db-01.bak\"")]
    [InlineData("pretty.jsonl", "4 Info backup started", "12 Error cannot write \"db-01.bak\"")]
    public void A_format_gives_its_entries_by_path_and_by_line(string file, params string[] expected)
    {
        string path = TestData.CasePath($"logs/{file}");
        Assert.Equal(expected, PassageReader.ReadFile(path).Select(Show));
        Assert.Equal(expected, ReadByLine(path).Select(Show));
    }

    [Fact]
    public void An_emptied_log_gives_its_entries_by_path_and_by_line()
    {
        string path = TestData.CasePath("logs/copytruncate.log");
        string[] entries = [.. PassageReader.ReadFile(path).Select(Show)];
        Assert.Equal(7, entries.Length);
        Assert.Equal(entries, ReadByLine(path).Select(Show));
    }

    [Theory]
    [InlineData(""" "msg":"m","level":50 """, "Error")]
    [InlineData(""" "message":"m","level":35,"pid":7 """, "Info")]
    [InlineData(""" "msg":"m","levelno":30 """, "Warning")]
    [InlineData(""" "msg":"m","levelno":50 """, "Fatal")]
    [InlineData(""" "message":"m","level":400,"channel":"app" """, "Error")]
    [InlineData(""" "short_message":"m","level":4 """, "Warning")]
    [InlineData(""" "message":"m","severity":3,"priority":27,"facility":"daemon" """, "Error")]
    [InlineData(""" "body":"m","SeverityNumber":13,"SeverityText":"odd" """, "Warning")]
    [InlineData(""" "body":"m","SeverityNumber":0,"SeverityText":"DEBUG" """, "Debug")]
    [InlineData(""" "message":"m","priority":"WARN","logger":"a.b" """, "Warning")]
    [InlineData(""" "message":"m","severity":"CRITICAL" """, "Fatal")]
    [InlineData(""" "msg":"m","s":"E" """, "Error")]
    [InlineData(""" "msg":"m","level":"dpanic" """, "Fatal")]
    [InlineData(""" "msg":"m","level":"ERROR+2" """, "Error")]
    [InlineData(""" "msg":"m","level":"DEBUG-4" """, "Debug")]
    [InlineData(""" "message":"m","level":3 """, null)]
    [InlineData(""" "message":"m","level":30 """, null)]
    [InlineData(""" "msg":"m","level":2 """, null)]
    [InlineData(""" "Id":1,"Level":2,"Message":"m","Team":"Desk" """, null)]
    [InlineData(""" "Message":"m","Priority":"Critical" """, null)]
    [InlineData(""" "Message":"m","Priority":1,"Facility":3 """, null)]
    [InlineData(""" "Message":"m","Severity":1,"Facility":"North wing" """, null)]
    [InlineData(""" "Message":"m","Severity":"Critical","Assignee":"Ann" """, null)]
    [InlineData(""" "Message":"m","Level":"C","Subject":"Printer" """, null)]
    public void A_level_is_read_on_the_scale_that_the_other_fields_show(string fields, string expected) =>
        Assert.Equal(expected, PassageReader.ReadText($"{{{fields}}}").Single().Level);

    [Theory]
    [InlineData("""{"name":"shop","hostname":"web1","pid":7,"level":30,"msg":"m"}""", "web1|shop|")]
    [InlineData("""{"MESSAGE":"m","_HOSTNAME":"gate","SYSLOG_IDENTIFIER":"sshd[71]"}""", "gate|sshd|")]
    [InlineData("""{"EventId":14,"LogLevel":"Warning","Category":"Shop.Cart","Message":"m"}""", "|Shop.Cart|14")]
    [InlineData("""{"@t":"T","@m":"m","SourceContext":"Shop","EventId":{"Id":3}}""", "|Shop|3")]
    [InlineData("""{"message":"m","host":{"name":"db"},"log":{"logger":"a"},"event":{"code":"9"}}""", "db|a|9")]
    [InlineData("""{"Id":5,"Name":"Ann","Category":"Printers","Message":"m"}""", "||")]
    public void Host_component_and_event_id_come_from_the_usual_fields(string json, string expected)
    {
        Passage entry = PassageReader.ReadText(json).Single();
        Assert.Equal(expected, $"{entry.Host}|{entry.Component}|{entry.EventId}");
    }

    [Theory]
    [InlineData("""{"@mt":"{{{N,4}}} {A:0.00} {Gone}","N":1,"A":3.2,"@r":["3.20"]}""", "{1} 3.20 {Gone}")]
    [InlineData("""{"MessageTemplate":"Got {@C}","Properties":{"C":{"Id":7,"T":["a"]}}}""", "Got {Id: 7, T: [a]}")]
    [InlineData("""{"level":50,"pid":1,"err":{"stack":"Error: x\n  at f"}}""", "Error: x\n  at f")]
    [InlineData("""{"message":"Slow build","stack":"Java"}""", "Slow build")]
    [InlineData("""{"MESSAGE":["one",[99,97,102,195,169]]}""", "one\ncafé")]
    [InlineData("""{"msg":"\u001b[31mred\u001b[0m light"}""", "red light")]
    public void A_message_is_given_as_it_would_be_shown(string json, string expected) =>
        Assert.Equal(expected, PassageReader.ReadText(json).Single().Text);

    [Fact]
    public void An_otlp_record_has_its_resource_and_time()
    {
        Passage entry = PassageReader.ReadFile(TestData.CasePath("logs/otlp.jsonl")).Single();
        Assert.Equal(("shop", "1709280000123000000"), (entry.Component, entry.Time));
    }

    [Fact]
    public void Words_keep_their_places_past_colours_and_in_a_trace()
    {
        string[] lines = ["""{"@x":"one","@l":"Error","@m":"\u001b[1mtwo"}""", "", "   at three"];
        IEnumerable<Token> words = Tagger.Default.Tag(PassageReader.ReadText(string.Join("\n", lines))).AllTokens();
        Assert.Equal(
            ["two 1:41", "one 1:8", "at 3:4", "three 3:7"],
            words.Select(w => $"{w.Text} {w.Line}:{w.Column}")
        );
    }

    [Fact]
    public void A_long_trace_is_one_error()
    {
        string trace = string.Concat(Enumerable.Repeat("\n    at f { code: 7 }\n  { a: 1 }", 40));
        Assert.Equal([$"2 Error down{trace}"], PassageReader.ReadText($"Starting\n{Down}{trace}").Skip(1).Select(Show));
    }

    [Fact]
    public void A_damaged_record_takes_no_level_from_the_one_before() =>
        Assert.Equal(
            ["1 Error down", "2  {\"msg\":\"cu"],
            PassageReader.ReadText(Down + "\n{\"msg\":\"cu").Select(Show)
        );

    [Fact]
    public void A_text_log_that_opens_with_a_record_keeps_its_entries()
    {
        string log = """{"msg":"hello"}""" + "\n2026-03-01 08:00:00 ERROR It broke\n2026-03-01 08:00:01 INFO Fine";
        Assert.Equal(["2 Error It broke", "3 Info Fine"], PassageReader.ReadText(log).Skip(1).Select(Show));
    }

    [Fact]
    public void A_line_inside_another_log_is_read_only_if_it_has_a_message()
    {
        Assert.Equal("1 Error down", Show(JsonLine.TryRead(Down)));
        Assert.All(["plain", "{no}", """{"n":1}""", """{"msg":{}}"""], text => Assert.Null(JsonLine.TryRead(text)));
    }

    internal static List<Passage> ReadByLine(string path)
    {
        var given = new List<Passage>();
        using var feed = new PassageFeed(new PassageOptions(), new RecordFields(), given.Add);
        int number = 0;
        Array.ForEach(File.ReadAllLines(path), line => feed.AddLine(line, path, ++number));
        feed.End();
        return given;
    }

    private static string Show(Passage passage) => $"{passage.Line} {passage.Level} {passage.Text}";
}
