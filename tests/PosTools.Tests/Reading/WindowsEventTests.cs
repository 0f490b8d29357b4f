namespace PosTools.Tests;

/// <summary>Windows events, as Event Viewer, wevtutil and PowerShell export them.</summary>
public class WindowsEventTests
{
    private const string Opening = "<Event xmlns='http://schemas.microsoft.com/win/2004/08/events/event'>";

    private const string FailedLogon =
        Opening
        + "<System><Provider Name='Audit'/><EventID>4625</EventID><Level>0</Level>"
        + "<Keywords>0x8010000000000000</Keywords><Computer>dc1</Computer></System>"
        + "<EventData><Data Name='User'>ann</Data><Data/><Data>a\u0001b</Data><Binary>00</Binary></EventData></Event>";

    [Theory]
    [InlineData("eventlog.json", "Error Warning Info Info Error")]
    [InlineData("winevent-level-only.json", "Fatal Error Warning Info Trace")]
    [InlineData("eventviewer.csv", "Error Error Warning")]
    [InlineData("eventviewer.xml", "Error")]
    public void Levels_are_read_on_the_scales_of_windows(string file, string expected)
    {
        string path = TestData.CasePath($"logs/{file}");
        Assert.Equal(expected.Split(' '), PassageReader.ReadFile(path).Select(entry => entry.Level));
        Assert.Equal(PassageReader.ReadFile(path).Select(Show), JsonLogTests.ReadByLine(path).Select(Show));
    }

    [Theory]
    [InlineData(
        "eventviewer.csv",
        "Error|3/1/2025 8:00:00 AM||Service Control Manager|7031|The Widget service terminated unexpectedly."
    )]
    [InlineData(
        "eventviewer.xml",
        "Error|2024-03-01T08:00:00.0000000Z|pc1|Service Control Manager|7000|The Spooler service failed to start."
    )]
    public void Event_viewers_exports_give_events(string file, string expected) =>
        Assert.Equal(expected, Show(PassageReader.ReadFile(TestData.CasePath($"logs/{file}")).First()));

    [Theory]
    [InlineData(
        "Ebene,Datum und Uhrzeit,Quelle,Ereignis-ID,Aufgabenkategorie\n"
            + "Fehler,01.03.2025 08:00:00,disk,7,Keine,\"a,\nb\"",
        "Error|01.03.2025 08:00:00||disk|7|a,\nb"
    )]
    [InlineData(
        "Keywords\tDate and Time\tSource\tEvent ID\tTask Category\nAudit Failure\tT\tAudit\t4625\tLogon\t",
        "Error|T||Audit|4625|Event 4625 from Audit"
    )]
    [InlineData(
        "#TYPE System.Diagnostics.Eventing.Reader.EventLogRecord\n"
            + "\"Message\",\"Id\",\"Level\",\"Keywords\",\"ProviderName\","
            + "\"MachineName\",\"TimeCreated\",\"Properties\"\n"
            + "\"No logon.\n\nUser,Domain,Type,Process,Address,Port,Status,Reason,More\","
            + "\"4625\",\"0\",\"-9218868437227405312\",\"Audit\",\"dc1\",\"T\",\"List\"",
        "Error|T|dc1|Audit|4625|No logon.\n\nUser,Domain,Type,Process,Address,Port,Status,Reason,More"
    )]
    [InlineData(
        "\"EventID\",\"EntryType\",\"Message\",\"Source\",\"TimeGenerated\"\n"
            + "\"4625\",\"FailureAudit\",\"No.\",\"Audit\",\"T\"",
        "Error|T||Audit|4625|No."
    )]
    [InlineData(
        """{"Id":9,"Level":3,"ProviderName":"disk","Properties":[{"Value":"C:"},{"Value":2}],"Message":null}""",
        "Warning|||disk|9|Event 9 from disk: C:, 2"
    )]
    [InlineData(
        """{"InstanceId":3221232472,"EntryType":1,"Source":"SCM","ReplacementStrings":["Spooler"],"Message":""}""",
        "Error|||SCM|7000|Event 7000 from SCM: Spooler"
    )]
    [InlineData(
        """{"LevelDisplayName":"Information","KeywordsDisplayNames":["Classic","Audit Failure"],"Message":"No."}""",
        "Error|||||No."
    )]
    [InlineData(FailedLogon, "Error||dc1|Audit|4625|Event 4625 from Audit: ann, a b")]
    public void An_export_gives_its_event(string text, string expected) =>
        Assert.Equal(expected, Show(PassageReader.ReadText(text).Single()));

    [Fact]
    public void A_level_in_an_unknown_language_is_reported()
    {
        var warnings = new List<string>();
        const string Table = "Taso,Aika,Lähde,Tunnus,Luokka\nVirhe,1.3.2025 8:00:00,disk,7,Ei,Levy on rikki.";
        Passage entry = PassageReader.ReadText(Table, new PassageOptions { Warning = warnings.Add }).Single();
        Assert.Equal((null, "Levy on rikki."), (entry.Level, entry.Text));
        Assert.Contains("line 2: the event's level is not a known word", Assert.Single(warnings));
    }

    [Fact]
    public void Xml_needs_no_root_and_no_line_ends()
    {
        const int Events = 15_000;
        Assert.Equal([1, 2], PassageReader.ReadText($"{FailedLogon}\r\n{FailedLogon}\r\n").Select(entry => entry.Line));
        string oneLine = string.Concat(Enumerable.Repeat(FailedLogon, Events));
        Assert.Equal(Events, PassageReader.ReadText($"<?xml version=\"1.0\"?>\n<Events>{oneLine}</Events>").Count());
        Assert.Empty(PassageReader.ReadText("<?xml version=\"1.0\"?>\n<Events></Events>"));
    }

    [Fact]
    public void A_word_in_xml_keeps_its_place()
    {
        string xml = $"{Opening}<RenderingInfo><Message>One\r\nR&amp;D two</Message></RenderingInfo></Event>";
        Token two = Tagger.Default.Tag(PassageReader.ReadText(xml)).AllTokens().Last();
        Assert.Equal(("two", 2, 9), (two.Text, two.Line, two.Column));
    }

    [Fact]
    public void A_value_of_an_event_can_be_named_as_the_text() =>
        Assert.Equal("ann", PassageReader.ReadText(FailedLogon, new() { Property = "EventData.User" }).Single().Text);

    [Theory]
    [InlineData("<!DOCTYPE Events>" + FailedLogon, "DTD")]
    [InlineData(FailedLogon + "\n" + Opening + "<System>", "Line 2")]
    public void Bad_xml_is_refused_with_its_cause(string xml, string cause) =>
        Assert.Contains(cause, Refusal(() => _ = PassageReader.ReadText(xml).ToList()));

    private static string Show(Passage entry) =>
        $"{entry.Level}|{entry.Time}|{entry.Host}|{entry.Component}|{entry.EventId}|{entry.Text}";
}
