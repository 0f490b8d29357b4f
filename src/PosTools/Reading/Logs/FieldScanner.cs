using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Cuts the next field from a line, and says what shape it has.</summary>
internal static class FieldScanner
{
    private const int LongestField = 400;
    private const int LongestMark = 3;

    public static Field Read(string line, int start)
    {
        var field = new Field
        {
            Start = start,
            End = start,
            Next = start,
        };
        if (start >= line.Length)
        {
            return field;
        }

        if (!ReadBracket(line, ref field) && !ReadTime(line, ref field) && !ReadLevel(line, ref field))
        {
            ReadToken(line, ref field);
        }

        ReadGap(line, ref field);
        return field;
    }

    /// <summary>The index after the bracket that closes the one here, or the start if none does.</summary>
    public static int BracketEnd(string line, int start)
    {
        char opener = line.At(start);
        char closer = opener switch
        {
            '[' => ']',
            '(' => ')',
            '<' => '>',
            '{' => '}',
            _ => '\0',
        };
        int limit = closer == '\0' ? start : Math.Min(line.Length, start + LongestField);
        int depth = 0;
        for (int i = start; i < limit; i++)
        {
            if (line[i] == opener)
            {
                depth++;
            }
            else if (line[i] == closer)
            {
                depth--;
                if (depth == 0)
                {
                    return i + 1;
                }
            }
        }

        return start;
    }

    private static bool ReadBracket(string line, ref Field field)
    {
        int end = BracketEnd(line, field.Start);
        bool isRecord = line.HasAt(field.Start, "{\"");
        if (end == field.Start || isRecord)
        {
            return false;
        }

        field.Kind = FieldKind.Bracket;
        field.End = end;
        int inside = line.SkipSpaces(field.Start + 1);
        int timeEnd = TimeScanner.End(line, inside);
        if (timeEnd == inside && line[field.Start] == '[')
        {
            timeEnd = TimeScanner.UptimeEnd(line, inside);
        }

        field.Time = new TextRange(inside, timeEnd - inside);

        // (c) is a copyright sign or an item of a list.
        bool isLetterInParentheses = line[field.Start] == '(' && field.Length == "(c)".Length;
        field.Level = isLetterInParentheses ? null : LevelInside(line, line.SkipSpaces(timeEnd), end - 1);
        return true;
    }

    /// <summary>Finds the level in [warn], [core:error], [12:00:00 INF], [main/INFO] or [INFO main].</summary>
    private static string? LevelInside(string line, int start, int end)
    {
        start = line.At(start) == ':' ? line.SkipSpaces(start + 1) : start;
        end = line.TrimmedEnd(start, end);
        int firstEnd = line.SkipLetters(start);
        bool isAll = firstEnd == end || line.SkipDigits(firstEnd) == end && firstEnd - start > 1;
        bool leads = firstEnd - start > 1 && line.At(firstEnd) is ' ' or '/' && char.IsUpper(line[firstEnd - 1]);
        string? level = isAll || leads ? Levels.Parse(line, start, firstEnd - start) : null;
        return level ?? LevelAtEnd(line, start, end);
    }

    private static string? LevelAtEnd(string line, int start, int end)
    {
        int last = end;
        while (last > start && Characters.IsAsciiLetter(line[last - 1]))
        {
            last--;
        }

        if (last == start || end - last <= 1)
        {
            return null;
        }

        bool isSetOff = line[last - 1] == ':' || (line[last - 1] is '/' or '.' && char.IsUpper(line[end - 1]));
        return isSetOff ? Levels.Parse(line, last, end - last) : null;
    }

    private static bool ReadTime(string line, ref Field field)
    {
        int end = TimeScanner.End(line, field.Start);
        if (end == field.Start || line.At(end) is '.' or '/' or '_' or '@')
        {
            return false;
        }

        field.Kind = FieldKind.Time;
        field.End = end;
        field.Time = new TextRange(field.Start, field.Length);
        return true;
    }

    private static bool ReadLevel(string line, ref Field field)
    {
        int end = line.SkipLetters(field.Start);
        bool isLetter = end - field.Start == 1;
        bool isWhole = line.At(end) is '\0' or ' ' or ':' or '|' or '\t' or ',' or ';' or '[';
        if (isLetter)
        {
            bool isDrive = line.At(end) == ':' && line.At(end + 1) != ' ';
            isWhole = char.IsUpper(line[field.Start]) && !isDrive && (isWhole || line.At(end) == '/');
        }

        field.Level = isWhole ? Levels.Parse(line, field.Start, end - field.Start) : null;
        if (field.Level is null)
        {
            return false;
        }

        field.Kind = FieldKind.Level;
        field.End = end;
        return true;
    }

    private static void ReadToken(string line, ref Field field)
    {
        int start = field.Start;
        int limit = Math.Min(line.Length, start + LongestField);
        int end = start;
        int lower = 0;
        int upper = 0;
        int digits = 0;
        while (end < limit)
        {
            char c = line[end];
            if (c is (>= 'a' and <= 'z') or > Characters.LastAscii)
            {
                lower++;
            }
            else if (c is >= 'A' and <= 'Z')
            {
                upper++;
            }
            else if (Characters.IsDigit(c))
            {
                digits++;
            }
            else if (c is ' ' or '\t' or '|' || (c is ':' or ']' && line.At(end + 1) is ' ' or '\t' or '\0'))
            {
                break;
            }
            else if (c is '[' or '(')
            {
                end = Math.Max(end, BracketEnd(line, end) - 1);
            }

            end++;
        }

        field.End = end;
        field.Kind = KindOf(line[start], end - start, lower, upper, digits);
        if (field.Kind == FieldKind.Name && upper > 1 && line.At(end) == ':')
        {
            field.Level = LevelAtEnd(line, start, end);
        }
    }

    private static FieldKind KindOf(char first, int length, int lower, int upper, int digits)
    {
        if (lower + upper + digits == 0)
        {
            return length <= LongestMark ? FieldKind.Mark : FieldKind.Name;
        }

        if (digits == length || (first == '-' && digits == length - 1))
        {
            return FieldKind.Number;
        }

        if (lower == length || (lower == length - 1 && char.IsUpper(first)))
        {
            return FieldKind.Word;
        }

        return upper == length ? FieldKind.Capitals : FieldKind.Name;
    }

    private static void ReadGap(string line, ref Field field)
    {
        int position = line.SkipSpaces(field.End);
        bool isTight = position == field.End;
        char mark = line.At(position);
        bool endsWord = line.At(position + 1) is ' ' or '\t' or '\0';
        field.Gap = position - field.End > 1 ? Gap.Padding : Gap.Space;
        if (mark is '|' or '\t' || (isTight && !endsWord && mark is ',' or ';' or ':'))
        {
            field.Gap = Gap.Delimiter;
            field.Delimiter = mark;
            position++;
        }
        else if (endsWord && (mark == ':' || (isTight && mark == ']')))
        {
            field.Gap = Gap.Colon;
            position = line.SkipWhiteSpace(position + 1);
        }
        else if (isTight && (mark is ',' or ';' || (mark == '/' && field.Kind == FieldKind.Level)))
        {
            position++;
        }

        field.Next = line.SkipSpaces(position);
    }
}
