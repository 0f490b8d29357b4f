using PosTools.Corpora.Formats;
using PosTools.Text.Spelling;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.Corpora;

/// <summary>Hands a corpus's lines to their format's reader, and then settles which tags the words show.</summary>
internal static class CorpusReader
{
    public static List<Sentence> Read(List<string> lines, string? path, CorpusOptions options)
    {
        var source = new CorpusSource(lines, path)
        {
            WordColumn = options.WordColumn,
            TagColumn = options.TagColumn,
            SkipInvalid = options.SkipInvalid,
            Warning = options.Warning,
            Verbose = options.Verbose,
        };
        CorpusFormat format = options.Format ?? FormatDetector.Detect(source);
        source.Note($"the format is {format}.");
        List<Sentence> sentences = ReadAs(format, source);
        NameTagSet(sentences);
        if (options.Verbose is not null)
        {
            NoteSize(sentences, source);
        }

        if (options.TagSet is { } set)
        {
            sentences = InTagSet(sentences, set, source.Warn);
        }

        if (options.TagLength is > 0 and int length)
        {
            ShortenTags(sentences, length);
        }

        return sentences;
    }

    /// <summary>Takes the corpus's own column for the set, or converts to it where that is no guess.</summary>
    public static List<Sentence> InTagSet(List<Sentence> sentences, TagSet set, Action<string>? warn)
    {
        TagSet? own = TaggedText.TagSetOf(sentences);
        if (sentences.Count == 0 || (own == set && set != TagSet.Universal))
        {
            return sentences;
        }

        if (TagSetRules.IsTarget(set) && Follows(set, own, sentences))
        {
            var converter = new TagConverter(set) { Warning = warn };
            return sentences.ConvertAll(converter.Convert);
        }

        string corpus = sentences[0].Path is { } path ? $"'{path}'" : "The corpus";
        string ownName = own?.ToString() ?? "no";
        throw new PosToolsException(
            $"{corpus} has no {set} tag column: it has {ownName} tags, from which {set} tags do not follow."
        );
    }

    private static List<Sentence> ReadAs(CorpusFormat format, CorpusSource source) =>
        format switch
        {
            CorpusFormat.Conllu => new ConlluReader(source).Read(),
            CorpusFormat.Csv or CorpusFormat.Tsv or CorpusFormat.Columns => TableReader.Read(source, format),
            _ when source.NamesColumns => throw new PosToolsException(
                $"{source.Subject} is in the format {format}, which has no columns to choose from."
            ),
            CorpusFormat.Slash => new InlineReader(source, '/').Read(),
            CorpusFormat.Underscore => new InlineReader(source, '_').Read(),
            CorpusFormat.Brackets => new BracketReader(source).Read(),
            CorpusFormat.Pairs => new PairFormat(source).Read(),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    private static void NoteSize(List<Sentence> sentences, CorpusSource source)
    {
        int words = TokensOf(sentences).Count();
        string set = TaggedText.TagSetOf(sentences)?.ToString() ?? "no";
        source.Note(Invariant($"{sentences.Count:N0} sentences, {words:N0} words, {set} tags."));
    }

    private static bool Follows(TagSet set, TagSet? own, List<Sentence> sentences)
    {
        bool HasColumn(TagSet column) => TokensOf(sentences).Any(token => token.TagIn(column) is not null);

        bool followsFromOwn = own is { } from && TagSetRules.CanGive(from, set);
        bool isBrownToPenn = own == TagSet.Brown && set == TagSet.Penn;
        bool followsFromUniversal = set == TagSet.Universal12 && HasColumn(TagSet.Universal);
        return followsFromOwn || isBrownToPenn || followsFromUniversal || HasColumn(set);
    }

    /// <summary>Readers leave tags as Custom; this finds out whether they are of a set that we know.</summary>
    private static void NameTagSet(List<Sentence> sentences)
    {
        List<Token> tokens =
        [
            .. TokensOf(sentences).Where(static token => token.Set == TagSet.Custom && token.IsTagged),
        ];
        TagSet set = TagInventory.Detect(tokens.Select(static token => token.Tag));
        foreach (Token token in tokens)
        {
            token.Retag(TagInventory.FixCase(token.Tag, set), set);
            if (set == TagSet.Universal)
            {
                token.UniversalTag ??= token.Tag;
            }
        }
    }

    private static void ShortenTags(List<Sentence> sentences, int length)
    {
        foreach (Token token in TokensOf(sentences).Where(static token => token.IsTagged))
        {
            token.Retag(WordForm.Prefix(token.Tag.ToUpperInvariant(), length), TagSet.Custom);
        }
    }

    private static IEnumerable<Token> TokensOf(List<Sentence> sentences) =>
        sentences.SelectMany(static sentence => sentence.Words);
}
