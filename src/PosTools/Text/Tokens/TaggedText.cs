using PosTools.Text.TagSets;

namespace PosTools.Text.Tokens;

/// <summary>Facts about many sentences together.</summary>
internal static class TaggedText
{
    /// <summary>The set that most tagged words are in; null when no word is tagged.</summary>
    public static TagSet? TagSetOf(IEnumerable<Sentence> sentences)
    {
        int[] counts = new int[TagSetRules.Count];
        foreach (Token token in sentences.SelectMany(static sentence => sentence.Words))
        {
            if (token.IsTagged)
            {
                counts[(int)token.Set]++;
            }
        }

        int highest = counts.Max();
        return highest == 0 ? null : (TagSet)Array.IndexOf(counts, highest);
    }

    /// <summary>
    /// The sentences' texts joined with a space, and a blank line where a paragraph or document starts.
    /// </summary>
    public static string RawText(IEnumerable<Sentence> sentences)
    {
        var text = new StringBuilder();
        foreach (Sentence sentence in sentences)
        {
            bool startsParagraph = sentence.Words is [{ Conllu.StartsParagraph: true }, ..];
            text.Append(startsParagraph ? "\n\n" : " ");
            text.Append(sentence.Text);
        }

        return text.ToString();
    }
}
