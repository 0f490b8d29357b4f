namespace PosTools.Tests;

/// <summary>The kinds of fault that users report against taggers. The cases are model-labelled.</summary>
public class ReportTests
{
    private static readonly List<TextCase> Ours = TextCase.Read(Path.Combine(Root, "tests", "Cases", "reports.jsonl"));

    [Fact]
    public void Words_sentences_lemmas_and_phrases_are_all_right() =>
        Assert.Empty(Faults(Ours.Where(example => !example.IsAboutTags)));

    [Fact]
    public void Most_tags_are_right() => AssertMostlyRight(Ours);

    [Fact]
    public void The_shared_reports_are_mended()
    {
        List<TextCase> shared = TextCase.Read(CasePath("more-reports.jsonl"));
        Assert.Empty(Faults(shared.Where(example => !example.IsAboutTags)));
        AssertMostlyRight(shared);
    }

    private static List<string> Faults(IEnumerable<TextCase> cases) =>
        [.. cases.Select(example => example.Fault()).OfType<string>()];

    // A statistical tagger gets some hard words wrong, and which ones changes whenever it is rebuilt.
    private static void AssertMostlyRight(List<TextCase> cases)
    {
        List<TextCase> aboutTags = cases.FindAll(example => example.IsAboutTags);
        List<string> faults = Faults(aboutTags);
        Assert.True(3 * faults.Count <= aboutTags.Count, string.Join("\n", faults));
    }
}
