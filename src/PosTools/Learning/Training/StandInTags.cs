namespace PosTools.Learning.Training;

/// <summary>Gives a tag of the corpus's own set to each word whose XPOS was empty, and that shows its UPOS.</summary>
internal static class StandInTags
{
    /// <summary>The sentence itself, or a copy where a word needs another tag.</summary>
    public static Sentence Fill(Sentence sentence, TagSet set)
    {
        bool NeedsTag(Token token) => token.Set != set && token.Conllu is { UniversalStandsIn: true };

        if (!Array.Exists(sentence.Words, NeedsTag))
        {
            return sentence;
        }

        Token[] words = Array.ConvertAll(sentence.Words, token =>
            NeedsTag(token) ? token.Copy().Retag(TagFor(token.Tag, set), set) : token
        );
        return new Sentence(words, sentence.Text);
    }

    /// <summary>A known set has a likeliest equivalent. Any other gains the Universal tag as one more.</summary>
    private static string TagFor(string universal, TagSet set)
    {
        bool hasEquivalents = set is TagSet.Penn or TagSet.Universal12;
        string[]? equivalents = hasEquivalents ? TagInfo.Find(universal, TagSet.Universal)?.EquivalentsIn(set) : null;
        return equivalents?.FirstOrDefault() ?? universal;
    }
}
