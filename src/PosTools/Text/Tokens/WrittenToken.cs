namespace PosTools.Text.Tokens;

/// <summary>A token as the text has it: one word, or several, as <c>du</c> is <c>de le</c>.</summary>
/// <param name="Form">Its characters.</param>
/// <param name="First">The index of its first word.</param>
/// <param name="Count">The number of its words.</param>
internal readonly record struct WrittenToken(string Form, int First, int Count)
{
    public int Last => First + Count - 1;

    /// <summary>A multiword token that has lost some of its words gives the rest one by one.</summary>
    public static IEnumerable<WrittenToken> AllOf(IReadOnlyList<Token> words)
    {
        int first = 0;
        while (first < words.Count)
        {
            WrittenToken token = At(words, first);
            yield return token;
            first += token.Count;
        }
    }

    private static WrittenToken At(IReadOnlyList<Token> words, int first)
    {
        Token word = words[first];
        if (word.Conllu is { MultiwordForm: { } form, MultiwordLength: int count })
        {
            int last = first + count - 1;
            if (last < words.Count && words[last].Index == word.Index + count - 1)
            {
                return new WrittenToken(form, first, count);
            }
        }

        return new WrittenToken(word.Text, first, Count: 1);
    }
}
