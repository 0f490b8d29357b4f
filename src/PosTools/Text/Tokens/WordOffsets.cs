namespace PosTools.Text.Tokens;

/// <summary>Sets <see cref="Token.Offset"/> for words that have no document but their own sentence's text.</summary>
internal static class WordOffsets
{
    // A word found further on than this is more likely a later copy of itself.
    private const int LongestGap = 32;

    /// <summary>For a sentence whose text is its words joined.</summary>
    public static void Count(Token[] tokens)
    {
        int offset = 0;
        foreach (Token token in tokens)
        {
            token.Offset = offset;
            offset += token.Text?.Length ?? 0;
            if (token.SpaceAfter)
            {
                offset++;
            }
        }
    }

    /// <summary>For a sentence whose text is given. A word that is not there gets the place where it was due.</summary>
    public static void Find(Token[] tokens, string text)
    {
        int cursor = 0;
        int first = 0;
        while (first < tokens.Length)
        {
            while (cursor < text.Length && char.IsWhiteSpace(text[cursor]))
            {
                cursor++;
            }

            ConlluRow? row = tokens[first].Conllu;
            string form = row?.MultiwordForm ?? tokens[first].Text;
            int wordCount = Math.Max(1, row?.MultiwordLength ?? 0);
            int window = Math.Min(form.Length + LongestGap, text.Length - cursor);
            int found = text.IndexOf(form, cursor, window, StringComparison.Ordinal);
            if (found < 0)
            {
                PlaceTogether(tokens, first, wordCount, cursor);
            }
            else
            {
                PlaceTogether(tokens, first, wordCount, found);
                if (wordCount > 1)
                {
                    SpreadOver(form, tokens, first, wordCount);
                }

                cursor = found + form.Length;
            }

            first += wordCount;
        }
    }

    private static void PlaceTogether(Token[] tokens, int first, int count, int offset)
    {
        for (int i = first; i < first + count; i++)
        {
            tokens[i].Offset = offset;
        }
    }

    /// <summary>Gives the words of a multiword token their own places, if they spell it, as do and n't do.</summary>
    private static void SpreadOver(string form, Token[] tokens, int first, int count)
    {
        string spelled = string.Concat(new ArraySegment<Token>(tokens, first, count).Select(static word => word.Text));
        if (spelled != form)
        {
            return;
        }

        for (int i = first + 1; i < first + count; i++)
        {
            tokens[i].Offset = tokens[i - 1].Offset + tokens[i - 1].Text.Length;
        }
    }
}
