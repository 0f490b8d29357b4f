using CsCheck;

namespace PosTools.Tests;

internal static class TestData
{
    public static readonly string Root = FindRoot();
    public static readonly string Shared = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static IReadOnlyList<Sentence> Sample { get; } =
        Corpus.Read(Path.Combine(Root, "data", "samples", "sample.conllu"));

    public static IReadOnlyList<Sentence> EwtTest => field ??= Corpus.Read(CorpusPath("ewt/test.conllu"));

    public static string CorpusPath(string file) => Path.Combine(Shared, "corpora", file);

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

    /// <summary>Runs a property on a fixed series of cases. CsCheck's own seed fixes only the first case.</summary>
    public static void ForAll<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(1, 20260301);
        for (int i = 0; i < cases; i++)
        {
            property(generator.Generate(random, null, out _));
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
}
