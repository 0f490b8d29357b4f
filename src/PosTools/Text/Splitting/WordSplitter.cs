using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Splits one run of non-space characters into words, as UD English does.</summary>
/// <param name="kept">Further spellings that must stay in one piece.</param>
internal sealed class WordSplitter(KeptWords? kept)
{
    /// <summary>A name may start with this many underscores; more of them draw a line.</summary>
    private const int MostLeadingUnderscores = 2;

    /// <summary>Mailing lists' archives hide a part of each address, as in "dana...@example.org".</summary>
    private const string ShortenedAddress = "...@";

    private (int Length, WordRole Role)[] words = new (int, WordRole)[16];
    private int count;

    private bool FollowsEnding => count > 0 && words[count - 1].Role is WordRole.Terminator or WordRole.Closer;

    /// <summary>A word of the run that was split last.</summary>
    public (int Length, WordRole Role) this[int index] => words[index];

    /// <summary>Gives the number of words. Their lengths add up to the run's.</summary>
    /// <param name="run">The characters.</param>
    /// <param name="before">The character that touches the run's start, or NUL.</param>
    [MethodImpl(Jit.Hot)]
    public int Split(TextSlice run, char before)
    {
        count = 0;
        int at = 0;
        while (at < run.Length)
        {
            TextSlice rest = run.Skip(at);
            int emojiLength = Emoji.Length(rest);
            int keptLength = kept is { HasMarkedWords: true } ? kept.MarkedLength(rest) : 0;
            if (keptLength > 0)
            {
                Add(keptLength);
                at += keptLength;
            }
            else if (emojiLength > 0)
            {
                Add(emojiLength, WordRole.Emoticon);
                at += emojiLength;
            }
            else if (StartsWord(rest))
            {
                at += AddWords(rest);
            }
            else if (FollowsEnding && Marks.FootnoteLength(rest) is > 0 and int footnoteLength)
            {
                // Like a closing quote, a note's mark belongs to the sentence before it.
                Add(length: 1, WordRole.Closer);
                Add(footnoteLength - "[]".Length, WordRole.Closer);
                Add(length: 1, WordRole.Closer);
                at += footnoteLength;
            }
            else
            {
                int markLength = Marks.Length(rest, at > 0 ? run[at - 1] : before, out WordRole role);
                Add(markLength, role);
                at += markLength;
            }
        }

        return count;
    }

    /// <summary>Whether the text opens with a word or a name, and not with a mark.</summary>
    public static bool StartsWord(TextSlice text)
    {
        if (text[0] != '_')
        {
            return WordPartLength(text, 0) > 0;
        }

        int underscores = text.SkipWhile(0, static c => c == '_');
        return underscores <= MostLeadingUnderscores && IsWordPart(text[underscores]);
    }

    /// <summary>The UTF-16 units of the letter or digit at <paramref name="at"/>; or 0.</summary>
    private static int WordPartLength(TextSlice text, int at)
    {
        if (IsWordPart(text[at]))
        {
            return 1;
        }

        bool isPair = char.IsSurrogatePair(text[at], text[at + 1]);
        return isPair && !Emoji.StartsWithEmoji(text[at], text[at + 1]) ? 2 : 0;
    }

    /// <summary>The end of the letters and digits that single marks join.</summary>
    private static int CompoundEnd(TextSlice text)
    {
        int end = 0;
        while (true)
        {
            int partLength = WordPartLength(text, end);
            if (partLength > 0)
            {
                end += partLength;
                continue;
            }

            char mark = text[end];
            bool canJoin = mark is ',' or '&' or ':' or '/' or '+' or '-' or '.' or '@' || IsApostrophe(mark);
            if (canJoin && IsWordPart(text[end + 1]))
            {
                end++;
            }
            else if (mark == ':' && text[end + 1] == ':' && IsWordPart(text[end + 2]))
            {
                end += "::".Length;
            }
            else if (mark == '.' && text.Skip(end).StartsWith(ShortenedAddress))
            {
                end += ShortenedAddress.Length;
            }
            else if (IsLowered(mark))
            {
                end++;
            }
            else if (IsRaised(mark) && IsDigit(text[end - 1]))
            {
                // After a number this is a power, as in 10⁶. After a word it may be a note's mark.
                return text.SkipWhile(end, IsRaised);
            }
            else
            {
                return end;
            }
        }
    }

    /// <summary>Ends a compound early where a user's word would lose its clitic or last mark: "AOL/Yahoo!".</summary>
    private static int EndBeforeKeptWord(TextSlice text, int compoundEnd, KeptWords kept)
    {
        for (int mark = 1; mark < compoundEnd; mark++)
        {
            TextSlice rest = text.Skip(mark + 1);
            int length = text[mark] is ',' or '/' or '-' or ':' ? kept.MarkedLength(rest) : 0;
            bool wouldBeCut = mark + length >= compoundEnd || rest.Take(length).Any(IsApostrophe) || text[mark] == ',';
            if (length > 0 && wouldBeCut)
            {
                return mark;
            }
        }

        return compoundEnd;
    }

    /// <summary>The length of the <c>CORP\user</c>, <c>C#</c> or <c>C++</c> that a compound opens; or 0.</summary>
    private static int TechnicalNameLength(TextSlice text, int compoundEnd)
    {
        char mark = text[compoundEnd];
        char next = text[compoundEnd + 1];
        if (mark == '\\' && (IsWordPart(next) || next is '.' or '$' or '*' or '{'))
        {
            return TechnicalSpans.PathLength(text, compoundEnd);
        }

        if (compoundEnd != 1 || !IsAsciiLetter(text[0]))
        {
            return 0;
        }

        return mark switch
        {
            '#' => "C#".Length,
            '+' when next == '+' => "C++".Length,
            _ => 0,
        };
    }

    /// <summary>The length of a title that touches its name, as in "Dr.Vale"; or 0.</summary>
    private static int GluedTitleLength(TextSlice text, int compoundEnd)
    {
        int dot = text.SkipWhile(0, IsAsciiLetter);
        if (text[dot] != '.' || !char.IsUpper(text[0]) || !char.IsUpper(text[dot + 1]))
        {
            return 0;
        }

        // "Dev.Tools.dll" and "Dr.Vale@example.org" are names of their own.
        TextSlice name = text.Between(dot + 1, compoundEnd);
        bool isPlainName = name.Any(char.IsLower) && !name.Contains('.') && !name.Contains('@');
        TextSlice title = text.Take(dot);
        return isPlainName && (EnglishWords.Titles.Contains(title) || title.Is("ms") || title.Is("st")) ? dot + 1 : 0;
    }

    /// <summary>Adds the words of the location or compound that opens the text, and gives their total length.</summary>
    private int AddWords(TextSlice text)
    {
        int locationLength = TechnicalSpans.LocationLength(text);
        if (locationLength > 0)
        {
            Add(locationLength);
            return locationLength;
        }

        int end = CompoundEnd(text);
        if (kept is { HasMarkedWords: true })
        {
            end = EndBeforeKeptWord(text, end, kept);
        }

        bool isKept = kept?.Contains(text.Take(end)) == true;
        int titleLength = isKept ? 0 : GluedTitleLength(text, end);
        if (titleLength > 0)
        {
            Add(titleLength, WordRole.Title);
            return titleLength;
        }

        int currencyLength = isKept ? 0 : Measures.CurrencyLength(text);
        int nameLength = currencyLength > 0 ? currencyLength : TechnicalNameLength(text, end);
        if (nameLength > 0)
        {
            Add(nameLength);
            return nameLength;
        }

        // A word can have two clitics, as in "shouldn't've".
        int clitic = WordEndings.CliticLength(text.Take(end));
        int earlierClitic = clitic > 0 ? WordEndings.CliticLength(text.Take(end - clitic)) : 0;
        AddCompound(text.Take(end - clitic - earlierClitic), level: 0);
        if (clitic > 0)
        {
            Add(earlierClitic);
            Add(clitic);
            return end;
        }

        // In "Inc..", the second period is the sentence's. Three are an ellipsis.
        bool hasPeriod = text[end] == '.' && !(text[end + 1] == '.' && text[end + 2] == '.');
        if (!hasPeriod)
        {
            return end;
        }

        int lastLength = words[count - 1].Length;
        WordRole role = Abbreviations.RoleWithPeriod(text.Between(end - lastLength, end), after: text[end + 1]);
        if (role == WordRole.Plain)
        {
            return end;
        }

        // An abbreviation keeps its period.
        words[count - 1] = (lastLength + 1, role);
        return end + 1;
    }

    /// <summary>
    /// Splits at the loosest mark that does not hold, and treats each part likewise with the tighter marks.
    /// </summary>
    /// <param name="text">Letters and digits that marks join.</param>
    /// <param name="level">The index in <see cref="Compounds.Marks"/> of the loosest mark still to try.</param>
    private void AddCompound(TextSlice text, int level)
    {
        if (kept?.Contains(text) == true)
        {
            Add(text.Length);
            return;
        }

        // The comma is the loosest mark, but not inside a number.
        if (level == 0 && Numbers.HasGroupedDigits(text))
        {
            level++;
        }

        while (level < Compounds.Marks.Length && !text.Contains(Compounds.Marks[level]))
        {
            level++;
        }

        if (level == Compounds.Marks.Length || Compounds.StaysWhole(text, Compounds.Marks[level]))
        {
            int tailLength = WordEndings.TailLength(text);
            Add(text.Length - tailLength);
            Add(tailLength);
            return;
        }

        char mark = Compounds.Marks[level];
        int start = 0;
        while (start < text.Length)
        {
            int end = EndOfPart(text, mark, start);
            TextSlice part = text.Between(start, end);
            bool isPrefix = mark == '-' && end < text.Length && EnglishWords.Prefixes.Contains(part);
            if (isPrefix)
            {
                end = EndOfPart(text, mark, end + 1);
                Add(end - start);
            }
            else
            {
                AddCompound(part, level + 1);
            }

            if (end < text.Length)
            {
                Add(length: 1, mark == '.' ? WordRole.Terminator : WordRole.Plain);
            }

            start = end + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndOfPart(TextSlice text, char mark, int start)
    {
        int found = text.IndexOf(mark, start);
        return found < 0 ? text.Length : found;
    }

    /// <summary>Adds a word, unless it is empty.</summary>
    private void Add(int length, WordRole role = WordRole.Plain)
    {
        if (length <= 0)
        {
            return;
        }

        if (count == words.Length)
        {
            Array.Resize(ref words, count * 2);
        }

        words[count] = (length, role);
        count++;
    }
}
