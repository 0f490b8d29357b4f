namespace PosTools;

/// <summary>Reads tagged corpora.</summary>
public static class Corpus
{
    /// <summary>Reads a CoNLL-U file.</summary>
    public static IReadOnlyList<Sentence> Read(string path)
    {
        List<Sentence> sentences = new ConlluReader(path).Read(TextFile.ReadLines(path));
        NameTagSet(sentences);
        return sentences;
    }

    /// <summary>The set that most tagged words are in; null when no word is tagged.</summary>
    internal static TagSet? TagSetOf(IEnumerable<Sentence> sentences)
    {
        int[] counts = new int[(int)TagSet.Custom + 1];
        foreach (Token token in sentences.SelectMany(static sentence => sentence.Words).Where(static token => token.IsTagged))
        {
            counts[(int)token.Set]++;
        }

        return counts.Max() == 0 ? null : (TagSet)Array.IndexOf(counts, counts.Max());
    }

    /// <summary>The sentences' texts joined with a space, and a blank line where a paragraph or document starts.</summary>
    internal static string RawText(IEnumerable<Sentence> sentences) =>
        string.Concat(sentences.Select(static sentence => (sentence.Words is [{ Conllu.StartsParagraph: true }, ..] ? "\n\n" : " ") + sentence.Text));

    /// <summary>Readers leave tags as Custom; this finds out whether they are of a set that we know.</summary>
    private static void NameTagSet(List<Sentence> sentences)
    {
        List<Token> tokens = [.. sentences.SelectMany(static sentence => sentence.Words).Where(static token => token.Set == TagSet.Custom && token.IsTagged)];
        TagSet set = TagInventory.Detect(tokens.Select(static token => token.Tag));
        foreach (Token token in tokens)
        {
            // Brown is customarily written in lower case; for the others that is a slip.
            bool fixesCase = set != TagSet.Brown && TagInfo.Find(token.Tag, set) is not null;
            token.Retag(fixesCase ? token.Tag.ToUpperInvariant() : token.Tag, set);
            token.UniversalTag ??= set == TagSet.Universal ? token.Tag : null;
        }
    }
}
