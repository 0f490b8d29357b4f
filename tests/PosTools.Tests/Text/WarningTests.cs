namespace PosTools.Tests;

public class WarningTests
{
    private const string German =
        "Der Dienst wurde in der Nacht beendet, weil auf dem Server kein Platz mehr war. Wir haben die alten Dateien "
        + "gelöscht und den Dienst neu gestartet. Bitte prüfen Sie, ob die Sicherung jetzt wieder läuft.";

    private const string Russian =
        "Ночью служба остановилась, потому что на сервере не осталось места. Мы удалили старые файлы и снова "
        + "запустили её.";

    [Theory]
    [InlineData(German, "does not look like English")]
    [InlineData(Russian, "does not look like English")]
    [InlineData("<!DOCTYPE html>\n<title>Backups</title><p>They run.", "looks like HTML,")]
    [InlineData("<?xml version=\"1.0\"?>\n<note>They run.</note>", "looks like XML")]
    [InlineData("<div><p>The backups run at night.</p></div>", "Get-PosText")]
    [InlineData("# Backups\n\nSee [the plan](docs/plan.md) first.", "looks like Markdown")]
    [InlineData("From: a@example.org\nTo: b@example.org\nSubject: Tapes\n\nThey came.", "looks like mail")]
    [InlineData("From: a@example.org\rTo: b@example.org\rSubject: Tapes\r\rThey came.", "looks like mail")]
    [InlineData("1\r\n00:00:01,000 --> 00:00:02,000\r\nThey came.", "looks like subtitles")]
    [InlineData("WEBVTT\n\n00:01.000 --> 00:02.000\nThey came.", "looks like subtitles")]
    [InlineData("The userâ€™s disk", "has 'â€™'")]
    [InlineData("A cafÃ© and a cafÃ©", "use -Path")]
    public void A_plain_case_gets_one_warning(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(WarningsOf(options => Tagger.Default.Tag(text, options))));

    [Theory]
    [InlineData("Der Dienst läuft nicht.", 1)]
    [InlineData("printer offline, replaced toner, rebooted, user confirmed ok\n", 20)]
    [InlineData("2026-03-01 08:15:02 Der Dienst wurde in der Nacht beendet und ist nicht mehr zu erreichen\n", 20)]
    [InlineData("# Count\nfor (int i = 0; i < n; i++) { sum += calls[i](x) ** 2; }\n## End\n", 20)]
    [InlineData("Zoë met José de la Peña at a café in São Paulo, “IRMÃ” and NÃO were on the wall. ", 20)]
    [InlineData("<13>1 host app - - the queue is empty\n", 20)]
    public void Logs_code_tickets_and_short_texts_get_none(string line, int times) =>
        Assert.Empty(WarningsOf(options => Tagger.Default.Tag(string.Concat(Enumerable.Repeat(line, times)), options)));

    [Fact]
    public void A_run_warns_of_three_foreign_files_and_not_of_a_passages_markup()
    {
        string[] paths = ["a.txt", "a.txt", "b.txt", "c.txt", "d.txt"];
        List<Passage> passages = [.. paths.Select(path => new Passage(German, "Paragraph") { Path = path })];
        passages.Add(new Passage("<div><p>The backups run at night.</p></div>", "Paragraph"));
        List<string> warnings = WarningsOf(options => Tagger.Default.Tag(passages, options));
        Assert.Equal(["'a.txt'", "'b.txt'", "'c.txt'"], warnings.Select(warning => warning.Split(' ')[0]));
    }

    [Fact]
    public void A_tagger_of_your_own_may_be_for_any_language()
    {
        var own = Tagger.FromFunction(words => words.Select(_ => "NN"));
        Assert.Empty(WarningsOf(options => own.Tag(German, options)));
    }

    [Fact]
    public void Only_a_binary_file_to_tag_is_sent_to_the_document_readers()
    {
        string binary = typeof(Tagger).Assembly.Location;
        Assert.Contains("Get-PosText", Refusal(() => Tagger.Default.TagFile(binary).AllTokens()));
        Assert.DoesNotContain("Get-PosText", Refusal(() => Lexicon.Load(binary)));
        Assert.DoesNotContain("Get-PosText", Refusal(() => Corpus.Read(binary)));
    }

    private static List<string> WarningsOf(Func<TaggingOptions, IEnumerable<Sentence>> tag)
    {
        var warnings = new List<string>();
        Assert.NotEmpty(tag(new TaggingOptions { Warning = warnings.Add }).AllTokens());
        return warnings;
    }
}
