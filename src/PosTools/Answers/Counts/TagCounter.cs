using PosTools.Answers.Counts;
using PosTools.Ground.Checks;
using PosTools.Parts.Models;
using PosTools.Pipeline.Conversion;
using PosTools.Pipeline.Tagging;
using PosTools.Words.Kinds;
using PosTools.Words.Reading;
using PosTools.Words.TagSets;

namespace PosTools;

/// <summary>Adds up words from tokens, files and earlier counts.</summary>
public sealed class TagCounter(CountBy by = CountBy.Tag)
{
    private readonly List<TagTally> tallies = [];
    private readonly Dictionary<string, long> counts = [];
    private string? source;
    private bool hasSource;
    private bool hasSeveralSources;

    /// <summary>Whether words and lemmas that differ only in letter case count as one, in lower case.</summary>
    public bool IgnoreCase { get; init; }

    private bool IsByTag => by is CountBy.Tag or CountBy.UniversalTag or CountBy.Category;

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
        IEnumerable<KeyValuePair<string, long>> ordered = counts
            .OrderByDescending(static pair => pair.Value)
            .ThenBy(static pair => pair.Key, StringComparer.Ordinal);
        return [.. ordered.Select(pair => new TagCount(pair.Key, pair.Value, pair.Value / total) { Origin = origin })];
    }

    /// <summary>A tagger whose words are counted here.</summary>
    internal DocumentTagger CreateTagger(Annotator annotator)
    {
        if (!IsByTag)
        {
            return DocumentTagger.OfTags(annotator, sentence => AddWords(annotator, sentence));
        }

        var tally = new TagTally(annotator);
        tallies.Add(tally);
        return DocumentTagger.OfTags(annotator, AddTags);

        void AddTags(TaggedBuffer sentence)
        {
            NoteSource(sentence.Words.Path);
            tally.Add(sentence);
        }
    }

    private void AddWords(Annotator annotator, TaggedBuffer sentence)
    {
        NoteSource(sentence.Words.Path);
        Token[] tokens = by == CountBy.Lemma ? annotator.ToSentence(sentence).Words : [];
        for (int word = 0; word < sentence.Count; word++)
        {
            string name = by switch
            {
                CountBy.Kind => WordKinds.Of(sentence[word]),
                CountBy.Lemma => Fold(tokens[word].Lemma ?? tokens[word].Text),
                _ => Fold(sentence[word].ToString()),
            };
            Increase(name, 1);
        }
    }

    private void NameTallies()
    {
        foreach (TagTally tally in tallies)
        {
            foreach ((string tag, string? universal, long count) in tally.NamedCounts())
            {
                Increase(NameOf(tag, universal), count);
            }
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
