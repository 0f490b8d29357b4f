using PosTools.Ground.Checks;
using PosTools.Ground.Numerics;
using PosTools.Parts.Formats;
using PosTools.Words.Reading;
using PosTools.Words.Spelling;
using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools;

/// <summary>Reads, writes and splits tagged corpora.</summary>
public static class Corpus
{
    /// <summary>Reads a corpus file in any <see cref="CorpusFormat"/>.</summary>
    public static IReadOnlyList<Sentence> Read(string path, CorpusOptions? options = null) =>
        Parse(TextFile.ReadLines(path, options?.Encoding, options?.Warning), path, options ?? new CorpusOptions());

    /// <summary>Reads a corpus from a string.</summary>
    public static IReadOnlyList<Sentence> Parse(string text, CorpusOptions? options = null) =>
        Parse(LineCollector.Split(Guard.NotNull(text)), null, options ?? new CorpusOptions());

    /// <summary>Writes a corpus file. A word that the format cannot hold is refused by name, and the old file then stays whole.</summary>
    public static void Write(string path, IEnumerable<Sentence> sentences, CorpusFormat? format = null)
    {
        using var writer = new CorpusWriter(path, format);
        foreach (Sentence sentence in Guard.NotNull(sentences))
        {
            writer.Write(sentence);
        }

        writer.Commit();
    }

    /// <summary>Takes the first part of the sentences, rounded down, to train on. With a seed, they are shuffled first.</summary>
    public static CorpusSplit Split(IEnumerable<Sentence> sentences, double trainFraction = 0.8, int? seed = null)
    {
        List<Sentence> all = trainFraction is >= 0 and <= 1
            ? [.. Guard.NotNull(sentences)]
            : throw new ArgumentOutOfRangeException(nameof(trainFraction));
        if (seed is { } value)
        {
            new SeededRandom(value).Shuffle(all);
        }

        // In binary, 0.29 * 100 is just under 29.
        int count = (int)((decimal)trainFraction * all.Count);
        return new CorpusSplit(all.Take(count).ToArray(), all.Skip(count).ToArray());
    }

    private static List<Sentence> Parse(List<string> lines, string? path, CorpusOptions options)
    {
        List<Sentence> sentences = (options.Format ?? FormatDetector.Detect(lines, path)) switch
        {
            CorpusFormat.Conllu => new ConlluReader(path).Read(lines),
            CorpusFormat.Slash => InlineFormat.Read(lines, '/', path),
            CorpusFormat.Underscore => InlineFormat.Read(lines, '_', path),
            CorpusFormat.Brackets => BracketFormat.Read(lines, path),
            var columns => ColumnFormat.Read(lines, columns, path),
        };
        NameTagSet(sentences);
        sentences = options.TagSet is { } set ? InTagSet(sentences, set, options.Warning) : sentences;
        foreach (
            Token token in sentences
                .SelectMany(static sentence => sentence.Words)
                .Where(token => options.TagLength > 0 && token.IsTagged)
        )
        {
            token.Retag(
                WordForm.Prefix(token.Tag.ToUpperInvariant(), options.TagLength.GetValueOrDefault()),
                TagSet.Custom
            );
        }

        return sentences;
    }

    /// <summary>Takes the corpus's own column for the set, or converts to it where that is no guess.</summary>
    internal static List<Sentence> InTagSet(List<Sentence> sentences, TagSet set, Action<string>? warn)
    {
        TagSet? own = TaggedText.TagSetOf(sentences);
        if (sentences.Count == 0 || (own == set && set != TagSet.Universal))
        {
            return sentences;
        }

        bool HasColumn(TagSet column) =>
            sentences.Exists(sentence => Array.Exists(sentence.Words, token => token.TagIn(column) is not null));
        bool follows =
            HasColumn(set)
            || (own is { } from && TagSetRules.CanGive(from, set))
            || (own == TagSet.Brown && set == TagSet.Penn)
            || (set == TagSet.Universal12 && HasColumn(TagSet.Universal));
        return follows && TagSetRules.IsTarget(set)
            ? sentences.ConvertAll(new TagConverter(set) { Warning = warn }.Convert)
            : throw new PosToolsException(
                $"{(sentences[0].Words is [{ Path: { } path }, ..] ? $"'{path}'" : "The corpus")} has no {set} tag column: it has {own?.ToString() ?? "no"} tags, from which {set} tags do not follow."
            );
    }

    /// <summary>Readers leave tags as Custom; this finds out whether they are of a set that we know.</summary>
    private static void NameTagSet(List<Sentence> sentences)
    {
        List<Token> tokens =
        [
            .. sentences
                .SelectMany(static sentence => sentence.Words)
                .Where(static token => token.Set == TagSet.Custom && token.IsTagged),
        ];
        TagSet set = TagInventory.Detect(tokens.Select(static token => token.Tag));
        foreach (Token token in tokens)
        {
            token.Retag(TagInventory.FixCase(token.Tag, set), set);
            token.UniversalTag ??= set == TagSet.Universal ? token.Tag : null;
        }
    }
}
