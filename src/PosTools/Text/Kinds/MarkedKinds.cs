using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Kinds;

/// <summary>Tells the kind of a word that starts with a mark.</summary>
internal static class MarkedKinds
{
    /// <summary>The Penn Treebank's names for brackets, which are no switches.</summary>
    private static readonly WordSet Brackets = new("-lrb- -rrb- -lsb- -rsb- -lcb- -rcb-");

    public static string Of(TextSlice word)
    {
        if (!word.Any(char.IsLetterOrDigit))
        {
            return OfMarks(word);
        }

        char mark = word[0];
        TextSlice rest = word.Skip(1);
        if (mark is ':' or '[' && Addresses.IsIP(word))
        {
            return WordKinds.IPAddress;
        }

        if (mark == '/' && Addresses.IsIP(rest))
        {
            return WordKinds.IPAddress;
        }

        if (mark is '-' or '+' or '.' or '−' && IsDigit(rest[0]))
        {
            return NumberKinds.Of(rest) ?? WordKinds.Code;
        }

        if (IsApostrophe(mark))
        {
            return IsDigit(rest[0]) ? WordKinds.Number : WordKinds.Word;
        }

        if (Brackets.Contains(word))
        {
            return WordKinds.Punctuation;
        }

        if (word.Contains('/') || word.Contains('\\'))
        {
            return WordKinds.Path;
        }

        return TechnicalSpans.MarkedLength(word, before: '\0') > 0 ? OfSpan(word) : WordKinds.Code;
    }

    private static string OfSpan(TextSlice word) =>
        word[0] switch
        {
            '$' or '%' => WordKinds.Variable,
            '-' or '–' => WordKinds.Switch,
            '.' when word.Is(".net") => WordKinds.Word,
            '*' when DottedNames.KindOf(word) == WordKinds.Host => WordKinds.Host,
            '.' or '*' => WordKinds.Path,
            _ => WordKinds.Code,
        };

    private static string OfMarks(TextSlice word)
    {
        if (word.Is("$_") || word.Is("$?"))
        {
            return WordKinds.Variable;
        }

        if (word.Is("./") || word.Is("../") || word.Is("~/") || word.Is(".\\") || word.Is("..\\"))
        {
            return WordKinds.Path;
        }

        return word.All(static c => IsPunctuation(c)) ? WordKinds.Punctuation : WordKinds.Symbol;
    }

    /// <summary>Unicode counts some signs as punctuation that stand for words, such as "per cent" and "and".</summary>
    private static bool IsPunctuation(char c) =>
        IsQuote(c) || (char.IsPunctuation(c) && c is not ('%' or '&' or '#' or '@' or '*' or '\\' or '_' or '§'));
}
