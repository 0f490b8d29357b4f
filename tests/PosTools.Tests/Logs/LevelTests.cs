using PosTools.Reading.Logs;

namespace PosTools.Tests;

/// <summary>Levels that a script can alert on, and entries that are counted once.</summary>
public class LevelTests
{
    private const string Syslog = "Mar  1 08:00:00 gate app[71]: ";

    [Theory]
    [InlineData("error: key exchange failed", "Error")]
    [InlineData("fatal: no such user", "Fatal")]
    [InlineData("<warn>  [1709280000.1] link is down", "Warning")]
    [InlineData("[ERROR] no space", "Error")]
    [InlineData("WARNING the disk is slow", "Warning")]
    [InlineData("##[error]Process completed with exit code 2.", "Error")]
    [InlineData("::warning file=a.js::Missing semicolon", "Warning")]
    [InlineData("npm ERR! code E404", "Error")]
    [InlineData("error[E0308]: mismatched types", "Error")]
    [InlineData("src/a.c:1:2: fatal error: b.h: No such file", "Fatal")]
    [InlineData(@"C:\My Shop\Cart.cs(12,5): warning CS0168: unused", "Warning")]
    [InlineData("cl : Command line warning D9002 : ignoring an option", "Warning")]
    [InlineData("MSBUILD : error MSB1009: Project file does not exist.", "Error")]
    [InlineData("E0301 08:00:00.000001     71 pod_workers.go:12] \"Error syncing pod\"", "Error")]
    [InlineData("2024-03-01 08:00:00,120 WARN [main] a.B: Low disk", "Warning")]
    [InlineData("time=\"2024-03-01T08:00:00Z\" level=error msg=\"stopped\"", "Error")]
    [InlineData("at=error code=H12 desc=\"Request timeout\"", "Error")]
    [InlineData("{\"level\":\"warn\",\"msg\":\"slow\"}", "Warning")]
    [InlineData("Error correction is enabled", null)]
    [InlineData("Got ERROR from the other side", null)]
    [InlineData("config: loaded", null)]
    [InlineData("(c) Example Corporation", null)]
    [InlineData("C: is nearly full", null)]
    [InlineData("Error::Code is a type", null)]
    [InlineData("Nothing went wrong: error: none", null)]
    [InlineData("errors=0 warnings=0", null)]
    public void A_message_that_opens_with_its_level_has_it_whatever_the_other_lines(string message, string level)
    {
        string[] others = [.. LogLayouts.Write("One daemon", 50).Select(entry => entry.Line)];
        Assert.Equal(level, LogReader.Read([Syslog + message]).Single().Level);
        Assert.Equal(level, LogReader.Read([.. others, Syslog + message]).Last().Level);
    }

    [Theory]
    [InlineData("sql-errorlog.log", ",,,,,Error,")]
    [InlineData("ci-actions.log", ",,Warning,Error")]
    [InlineData("msbuild.log", ",Error,Warning,")]
    [InlineData("laravel-trace.txt", "Error,Error,Error")]
    [InlineData("nbsp.log", "Info,Warning,Error,Info,Error,Info,Info")]
    [InlineData("logfmt.log", "Error,Warning,Error,Error,Info")]
    [InlineData("compose.log", "Error,Info,Info")]
    public void A_log_has_the_same_levels_under_any_name(string name, string levels)
    {
        string path = CasePath("logs/" + name);
        Assert.Equal(levels, LevelsOf(PassageReader.ReadFile(path)));
        Assert.Equal(levels, LevelsOf(PassageReader.ReadText(File.ReadAllText(path))));
    }

    [Theory]
    [InlineData("03/01/2026 08:00:00 AM")]
    [InlineData("03/01/2026 08:00:00\u202FPM")]
    [InlineData("2026-03-01 08:00:00 UTC")]
    [InlineData("2026-03-01 08:00:00 +01:00")]
    public void A_semicolon_may_follow_any_time(string time)
    {
        Passage entry = LogReader.Read([time + ";WARN;the disk is full"]).Single();
        Assert.Equal(("Warning", "the disk is full"), (entry.Level, entry.Text));
    }

    [Theory]
    [InlineData("08:00:00 [E] a|08:00:01 [I] b|08:00:02 [W] c", "Error,Info,Warning")]
    [InlineData("08:00:00 [C] a|08:00:01 b|08:00:02 c|08:00:03 d", ",,,")]
    [InlineData("08:00:00;A;a|08:00:01;B;b|08:00:02;C;c|08:00:03;A;d", ",,,")]
    [InlineData("MSI (c) (A4:B8) [08:00:00:123]: Started", "")]
    public void A_letter_is_a_level_only_in_a_column_of_them(string lines, string levels) =>
        Assert.Equal(levels, LevelsOf(LogReader.Read(lines.Split('|'))));

    [Theory]
    [InlineData(
        "08:00:00 INFO Building|a|b|c|d|   1>a.cs(1,2): error CS0103: no|b.cs(3,4): error CS0103: no",
        "Info,Error,Error"
    )]
    [InlineData("08:00:00 ERROR It broke|Error: boom|    at main (a.js:1)|08:00:01 INFO Fine", "Error,Info")]
    [InlineData("a.cs(1,2): error CS0103: no|    Done building", "Error,")]
    [InlineData("panic: no||goroutine 1 [running]:|main.(*Shop).run(0x1)|\t/app/main.go:8 +0x1d|Restarting", "Fatal,")]
    [InlineData("08:00:00 INFO Building|a.cs(1,2): error CS0103: no|08:00:01 INFO Done", "Info,Error,Info")]
    [InlineData("#5 [2/4] RUN make|#5 ERROR: process did not complete|#6 CANCELED", ",Error,")]
    [InlineData("Starting|Error: boom|    at main (a.js:1)|Stopped", ",Error,")]
    [InlineData(
        "ERROR: no|Traceback (most recent call last):|  File \"a.py\", line 1|    run()|KeyError: 'a'",
        "Error"
    )]
    public void An_error_is_counted_once_and_never_hidden(string lines, string levels) =>
        Assert.Equal(levels, LevelsOf(LogReader.Read(lines.Split('|'))));

    [Fact]
    public void A_tools_own_header_hides_no_error_of_the_build()
    {
        string[] lines =
        [
            "##[section]Starting: Build",
            "08:00:01 INFO Started",
            "error: no",
            "##[error]No",
            "##[error]No",
        ];
        Passage[] entries = [.. LogReader.Read(lines.Select(line => "2025-03-01T08:00:00.1234567Z " + line))];
        Assert.Equal((",Info,Error,Error,Error", lines[0]), (LevelsOf(entries), entries[0].Text));
    }

    private static string LevelsOf(IEnumerable<Passage> entries) =>
        string.Join(",", entries.Select(each => each.Level));
}
