using PosTools.Text.Kinds;
using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Analysis.Messages;

/// <summary>The kinds of a template's pieces, and which of them spelling alone shows.</summary>
internal static class PieceKinds
{
    public const string Word = WordKinds.Word;
    public const string Mark = WordKinds.Punctuation;
    public const string Name = nameof(Name);
    public const string Unit = nameof(Unit);

    /// <summary>An HTTP status in a line. In a template, its class is a fixed word.</summary>
    public const string Status = nameof(Status);

    /// <summary>For a place that holds values of unlike kinds.</summary>
    public const string Value = nameof(Value);

    /// <summary>Shorter runs of the letters a to f can be words.</summary>
    private const int ShortestHexWord = 8;

    /// <summary>The kinds that print as placeholders.</summary>
    public static readonly string[] Slots =
    [
        WordKinds.Number,
        WordKinds.Code,
        WordKinds.IPAddress,
        WordKinds.Host,
        WordKinds.Path,
        WordKinds.Url,
        WordKinds.Email,
        WordKinds.Version,
        WordKinds.Date,
        WordKinds.Time,
        WordKinds.Guid,
        Name,
        Unit,
        Value,
    ];

    /// <summary>What a place prints as when it holds several kinds, from the narrowest reading to the widest.</summary>
    private static readonly (string Wide, string[] Covered)[] Families =
    [
        (WordKinds.Code, [WordKinds.Code, WordKinds.Number, WordKinds.Guid]),
        (Name, [Name, WordKinds.Code, WordKinds.Number]),
        (WordKinds.Host, [WordKinds.Host, WordKinds.IPAddress, WordKinds.Code]),
        (WordKinds.Version, [WordKinds.Version, WordKinds.Number, WordKinds.Code]),
    ];

    public static string Of(TextSlice word)
    {
        bool hasDigit = false;
        bool hasLetter = false;
        bool hasJoint = false;
        for (int i = 0; i < word.Length; i++)
        {
            char c = word[i];
            hasDigit |= IsDigit(c);
            hasLetter |= char.IsLetter(c);
            hasJoint |= c is '.' or '/' or '\\' or '@' or ':';
        }

        if (hasDigit)
        {
            return OfNumbered(word);
        }

        if (!hasLetter)
        {
            return word.Is("/") ? WordKinds.Path : Mark;
        }

        if (hasJoint)
        {
            return OfJoined(word);
        }

        if (word.Length >= ShortestHexWord && word.All(Uri.IsHexDigit))
        {
            return WordKinds.Code;
        }

        return word.Is("localhost") ? WordKinds.Host : Word;
    }

    /// <summary>Whether values of a kind are never written as a word, as a host or an identifier may be.</summary>
    public static bool IsNumeric(string kind) =>
        kind is WordKinds.Number or WordKinds.Version or WordKinds.Date or WordKinds.Time or WordKinds.Guid;

    /// <summary>The kind that covers two others.</summary>
    public static string Covering(string first, string second)
    {
        if (first == second)
        {
            return first;
        }

        foreach ((string wide, string[] covered) in Families)
        {
            if (covered.Contains(first) && covered.Contains(second))
            {
                return wide;
            }
        }

        return Value;
    }

    private static string OfNumbered(TextSlice word)
    {
        TextSlice unsigned = word[0] is '-' or '+' or '#' ? word.Skip(1) : word;
        TextSlice amount = unsigned.Last == '%' ? unsigned.Take(unsigned.Length - 1) : unsigned;
        if (amount.All(static c => IsDigit(c)))
        {
            return WordKinds.Number;
        }

        string kind = WordKinds.Of(amount);
        return Array.IndexOf(Slots, kind) >= 0 ? kind : WordKinds.Code;
    }

    private static string OfJoined(TextSlice word)
    {
        string kind = WordKinds.Of(word);
        if (kind is WordKinds.Host or WordKinds.Path or WordKinds.Url or WordKinds.Email or WordKinds.IPAddress)
        {
            return kind;
        }

        bool isPath = word[0] == '/' || (word.Contains('/') && word.Contains('.'));
        if (isPath)
        {
            return WordKinds.Path;
        }

        return word.Contains('@') || word.Contains(':') ? WordKinds.Code : Word;
    }
}
