using CsCheck;

namespace PosTools.Tests;

internal static class TestData
{
    public static readonly string Root = FindRoot();

    private static readonly string CorporaFolder = Path.GetFullPath(
        Environment.GetEnvironmentVariable("POSTOOLS_CORPORA") ?? Path.Combine(Root, "..", "shared", "corpora")
    );

    public static IReadOnlyList<Sentence> Sample { get; } =
        Corpus.Read(Path.Combine(Root, "data", "samples", "sample.conllu"));

    public static IReadOnlyList<Sentence> EwtTest => field ??= Corpus.Read(CorpusPath("ewt/test.conllu"));

    public static string CorpusPath(string file) => Path.Combine(CorporaFolder, file);

    public static string CasePath(string file) => Path.Combine(Root, "tests", "Cases", file);

    /// <summary>Reads "The/DT dog/NN".</summary>
    public static Sentence Tagged(string line, TagSet set = TagSet.Penn)
    {
        string[] items = line.Split(' ');
        return Sentence.FromTags(
            [.. items.Select(item => item[..item.LastIndexOf('/')])],
            [.. items.Select(item => item[(item.LastIndexOf('/') + 1)..])],
            set
        );
    }

    public static string Tags(this Sentence sentence) => string.Join(" ", sentence.Tokens.Select(token => token.Tag));

    public static List<Token> AllTokens(this IEnumerable<Sentence> sentences) =>
        [.. sentences.SelectMany(sentence => sentence.Tokens)];

    /// <summary>Words with spaces between them, and " | " between sentences.</summary>
    public static string Layout(this IEnumerable<Sentence> sentences) =>
        string.Join(" | ", sentences.Select(sentence => string.Join(" ", sentence.Tokens.Select(token => token.Text))));

    /// <summary>Rows with spaces for tabs, and "|" for line ends.</summary>
    public static string Conllu(string rows) =>
        string.Join("\n", rows.Split('|').Select(row => row.StartsWith('#') ? row : row.Replace(' ', '\t'))) + "\n\n";

    /// <summary>Runs a property on a fixed series of cases, and shrinks and prints one that fails.</summary>
    public static void ForAll<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        const int ShrinkingCases = 5000;
        try
        {
            new FixedSeries<T>(generator).Sample(property, iter: cases, threads: 1);
        }
        catch (CsCheckException)
        {
            // CsCheck shrinks only with the cases that it has left, so a failure is run again with more.
            new FixedSeries<T>(generator).Sample(property, iter: cases + ShrinkingCases, threads: 1);
            throw;
        }
    }

    public static string Refusal(Action action) => Assert.Throws<PosToolsException>(action).Message;

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "PosTools.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }

    /// <summary>
    /// Draws from a source of its own, since CsCheck's seed fixes only the first case. So a failure repeats on every
    /// run, and the seed in its message is not needed.
    /// </summary>
    private sealed class FixedSeries<T>(Gen<T> generator) : Gen<T>
    {
        private readonly PCG random = new(1, 20260301);

        public override T Generate(PCG pcg, Size min, out Size size) => generator.Generate(random, min, out size);
    }
}
