using System.Runtime.CompilerServices;
using PosTools.Analysis.Counts;
using PosTools.Infrastructure.Checks;
using PosTools.Learning.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Conversion;
using PosTools.Pipeline.Tagging;
using PosTools.Reading.Files;
using PosTools.Text.Kinds;
using PosTools.Text.TagSets;

namespace PosTools;

/// <summary>Adds up words from tokens, files and earlier counts.</summary>
public sealed class TagCounter(CountBy by = CountBy.Tag)
{
    private readonly List<Tally> tallies = [];
    private readonly Dictionary<string, long> counts = [];
    private string? source;
    private bool hasSource;
    private bool hasSeveralSources;

    /// <summary>Whether words and lemmas that differ only in letter case count as one, in lower case.</summary>
    public bool IgnoreCase { get; init; }

    /// <summary>Counts one word.</summary>
    /// <exception cref="PosToolsException">The count needs a Universal tag, and the word's tag has none.</exception>
    public void Add(Token token)
    {
        Increase(NameOf(Guard.NotNull(token)), 1);
        NoteSource(token.Path);
    }

    /// <summary>Adds an earlier count, such as one from another machine.</summary>
    public void Add(string name, long count)
    {
        Increase(Fold(name), count);
        NoteSource(null);
    }

    /// <summary>Tags a file and counts its words, without making a token for each.</summary>
    /// <exception cref="PosToolsException">The file is binary, or is a folder.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public void AddFile(string path, Tagger? tagger = null, TaggingOptions? options = null)
    {
        options ??= new TaggingOptions();
        DocumentTagger document = CreateTagger(new Annotator(tagger ?? Tagger.Default, options));
        using TextFile file = TextFile.Open(path, options.Encoding, options.Warning);
        document.SetOrigin(path);
        bool hasMore = true;
        while (hasMore)
        {
            hasMore = document.WriteNextBlock(file);
        }

        document.Flush();
        NameTallies();
    }

    /// <summary>The counts so far, the largest first.</summary>
    public IReadOnlyList<TagCount> GetCounts()
    {
        NameTallies();
        double total = Math.Max(1, counts.Values.Sum());
        var origin = new CountOrigin(hasSeveralSources ? null : Path.GetFileName(source));
        var results = new List<TagCount>(counts.Count);
        foreach (KeyValuePair<string, long> pair in counts)
        {
            results.Add(new TagCount(pair.Key, pair.Value, pair.Value / total) { Origin = origin });
        }

        results.Sort(LargestFirst);
        return results.AsReadOnly();
    }

    /// <summary>A tagger whose words are counted here. Each thread keeps a tally of its own.</summary>
    internal DocumentTagger CreateTagger(Annotator annotator) => new(annotator, () => CreateWork(annotator));

    [MethodImpl(Jit.Hot)]
    private static int LargestFirst(TagCount a, TagCount b) =>
        a.Count == b.Count ? string.CompareOrdinal(a.Name, b.Name) : b.Count.CompareTo(a.Count);

    private static IEnumerable<string> KindsOf(TaggedBuffer sentence)
    {
        for (int word = 0; word < sentence.Count; word++)
        {
            yield return WordKinds.Of(sentence[word]);
        }
    }

    private SentenceWork CreateWork(Annotator annotator)
    {
        Tally tally = CreateTally(annotator);
        lock (tallies)
        {
            tallies.Add(tally);
        }

        return sentences =>
        {
            annotator.ChooseTags(sentences);
            tally.Add(sentences);
            return null;
        };
    }

    private Tally CreateTally(Annotator annotator)
    {
        Tagger tagger = annotator.Tagger;
        string EnglishLemmaOf(string word, int tag) =>
            Fold(
                tag == SpellingTally.AsName ? word : BuiltInModels.Lemmas.LemmaOf(word, tagger.Model.Header.Tags[tag])
            );

        return by switch
        {
            CountBy.Tag or CountBy.UniversalTag or CountBy.Category => new TagTally(annotator, NameOf),
            CountBy.Kind => new NameTally(KindsOf),

            // A treebank's lemmas go by features too, which take the whole sentence.
            CountBy.Lemma when tagger.Layers?.Lemmas is not null => new NameTally(sentence =>
                annotator.ToSentence(sentence).Words.Select(NameOf)
            ),
            CountBy.Lemma when tagger.TagSet == TagSet.Penn => new SpellingTally(EnglishLemmaOf),
            _ => new SpellingTally((word, _) => Fold(word)),
        };
    }

    private void NameTallies()
    {
        foreach (Tally tally in tallies)
        {
            tally.Paths.ForEach(NoteSource);
            tally.Report(Increase);
        }

        tallies.Clear();
    }

    private void NoteSource(string? path)
    {
        hasSeveralSources |= hasSource && path != source;
        hasSource = true;
        source = path;
    }

    private void Increase(string name, long count) => counts[name] = counts.GetValueOrDefault(name) + count;

    private string Fold(string word) => IgnoreCase ? word.ToLowerInvariant() : word;

    private string NameOf(Token token) =>
        by switch
        {
            CountBy.Kind => token.Kind,
            CountBy.Lemma => Fold(token.Lemma ?? token.Text),
            CountBy.Text => Fold(token.Text),
            _ => NameOfTag(token),
        };

    private string NameOfTag(Token token)
    {
        string? universal = token.UniversalTag ?? TagEquivalents.Of(token.Tag, token.Set, TagSet.Universal)?[0];
        return NameOf(token.Tag, universal);
    }

    private string NameOf(string tag, string? universal)
    {
        if (by == CountBy.Tag)
        {
            return tag;
        }

        if (universal is null)
        {
            throw new PosToolsException($"Cannot count by {by}: the tag '{tag}' has no Universal equivalent.");
        }

        return by == CountBy.UniversalTag ? universal : UniversalTags.Category(universal);
    }
}
