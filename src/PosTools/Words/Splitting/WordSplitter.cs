using System.Runtime.CompilerServices;
using PosTools.Words.Spelling;
using static PosTools.Words.Spelling.Characters;

namespace PosTools.Words.Splitting;

/// <summary>What a word means for the end of a sentence.</summary>
internal enum WordRole : byte
{
    Plain,
    Terminator,
    Closer,
    Emoticon,
    Title,
    Abbreviation,
    AbbreviationBeforeNumber,
}

/// <summary>Splits one run of non-space characters into words, as UD English does.</summary>
/// <param name="keepWhole">Says which further spellings must stay in one piece.</param>
internal sealed class WordSplitter(Func<TextSlice, bool>? keepWhole)
{
    private (int Length, WordRole Role)[] words = new (int, WordRole)[16];
    private int count;

    public (int Length, WordRole Role) this[int index] => words[index];

    /// <summary>Gives the number of words. Their lengths add up to the run's.</summary>
    [MethodImpl(Jit.Hot)]
    public int Split(TextSlice run)
    {
        count = 0;
        for (int at = 0; at < run.Length; )
        {
            TextSlice rest = run.Skip(at);
            at +=
                Emoji.Length(rest) is > 0 and int picture ? Add(picture, WordRole.Emoticon)
                : StartsWord(rest) ? AddWords(rest)
                : AddMarks(rest, run[at - 1]);
        }

        return count;
    }

    private static bool StartsWord(TextSlice text) =>
        text[0] == '_'
            ? text.SkipWhile(0, static c => c == '_') is <= 2 and int end && IsWordPart(text[end])
            : WordPartLength(text, 0) > 0;

    private static int WordPartLength(TextSlice text, int at) =>
        IsWordPart(text[at]) ? 1
        : char.IsSurrogatePair(text[at], text[at + 1]) && !Emoji.StartsWithEmoji(text[at], text[at + 1]) ? 2
        : 0;

    /// <summary>The end of the letters and digits that single marks join.</summary>
    private static int CompoundEnd(TextSlice text)
    {
        int end = 0;
        while (true)
        {
            char c = text[end];
            if (WordPartLength(text, end) is > 0 and int part)
            {
                end += part;
            }
            else if (
                (c is ',' or '&' or ':' or '/' or '+' or '-' or '.' or '@' || IsApostrophe(c))
                && IsWordPart(text[end + 1])
            )
            {
                end++;
            }
            else if (c == ':' && text[end + 1] == ':' && IsWordPart(text[end + 2]))
            {
                end += 2;
            }
            else
            {
                return end;
            }
        }
    }

    /// <summary>What the word is if a period follows it; Plain when the period is no part of it.</summary>
    [MethodImpl(Jit.Hot)]
    public static WordRole RoleWithPeriod(TextSlice word) =>
        EnglishWords.Titles.Contains(word) ? WordRole.Title
        : EnglishWords.Abbreviations.Contains(word) || IsInitials(word) ? WordRole.Abbreviation
        : EnglishWords.BeforeNumbers.Contains(word) ? WordRole.AbbreviationBeforeNumber
        : WordRole.Plain;

    private static bool IsInitials(TextSlice word)
    {
        for (int i = 0; i < word.Length; i++)
        {
            if (i % 2 == 0 ? !char.IsLetter(word[i]) : word[i] != '.')
            {
                return false;
            }
        }

        return word.Length > 1 || (char.IsUpper(word[0]) && word[0] != 'I');
    }

    /// <summary>The length of the <c>n't</c>, <c>'s</c> or the like that ends the word; or 0.</summary>
    private static int CliticLength(TextSlice word)
    {
        int length = word.Length;
        if (
            length > 3
            && IsApostrophe(word[length - 2])
            && ToLowerAscii(word[length - 3]) == 'n'
            && ToLowerAscii(word.Last) == 't'
        )
        {
            return 3;
        }

        int clitic =
            IsApostrophe(word[length - 2]) ? 2
            : IsApostrophe(word[length - 3]) ? 3
            : 0;
        bool isDecade = clitic > 0 && word.Take(length - clitic).All(IsDigit);
        return clitic > 0 && !isDecade && EnglishWords.Clitics.Contains(word.Skip(length - clitic + 1)) ? clitic : 0;
    }

    private static int FusedTailLength(TextSlice word) =>
        word.Is("cannot") ? 3
        : ToLowerAscii(word.Last) is 's' or 'm' ? 1
        : 2;

    private int AddWords(TextSlice text)
    {
        if (TechnicalSpans.LocationLength(text) is > 0 and int location)
        {
            return Add(location);
        }

        int end = CompoundEnd(text);
        if (text[end] == '\\' && (IsWordPart(text[end + 1]) || text[end + 1] is '.' or '$' or '*' or '{'))
        {
            return Add(TechnicalSpans.PathLength(text, end));
        }

        // C#, F# and C++.
        int suffix =
            text[end] == '#' ? 1
            : text[end] == '+' && text[end + 1] == '+' ? 2
            : 0;
        if (suffix > 0 && IsAsciiLetter(text[0]) && end == 1)
        {
            return Add(end + suffix);
        }

        int clitic = CliticLength(text.Take(end));
        int earlierClitic = clitic > 0 ? CliticLength(text.Take(end - clitic)) : 0;
        AddCompound(text.Take(end - clitic - earlierClitic), 0);
        if (clitic > 0)
        {
            Add(earlierClitic);
            Add(clitic);
            return end;
        }

        int last = words[count - 1].Length;
        if (
            text[end] == '.'
            && text[end + 1] != '.'
            && RoleWithPeriod(text.Between(end - last, end)) is not WordRole.Plain and var role
        )
        {
            words[count - 1] = (last + 1, role);
            return end + 1;
        }

        return end;
    }

    /// <summary>Splits at the loosest mark that does not hold, and treats each part likewise with the tighter marks.</summary>
    private void AddCompound(TextSlice text, int level)
    {
        if (keepWhole?.Invoke(text) == true)
        {
            Add(text.Length);
            return;
        }

        while (level < Compounds.Marks.Length && !text.Contains(Compounds.Marks[level]))
        {
            level++;
        }

        if (level == Compounds.Marks.Length)
        {
            AddSimpleWord(text);
            return;
        }

        char mark = Compounds.Marks[level];
        if (Compounds.StaysWhole(text, mark))
        {
            AddSimpleWord(text);
            return;
        }

        for (int start = 0; start < text.Length; )
        {
            int end = text.IndexOf(mark, start) is >= 0 and int next ? next : text.Length;
            if (mark == '-' && end < text.Length && EnglishWords.Prefixes.Contains(text.Between(start, end)))
            {
                end = text.IndexOf(mark, end + 1) is >= 0 and int further ? further : text.Length;
                Add(end - start);
            }
            else
            {
                AddCompound(text.Between(start, end), level + 1);
            }

            Add(end < text.Length ? 1 : 0, mark == '.' ? WordRole.Terminator : WordRole.Plain);
            start = end + 1;
        }
    }

    private void AddSimpleWord(TextSlice word)
    {
        int number = word.SkipWhile(0, static c => IsDigit(c) || c is '.' or ',' or ':');
        int tail =
            number > 0 && EnglishWords.Units.Contains(word.Skip(number)) ? word.Length - number
            : EnglishWords.Fused.Contains(word) && !(word.Length == 2 && char.IsUpper(word[1])) ? FusedTailLength(word)
            : 0;
        Add(word.Length - tail);
        Add(tail);
    }

    [MethodImpl(Jit.Hot)]
    private int AddMarks(TextSlice text, char before)
    {
        char first = text[0];
        if (Emoji.EmoticonLength(text) is > 0 and int face)
        {
            return Add(face, WordRole.Emoticon);
        }

        if (TechnicalSpans.MarkedLength(text, before) is > 0 and int span)
        {
            return Add(span);
        }

        if (IsTerminator(first))
        {
            return Add(text.SkipWhile(1, IsTerminator), WordRole.Terminator);
        }

        if (IsApostrophe(first) && text.SkipWhile(1, IsWordPart) is > 1 and int end && text[end] != first)
        {
            // A clitic after a mark (U.S.'s), or a year without its century ('90s).
            TextSlice letters = text.Between(1, end);
            bool opensQuote = before is '\0' or '(' or '[' or '{' or '=' or ',' or ':';
            if (
                (!opensQuote && EnglishWords.Clitics.Contains(letters))
                || (
                    IsDigit(letters[1]) && letters.SkipWhile(0, IsDigit) == 2 && letters.Length <= 3 && text[end] != '.'
                )
            )
            {
                return Add(end);
            }
        }

        int length = 1;
        if ((first is '-' or '=' && text[1] == '>') || (first is '<' or '>' && text[1] == '='))
        {
            length = 2;
        }
        else if (
            first
            is '-'
                or '='
                or '*'
                or '_'
                or '~'
                or '#'
                or '+'
                or '<'
                or '>'
                or '/'
                or '$'
                or '&'
                or '|'
                or ':'
                or ','
                or '\''
                or '`'
                or '’'
                or '‘'
                or '—'
        )
        {
            while (text[length] == first)
            {
                length++;
            }
        }

        return Add(text.SkipWhile(length, IsAttached), IsCloser(first) ? WordRole.Closer : WordRole.Plain);
    }

    private int Add(int length, WordRole role = WordRole.Plain)
    {
        if (length > 0)
        {
            if (count == words.Length)
            {
                Array.Resize(ref words, count * 2);
            }

            words[count++] = (length, role);
        }

        return length;
    }
}
