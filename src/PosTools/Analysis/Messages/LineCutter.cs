using PosTools.Text.Kinds;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Analysis.Messages;

/// <summary>
/// Cuts a message's first line into words, marks and values. The splitter is for prose: it would cut an identifier
/// differently from line to line, and take longer. A printed template is cut as its messages were.
/// </summary>
internal static class LineCutter
{
    /// <summary>The digits that the name of a key or function may have, as in <c>sha256=</c>.</summary>
    private const int MostDigitsInKey = 3;

    public static void Fill(List<Cut> cuts, string message)
    {
        cuts.Clear();
        var line = new TextSlice(message);
        int at = line.SkipWhile(0, char.IsWhiteSpace);
        bool followsSpace = false;
        while (at < message.Length && message[at] is not ('\n' or '\r'))
        {
            if (char.IsWhiteSpace(message[at]))
            {
                followsSpace = true;
                at++;
                continue;
            }

            (int end, string kind) = Next(message, line, at);
            cuts.Add(new Cut(at, end - at, kind, followsSpace));
            followsSpace = false;
            at = end;
        }

        HttpStatuses.Mark(cuts, message);
    }

    private static (int End, string Kind) Next(string message, TextSlice line, int start)
    {
        if (message[start] == '<' && PlaceholderAt(message, start) is { } slot)
        {
            return (start + slot.Length + "<>".Length, slot);
        }

        int end = WordEnd(line, start);
        if (end == start)
        {
            return (start + 1, PieceKinds.Mark);
        }

        TextSlice word = line.Between(start, end);
        string kind = PieceKinds.Of(word);
        if (kind == PieceKinds.Word)
        {
            int dateEnd = TimeScanner.NamedDateEnd(message, start, end);
            return (dateEnd, dateEnd > end ? WordKinds.Date : kind);
        }

        if (kind == WordKinds.Path)
        {
            return (start + SpacedPaths.Length(line.Skip(start), word.Length, before: line[start - 1]), kind);
        }

        bool isKeyOrCall = line[end] == '=' || (line[end] == '(' && line[end + 1] == ')');
        return (end, kind == WordKinds.Code && isKeyOrCall && IsIdentifier(word) ? PieceKinds.Word : kind);
    }

    private static string? PlaceholderAt(string message, int start)
    {
        foreach (string kind in PieceKinds.Slots)
        {
            int close = start + 1 + kind.Length;
            bool isClosed = close < message.Length && message[close] == '>';
            if (isClosed && string.CompareOrdinal(message, start + 1, kind, 0, kind.Length) == 0)
            {
                return kind;
            }
        }

        return null;
    }

    private static int WordEnd(TextSlice line, int start)
    {
        int end = start;
        while (end < line.Length && (IsAsciiLetter(line[end]) || IsDigit(line[end]) || Joins(line, start, end)))
        {
            end++;
        }

        // A row of dots stays whole, so that it is not read again from each dot.
        int bare = end;
        while (bare > start && line[bare - 1] is '.' or ':' or '!' or '?')
        {
            bare--;
        }

        return bare > start ? bare : end;
    }

    private static bool Joins(TextSlice line, int start, int at) =>
        line[at] switch
        {
            ',' or ';' or '(' or ')' or '[' or ']' or '{' or '}' or '<' or '>' or '"' or '|' or '`' => false,
            '=' => IsInQuery(line, start, at),
            '\'' => at > start && char.IsLetter(line[at - 1]) && char.IsLetter(line[at + 1]),
            ':' => ColonJoins(line, start, at),
            '.' => line[at + 1] != '.' || at == start || line[at - 1] is '.' or '/' or '\\',
            char other => !char.IsWhiteSpace(other),
        };

    private static bool IsInQuery(TextSlice line, int start, int at) => line.Between(start, at).Contains('?');

    /// <summary>A colon is part of a URL, a drive, a time or an address, but not of a label.</summary>
    private static bool ColonJoins(TextSlice line, int start, int at)
    {
        TextSlice before = line.Between(start, at);
        bool isDrive = before.Length == 1 && line[at + 1] is '\\' or '/';
        if (isDrive || (line[at + 1] == '/' && line[at + 2] == '/'))
        {
            return before.Length > 0;
        }

        if (before.Length == 0)
        {
            bool followsWord = at > 0 && char.IsLetterOrDigit(line[at - 1]);
            return !followsWord && line[at + 1] == ':' && Uri.IsHexDigit(line[at + 2]);
        }

        int nextEnd = line.SkipWhile(at + 1, char.IsLetterOrDigit);
        bool hexFollows = line.Between(at + 1, nextEnd).All(Uri.IsHexDigit);
        if (!hexFollows)
        {
            return false;
        }

        bool isHexGroup = before.Length == 2 && before.All(Uri.IsHexDigit) && line[nextEnd] == ':';
        bool isNumbered = before.Any(static c => IsDigit(c) || c == ':');
        return isHexGroup || isNumbered || before.Is("localhost") || DottedNames.KindOf(before) is not null;
    }

    private static bool IsIdentifier(TextSlice word)
    {
        int digits = 0;
        for (int i = 0; i < word.Length; i++)
        {
            digits += IsDigit(word[i]) ? 1 : 0;
        }

        return char.IsLetter(word[0]) && digits <= MostDigitsInKey;
    }
}
