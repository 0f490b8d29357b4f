using System.Text;
using System.Text.RegularExpressions;

namespace PosTools.Tests;

public class TrainingDataTests
{
    private static readonly TemplateGrammar Templates = new(
        File.ReadLines(Path.Combine(Root, "data", "training", "admin-templates.txt"))
    );

    [Theory]
    [InlineData("Restart the server .", true)]
    [InlineData("The backup job stopped unexpectedly", true)]
    [InlineData("Please book a flight .", false)]
    [InlineData("Please book a server .", false)]
    [InlineData("It has logs .", false)]
    [InlineData("It has failed .", false)]
    public void The_templates_give_their_own_sentences_and_not_the_tests(string words, bool isGiven) =>
        Assert.Equal(isGiven, Templates.CanGive(words.Split(' ')));

    [Fact]
    public void The_scored_admin_sentences_are_neither_trained_nor_tuned_on()
    {
        List<string[]> scored = WordsOf("admin-test.txt");
        HashSet<string> tunedOn = new(
            WordsOf("admin.txt").Select(words => string.Join(" ", words)),
            StringComparer.OrdinalIgnoreCase
        );
        Assert.DoesNotContain(scored, words => tunedOn.Contains(string.Join(" ", words)));
        AssertHeldOut(scored);
    }

    [Fact]
    public void Our_tagged_cases_are_not_trained_on() =>
        AssertHeldApart(Path.Combine(Root, "tests", "Cases", "reports.jsonl"));

    [Fact]
    public void The_shared_tagged_cases_are_not_trained_on()
    {
        AssertHeldApart(CasePath("text.jsonl"));
        AssertHeldApart(CasePath("more-reports.jsonl"));
    }

    [Fact]
    public void No_shipped_model_stores_a_mail_address_or_a_telephone_number()
    {
        // Stand-ins are at example.com, or all zeros.
        var contact = new Regex(
            @"[a-z]{3}@(?!example\.com)[a-z]{3,}\.(com|org|net|edu|gov|ac|co)|[1-9]\d\d[-.]\d{3}[-.]\d{4}"
        );
        string[] models = Directory.GetFiles(
            Path.Combine(Root, "data", "models"),
            "*.pos*",
            SearchOption.AllDirectories
        );
        Assert.NotEmpty(models);
        Assert.All(models, model =>
            Assert.Equal("", contact.Match(Encoding.Latin1.GetString(File.ReadAllBytes(model))).Value)
        );
    }

    private static List<string[]> WordsOf(string sample) =>
        [.. Corpus.Read(Path.Combine(Root, "data", "samples", sample)).Select(WordsOf)];

    private static string[] WordsOf(Sentence sentence) => [.. sentence.Tokens.Select(token => token.Text)];

    private static void AssertHeldApart(string cases)
    {
        IEnumerable<Sentence> sentences = TextCase
            .Read(cases)
            .Where(example => example.IsAboutTags)
            .SelectMany(example => Splitter.Default.Split(example.Text));
        AssertHeldOut(sentences.Select(WordsOf));
    }

    private static void AssertHeldOut(IEnumerable<string[]> scored)
    {
        IEnumerable<string> given = scored
            .Where(Templates.CanGive)
            .Select(words => string.Join(" ", words).Trim('-', '.', ' '));
        IEnumerable<string> listed = File.ReadLines(Path.Combine(Root, "data", "training", "held-out.txt"));
        List<string> missing = [.. given.Except(listed, StringComparer.OrdinalIgnoreCase)];
        Assert.True(missing.Count == 0, "Add to held-out.txt:\n" + string.Join("\n", missing));
    }
}
