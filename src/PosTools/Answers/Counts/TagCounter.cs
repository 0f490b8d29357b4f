using System.Runtime.CompilerServices;
using PosTools.Answers.Counts;
using PosTools.Ground.Checks;
using PosTools.Pipeline.Tagging;
using PosTools.Words.Reading;
using PosTools.Words.TagSets;

namespace PosTools;

/// <summary>What to count words by.</summary>
public enum CountBy
{
    /// <summary>Their tag.</summary>
    Tag,

    /// <summary>Their Universal tag.</summary>
    UniversalTag,

    /// <summary>Content, Function or Punctuation.</summary>
    Category,

    /// <summary>Their dictionary form; the word itself where it has none.</summary>
    Lemma,
}

/// <summary>How many words have one tag, category or lemma.</summary>
public sealed class TagCount
{
    internal TagCount(string name, long count, double fraction) => (Name, Count, Fraction) = (name, count, fraction);

    /// <summary>The tag, category or lemma.</summary>
    public string Name { get; }

    /// <summary>The number of words.</summary>
    public long Count { get; }

    /// <summary>Their share of all words counted, from 0 to 1.</summary>
    public double Fraction { get; }

    internal CountOrigin? Origin { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Name} {Count}");
}

/// <summary>Adds up words from tokens, files and earlier counts.</summary>
public sealed class TagCounter(CountBy by = CountBy.Tag)
{
    /// <summary>One for each Universal tag, and one for none.</summary>
    private const int PairsForEachTag = 18;

    private readonly List<(Annotator Annotator, long[] Tally)> tallies = [];
    private readonly Dictionary<string, long> counts = [];
    private string? source;
    private bool hasSource;
    private bool hasSeveralSources;

    /// <summary>Counts one word.</summary>
    public void Add(Token token)
    {
        Guard.NotNull(token);
        Increase(
            by == CountBy.Lemma
                ? token.Lemma ?? token.Text
                : NameOf(token.Tag, token.UniversalTag ?? UniversalByTable(token)),
            1
        );
        NoteSource(token.Path);
    }

    /// <summary>Adds an earlier count, such as one from another machine.</summary>
    public void Add(string name, long count)
    {
        Increase(name, count);
        NoteSource(null);
    }

    /// <summary>Tags a file and counts its words, without making a token for each.</summary>
    public void AddFile(string path, Tagger? tagger = null, TaggingOptions? options = null)
    {
        var annotator = new Annotator(tagger ?? Tagger.Default, options ?? new TaggingOptions());
        DocumentTagger document = CreateTagger(annotator);
        using TextFile file = TextFile.Open(path, annotator.Options.Encoding, annotator.Options.Warning);
        document.SetOrigin(path);
        while (document.WriteNextBlock(file)) { }

        document.Flush();
        NameTallies();
    }

    /// <summary>The counts so far, the largest first.</summary>
    public IReadOnlyList<TagCount> GetCounts()
    {
        NameTallies();
        double total = Math.Max(1, counts.Values.Sum());
        var origin = new CountOrigin(hasSeveralSources ? null : Path.GetFileName(source));
        return
        [
            .. counts
                .OrderByDescending(static pair => pair.Value)
                .ThenBy(static pair => pair.Key, StringComparer.Ordinal)
                .Select(pair => new TagCount(pair.Key, pair.Value, pair.Value / total) { Origin = origin }),
        ];
    }

    /// <summary>A tagger whose words are counted here. It tallies in an array, and names each pair of tags only in <see cref="GetCounts"/>.</summary>
    internal DocumentTagger CreateTagger(Annotator annotator)
    {
        long[] tally = new long[annotator.TagCount * PairsForEachTag];
        tallies.Add((annotator, tally));
        return new DocumentTagger(annotator, [MethodImpl(Jit.Hot)] (sentence) =>
        {
            NoteSource(sentence.Words.Path);
            (int[] tags, int[] universal) = (sentence.Choices.Tags, sentence.Choices.Universal);
            for (int i = 0; i < sentence.Count; i++)
            {
                if (by == CountBy.Lemma)
                {
                    Increase(annotator.LemmaOf(sentence, i), 1);
                }
                else
                {
                    tally[(tags[i] * PairsForEachTag) + universal[i] + 1]++;
                }
            }
        });
    }

    private static string? UniversalByTable(Token token) =>
        TagInfo.Find(token.Tag, token.Set)?.EquivalentsIn(TagSet.Universal)[0];

    private void NameTallies()
    {
        foreach ((Annotator annotator, long[] tally) in tallies)
        {
            for (int pair = 0; pair < tally.Length; pair++)
            {
                if (tally[pair] > 0)
                {
                    int universal = (pair % PairsForEachTag) - 1;
                    Increase(
                        NameOf(
                            annotator.NameOf(pair / PairsForEachTag, universal),
                            universal == UniversalTags.None ? null : UniversalTags.Names[universal]
                        ),
                        tally[pair]
                    );
                }
            }
        }

        tallies.Clear();
    }

    private void NoteSource(string? path) =>
        (source, hasSeveralSources, hasSource) = (path, hasSeveralSources || (hasSource && path != source), true);

    private void Increase(string name, long count) => counts[name] = counts.GetValueOrDefault(name) + count;

    private string NameOf(string tag, string? universal) =>
        by == CountBy.Tag ? tag
        : universal is null
            ? throw new PosToolsException($"Cannot count by {by}: the tag '{tag}' has no Universal equivalent.")
        : by == CountBy.UniversalTag ? universal
        : UniversalTags.Category(universal);
}
