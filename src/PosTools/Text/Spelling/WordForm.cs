namespace PosTools.Text.Spelling;

/// <summary>The spellings that taggers work on. Tokens keep the original.</summary>
internal static class WordForm
{
    private const string Emoticon = ":)";

    /// <summary>
    /// Straightens quotes, composes accents and drops invisible characters, so that look-alikes tag alike.
    /// </summary>
    public static string Normalize(string word)
    {
        foreach (char c in word)
        {
            if (c > Characters.LastAscii)
            {
                return NormalizeUnicode(word);
            }
        }

        return word;
    }

    /// <summary>
    /// The lower-case form for features. Emoji take the place of the emoticon that treebanks know, and digits become 0.
    /// </summary>
    public static string Simplify(string form)
    {
        if (form.Length > 0 && Emoji.StartsWithEmoji(form[0], form.Length > 1 ? form[1] : '\0'))
        {
            return Emoticon;
        }

        string word = form.ToLowerInvariant();
        foreach (char c in form)
        {
            if (c is > '0' and <= '9' && word.IndexOf(c) >= 0)
            {
                word = word.Replace(c, '0');
            }
        }

        return word;
    }

    /// <summary>The form that an uncased encoder reads: lower case, no accents, and an emoticon for an emoji.</summary>
    public static string Uncased(string form)
    {
        if (form.All(static c => c <= Characters.LastAscii))
        {
            return form.ToLowerInvariant();
        }

        if (Simplify(form) == Emoticon)
        {
            return Emoticon;
        }

        string decomposed = CanNormalize(form) ? Accents.Decompose(form) : form;
        char[] bare = [.. decomposed.ToLowerInvariant().Where(static (c, i) => i == 0 || !Characters.IsAttached(c))];
        return new string(bare);
    }

    /// <summary>
    /// Unicode's form C, in which an accent is part of its letter. Text that is no valid Unicode stays.
    /// </summary>
    public static string Composed(string text)
    {
        if (text.All(static c => c <= Characters.LastAscii))
        {
            return text;
        }

        try
        {
            return Accents.Compose(text);
        }
        catch (ArgumentException)
        {
            return text;
        }
    }

    /// <summary>The word's pattern with repeats removed: <c>Web-01</c> gives <c>Xx-9</c>.</summary>
    public static string Shape(string form)
    {
        const int Longest = 8;
        var shape = new StringBuilder(Longest);
        for (int i = 0; i < form.Length && shape.Length < Longest; i++)
        {
            char c = form[i];
            char kind = c switch
            {
                _ when char.IsUpper(c) => 'X',
                _ when char.IsLetter(c) => 'x',
                _ when char.IsDigit(c) => '9',
                _ => c,
            };
            if (shape.Length == 0 || shape[shape.Length - 1] != kind)
            {
                shape.Append(kind);
            }
        }

        return shape.ToString();
    }

    public static string Suffix(string word, int length) =>
        word.Length <= length ? word : word.Substring(word.Length - length);

    public static string Prefix(string word, int length) => word.Length <= length ? word : word.Substring(0, length);

    private static string NormalizeUnicode(string word)
    {
        var result = new StringBuilder(word.Length);
        bool hasCombiningAccent = false;
        foreach (char c in word)
        {
            hasCombiningAccent |= c is >= '\u0300' and <= '\u036F';
            if (!Characters.IsInvisible(c))
            {
                result.Append(Straighten(c));
            }
        }

        string form = result.Length == 0 ? word : result.ToString();
        return hasCombiningAccent && CanNormalize(form) ? Accents.Compose(form) : form;
    }

    /// <summary>The ASCII quote, hyphen or space that a typographic one stands for.</summary>
    private static char Straighten(char c) =>
        c switch
        {
            '‘' or '’' or '´' => '\'',
            '“' or '”' or '„' or '«' or '»' => '"',
            '\u2010' or '\u2011' => '-',
            Characters.NoBreakSpace => ' ',
            _ => c,
        };

    /// <summary>The framework's Normalize throws on a broken surrogate pair and on a noncharacter.</summary>
    private static bool CanNormalize(string form)
    {
        const char FirstSurrogate = '\uD800';
        return form.All(static c => c < FirstSurrogate);
    }
}
