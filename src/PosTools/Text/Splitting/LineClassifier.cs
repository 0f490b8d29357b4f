using PosTools.Text.English;
using PosTools.Text.Spelling;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Splitting;

/// <summary>Tells a line's kind from its first characters.</summary>
internal static class LineClassifier
{
    private const int LongestListNumber = 3;

    /// <summary>As in "async Queue.run (app.js:3:7)". More words than that are prose.</summary>
    private const int MostSpacesInFrame = 2;

    /// <summary>The kind of a line.</summary>
    /// <param name="line">The line without its indent.</param>
    /// <param name="first">Its first run of non-space characters.</param>
    public static LineKind Classify(TextSlice line, TextSlice first)
    {
        char mark = first[0];
        bool isTableRow = mark == '|';
        bool isHeading = mark == '#' && first.All(static c => c == '#');
        bool isRuleOrFence = mark is '-' or '=' or '*' or '_' or '~' or '`' && first[1] == mark && first[2] == mark;
        if (isTableRow || isHeading || isRuleOrFence)
        {
            return LineKind.Standalone;
        }

        bool isBulletSign = mark is '•' or '◦' or '▪' or '‣' or '·' or '●';
        bool isTypedBullet = first.Length == 1 && mark is '-' or '*' or '+' or '–';
        if (isBulletSign || isTypedBullet)
        {
            return LineKind.Bullet;
        }

        if (IsListNumber(first))
        {
            return LineKind.Numbered;
        }

        if (IsRecord(line, first))
        {
            return LineKind.Record;
        }

        bool isField = first.Last == ':' && char.IsUpper(mark) && first.Length < line.Length;
        return isField ? LineKind.Field : LineKind.Prose;
    }

    /// <summary>Such as "1.", "(2)" or "a)". A capital with a period is an initial.</summary>
    private static bool IsListNumber(TextSlice word)
    {
        int start = word[0] == '(' ? 1 : 0;
        int end = IsAsciiLetter(word[start]) ? start + 1 : word.SkipWhile(start, IsDigit);
        if (end == start || end - start > LongestListNumber || end != word.Length - 1)
        {
            return false;
        }

        return word.Last == ')' || (word.Last == '.' && !char.IsUpper(word[0]));
    }

    /// <summary>Log lines open with a date, a time, an address, a level, an id or a bracketed field.</summary>
    private static bool IsRecord(TextSlice line, TextSlice first)
    {
        if (OpensJson(line) || IsHash(first))
        {
            return true;
        }

        if (first[0] == '[')
        {
            return OpensLogField(first);
        }

        if (IsDigit(first[0]))
        {
            return IsTimeOrAddress(first);
        }

        TextSlice name = first.Take(first.SkipWhile(0, IsAsciiLetter));
        char afterName = first[name.Length];
        if (Levels.MarksEntry(name))
        {
            return char.IsUpper(name.Last) || afterName == ':';
        }

        // Such as "level=info".
        bool isSetting = name.Length > 0 && afterName == '=';
        return isSetting || TimeShapes.OpensWithSyslogTime(line, name) || IsStackFrame(line, first);
    }

    private static bool OpensJson(TextSlice line) =>
        line[0] is '{' or '[' && line[line[1] == ' ' ? 2 : 1] is '"' or '{' && line.Last is '}' or ']' or ',';

    /// <summary>Such as the "3f2a9c1" that names a commit or a request.</summary>
    private static bool IsHash(TextSlice first)
    {
        const int ShortestHash = 7;
        return first.Length >= ShortestHash && first.All(IsHex) && first.Any(IsDigit) && first.Any(IsAsciiLetter);
    }

    /// <summary>Such as "at App.Run()", "at run (app.js:3:7)", or a file with a line number.</summary>
    private static bool IsStackFrame(TextSlice line, TextSlice first)
    {
        if (!first.Is("at") && !first.Is("from"))
        {
            return line.StartsWith("file \"") && line.Any(IsDigit);
        }

        TextSlice rest = line.Skip(Math.Min(line.Length, first.Length + 1));
        TextSlice place = rest.Take(rest.SkipWhile(0, static c => c != ' '));
        bool isCall = place.IndexOf('(') > 0 && place.Contains('.') && (line.Last is ')' or ']' || IsDigit(line.Last));
        return isCall || (!IsDigit(place[0]) && EndsInLineNumber(rest) && rest.Count(' ') <= MostSpacesInFrame);
    }

    private static bool EndsInLineNumber(TextSlice text)
    {
        int end = text.Last == ')' ? text.Length - 1 : text.Length;
        int start = end;
        while (IsDigit(text[start - 1]))
        {
            start--;
        }

        return start < end && text[start - 1] == ':' && (text.Contains('.') || text.Contains('/'));
    }

    /// <summary>Such as "[2026", "[INFO", "[ 0.5]" or "[main]".</summary>
    private static bool OpensLogField(TextSlice first)
    {
        const int LongestNoteMark = 4;
        bool isWholeField = first.Last == ']' && first.Length > LongestNoteMark;
        return IsDigit(first[1]) || char.IsUpper(first[2]) || first.Length == 1 || isWholeField;
    }

    private static bool IsTimeOrAddress(TextSlice first) =>
        first.Contains(':')
        || first.Count('-') >= 2
        || first.Count('/') >= 2
        || first.Count('.') >= 2
        || first.SkipWhile(0, IsDigit) >= "yyyymmdd".Length;
}
