using System.Text.Json;
using PosTools.Reading.Logs;

namespace PosTools.Tests;

/// <summary>Containers' wrappers, and the formats that mark their own message.</summary>
public class WrapperTests
{
    private const string Stamp = "2024-03-01T08:00:00.123456789Z";

    private static readonly Dictionary<string, Func<string, string>> Wrappers = new()
    {
        ["CRI"] = line => $"{Stamp} stdout F {line}",
        ["Compose"] = line => $"api-1  | {line}",
        ["Compose with times"] = line => $"api-1  | {Stamp} {line}",
        ["kubectl"] = line => $"[pod/api-6d9f/api] {line}",
        ["Docker"] = line =>
            $$"""{"log":{{JsonSerializer.Serialize(line + "\n")}},"stream":"stdout","time":"{{Stamp}}"}""",
    };

    [Theory]
    [InlineData("CRI")]
    [InlineData("Compose")]
    [InlineData("Compose with times")]
    [InlineData("kubectl")]
    [InlineData("Docker")]
    public void What_is_inside_is_read_as_any_log(string wrapper)
    {
        foreach (string layout in new[] { "log4j", "glog", "logfmt", "Python's default", "nginx", "Tabs" })
        {
            string[] lines =
            [
                .. LogLayouts.Write(layout, 60).Select(entry => entry.Line),
                "java.io.IOException: no",
                "\tat a.B",
            ];
            IEnumerable<Passage> wrapped = PassageReader.ReadText(string.Join("\n", lines.Select(Wrappers[wrapper])));
            Assert.Equal(LogReader.Read(lines).Select(Show), wrapped.Select(Show));
        }
    }

    [Theory]
    [InlineData("docker-json.log", "|shop.Pay|", 4)]
    [InlineData("prefixed-json.log", "pay-6d9f|pay|", 4)]
    [InlineData("cri-trace.log", "|c.e.Pay|", 1)]
    public void A_wrapped_file_gives_its_twelve_entries(string name, string origin, int errors)
    {
        Passage[] entries = [.. PassageReader.ReadFile(CasePath("logs/" + name))];
        Assert.Equal((12, errors), (entries.Length, entries.Count(entry => entry.Level == "Error")));
        Assert.Equal(("Opened the ledger", origin), (entries[0].Text, OriginTests.OriginOf(entries[0])));
    }

    [Fact]
    public void A_line_that_was_cut_is_joined_across_the_other_stream()
    {
        string[] lines =
        [
            Stamp + """ stdout P {"level":"error","msg":"cut """,
            Stamp + " stderr F Something else",
            Stamp + """ stdout F here"}""",
            Stamp + " stdout P never finished",
        ];
        Passage[] entries = [.. LogReader.Read(lines)];
        Assert.Equal(["1 Error cut here", "2  Something else", "4  never finished"], entries.Select(Show));
        Assert.Equal(
            (3, 41),
            Tagger.Default.Tag(entries[0]).AllTokens().Select(word => (word.Line, word.Column)).Last()
        );
    }

    [Fact]
    public void One_service_does_not_continue_another() =>
        Assert.Equal(
            ["1 Error It broke", "2  indented"],
            LogReader.Read(["api-1 | 08:00:00 ERROR It broke", "db-1  |   indented"]).Select(Show)
        );

    [Fact]
    public void Docker_keeps_its_record_as_the_source()
    {
        Passage entry = PassageReader.ReadText(Wrappers["Docker"]("started")).Single();
        Assert.Equal("stdout", ((IDictionary<string, object>)entry.Source)["stream"]);
    }

    [Fact]
    public void Both_formats_of_Configuration_Manager_are_read()
    {
        Passage[] server = [.. PassageReader.ReadFile(CasePath("logs/cmtrace-server.log"))];
        string[] messages =
        [
            "Could not reach the site database.",
            "Waiting for the next cycle.",
            "The package was sent.",
        ];
        Assert.Equal(messages, server.Select(entry => entry.Text));
        Assert.Equal(("SMS_EXECUTIVE", "03-01-2024 08:00:00.123+300"), (server[0].Component, server[0].Time));

        Passage client = PassageReader.ReadFile(CasePath("logs/cmtrace.log")).Single();
        Assert.Equal(("AppEnforce", "Info"), (client.Component, client.Level));
        var grouper = new MessageGrouper();
        grouper.Add(client);
        Assert.Equal("Running <Path> as <Path>", grouper.GetGroups().Single().Template);
        Assert.Contains(
            @"C:\Program Files (x86)\Acme Agent\run.exe",
            Tagger.Default.Tag(client).AllTokens().Select(word => word.Text)
        );
    }

    [Fact]
    public void A_message_of_Configuration_Manager_may_hold_another_log()
    {
        string[] lines =
        [
            "<![LOG[The script said:",
            "2024-03-01 08:00:00 INFO Started",
            """done]LOG]!><time="08:00:01.1" date="3-1-2024" component="IntuneManagementExtension" type="3">""",
        ];
        Passage entry = LogReader.Read(lines).Single();
        Assert.Equal(
            ("Error", "IntuneManagementExtension", "3-1-2024 08:00:01.1"),
            (entry.Level, entry.Component, entry.Time)
        );
        Assert.Equal($"The script said:\n{lines[1]}\ndone", entry.Text);
    }

    [Fact]
    public void The_two_lines_of_java_util_logging_are_one_entry()
    {
        string[] lines =
        [
            "Mar 01, 2024 8:00:00 AM shop.Orders save",
            "SEVERE: Could not save",
            "java.io.IOException: full",
            "\tat shop.Orders.save(Orders.java:1)",
            "Mar 01, 2024 8:00:01 AM shop.Mail send",
            "INFO: Sent",
        ];
        Passage[] entries = [.. PassageReader.ReadText(string.Join("\n", lines))];
        Assert.Equal([$"2 Error Could not save\n{lines[2]}\n{lines[3]}", "6 Info Sent"], entries.Select(Show));
        Assert.Equal(("Mar 01, 2024 8:00:00 AM", "shop.Orders"), (entries[0].Time, entries[0].Component));
    }

    [Fact]
    public void A_quoted_W3C_field_may_hold_spaces()
    {
        string[] lines =
        [
            "#Fields: date time s-sitename s-computername x-message",
            "2024-03-01 08:00:00 \"Web Shop\" web1 \"Low disk\"",
        ];
        Passage entry = LogReader.Read(lines).Single();
        Assert.Equal(("Low disk", "web1|Web Shop|"), (entry.Text, OriginTests.OriginOf(entry)));
    }

    [Fact]
    public void An_escape_in_a_pair_is_undone() =>
        Assert.Equal("café is open\tnow", PassageReader.ReadFile(CasePath("logs/logfmt.log")).Last().Text);

    [Fact]
    public void Several_padded_columns_are_header() =>
        Assert.Equal(
            "Compiling the core",
            PassageReader.ReadFile(CasePath("logs/padded-function.log")).ElementAt(1).Text
        );

    private static string Show(Passage entry) => $"{entry.Line} {entry.Level} {entry.Text}";
}
