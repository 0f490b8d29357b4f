using PosTools.Text.Kinds;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Algorithms.Splitters.Tokenizing;

/// <summary>Cuts text into <see cref="Piece"/>s, in any script.</summary>
internal static class Pieces
{
    /// <summary>A longer name is not looked for, which keeps the time in line with the text.</summary>
    private const int LongestName = 256;

    /// <param name="runs">Each "word" is a run between spaces, or a name that stays whole.</param>
    /// <param name="kept">A user's words, which stay whole too.</param>
    public static List<Piece> Of(SentenceBuffer runs, KeptWords? kept)
    {
        var pieces = new List<Piece>();
        int at = 0;
        for (int run = 0; run < runs.Count; run++)
        {
            WordPlace place = runs.Places[run];
            int end = place.Start + place.Length;

            // A path with spaces may have taken some of this run.
            at = Math.Max(at, place.Start);
            while (at < end)
            {
                var rest = new TextSlice(runs.Chars, at, end - at);
                char before = at > place.Start ? runs.Chars[at - 1] : '\0';
                int wholeLength = place.IsName ? rest.Length : WholeLength(rest, before, kept);
                if (wholeLength == rest.Length && !place.IsName)
                {
                    wholeLength = SpacedPaths.Length(RestOfLine(runs, run, at), wholeLength, before);
                }

                int length = wholeLength > 0 ? wholeLength : PlainLength(rest);
                pieces.Add(new Piece(new string(runs.Chars, at, length), at, IsWhole: wholeLength > 0));
                at += length;
            }
        }

        return pieces;
    }

    /// <summary>Scripts that put no spaces between words: any of their letters may start one.</summary>
    public static bool IsUnspaced(char c) =>
        c
            is (>= '\u0E00' and <= '\u109F') // Thai, Lao, Tibetan and Myanmar
                or (>= '\u1780' and <= '\u17FF') // Khmer
                or (>= '\u3005' and <= '\u30FF') // kana
                or (>= '\u3400' and <= '\u9FFF') // Han
                or (>= '\uF900' and <= '\uFAFF');

    private static TextSlice RestOfLine(SentenceBuffer runs, int run, int at)
    {
        int last = run;
        while (last + 1 < runs.Count && runs.Places[last].Start < at + LongestName)
        {
            WordPlace next = runs.Places[last + 1];
            if (next.Line != runs.Places[run].Line || next.IsName)
            {
                break;
            }

            last++;
        }

        return new TextSlice(runs.Chars, at, runs.Places[last].Start + runs.Places[last].Length - at);
    }

    private static bool IsSpacedLetter(char c) => IsLetter(c) && !IsUnspaced(c);

    /// <summary>Chinese and Japanese marks stand between an address and the text after it.</summary>
    private static bool EndsName(char c) =>
        IsUnspaced(c) || c is (>= '\u3000' and <= '\u3004') or (>= '\uFF01' and <= '\uFF20');

    private static int PlainLength(TextSlice text)
    {
        char first = text[0];
        if (IsSpacedLetter(first))
        {
            return text.SkipWhile(1, IsSpacedLetter);
        }

        if (char.IsDigit(first))
        {
            return text.SkipWhile(1, char.IsDigit);
        }

        // A drawn line or an ellipsis.
        if (first is '.' or '-' or '=' or '*' or '_' or '~' or '#' or '+' && text[1] == first)
        {
            return text.SkipWhile(1, c => c == first);
        }

        int length = char.IsSurrogatePair(first, text[1]) ? 2 : 1;
        return text.SkipWhile(length, IsAttached);
    }

    /// <summary>The length of the emoji, address, path or user's word that opens the text; or 0.</summary>
    private static int WholeLength(TextSlice text, char before, KeptWords? kept)
    {
        int keptLength = kept is { HasMarkedWords: true } ? kept.MarkedLength(text) : 0;
        int length = keptLength > 0 ? keptLength : Emoji.Length(text);
        bool isInsideName = (IsWordPart(before) && !IsUnspaced(before)) || before is '.' or '-' or '/' or '@';
        if (length > 0 || isInsideName || IsUnspaced(text[0]))
        {
            return length;
        }

        TextSlice name = text.Take(text.SkipWhile(0, static c => !EndsName(c)));
        if (name.Length == 0)
        {
            return 0;
        }

        if (WordSplitter.StartsWord(name))
        {
            int locationLength = TechnicalSpans.LocationLength(name);
            return locationLength > 0 ? locationLength : NameLength(name);
        }

        // Whether a sign or a dash belongs to the number or word after it is for the treebank to say.
        bool isDash = name[0] is '-' or '+' or '–' && name[1] != '-';
        return isDash ? 0 : Math.Max(Emoji.EmoticonLength(name), TechnicalSpans.MarkedLength(name, before));
    }

    private static int NameLength(TextSlice text)
    {
        int end = text.Take(Math.Min(text.Length, LongestName))
            .SkipWhile(0, static c => IsWordPart(c) || c is '.' or '-' or '@' or ':' or '+' or '/' or '\\');
        while (end > 0 && !IsWordPart(text[end - 1]))
        {
            end--;
        }

        TextSlice name = text.Take(end);
        if (name.All(IsLetter))
        {
            return 0;
        }

        bool isName = WordKinds.Of(name) switch
        {
            WordKinds.Email or WordKinds.Host or WordKinds.IPAddress or WordKinds.Path or WordKinds.Url => true,
            WordKinds.Guid or WordKinds.Command => true,
            WordKinds.Version => name.Count('.') > 1,
            WordKinds.Code => name.Contains('_') || HasExtension(name),
            _ => false,
        };
        return isName ? end : 0;
    }

    private static bool HasExtension(TextSlice name)
    {
        int dot = name.IndexOf('.');
        return dot > 1 && char.IsLower(name[dot + 1]) && IsWordPart(name[dot + 2]);
    }
}
