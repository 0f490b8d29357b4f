using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>
/// The start of a line, up to its time and level. One line is enough to find it. Lines that open alike share a
/// <see cref="Layout"/>, which learns the rest of their header.
/// </summary>
internal struct Opening
{
    private const int MostFieldsBefore = 6;
    private const int MostWordsBefore = 3;
    private const int MostFieldsBetween = 8;
    private const int KeyBase = 31;

    public Header Header;

    /// <summary>Equal for lines that open alike; zero if the line has neither time nor level.</summary>
    public int Key;

    /// <summary>Whether it marks an entry even when no other line is like it.</summary>
    public bool IsSure;

    /// <summary>How many words of prose stand before the time.</summary>
    public int WordsBefore;

    /// <summary>What follows its last field.</summary>
    public Gap Gap;
    public char Delimiter;

    /// <summary>
    /// Whether custom has a host or a tag follow: after a named month, a priority or a level's letter.
    /// </summary>
    public bool ExpectsTag;

    /// <summary>Whether other fields stand before its time.</summary>
    public bool IsTimeLate;

    /// <summary>Whether its level could be a word of the message, should most lines have none.</summary>
    public bool IsLevelDoubtful;

    /// <summary>Reads up to the time, and finds a level only if it comes first.</summary>
    public static Opening Read(string line)
    {
        var opening = default(Opening);
        int start = line.SkipSpaces(0);
        bool isIndented = start > 1 || line.At(0) == '\t';
        if (isIndented)
        {
            return opening;
        }

        start = opening.ReadPrefix(line, start);
        opening.ReadUpToTime(line, start);
        return opening;
    }

    /// <summary>The length of a level that is glued to the time, as in &lt;13&gt;Jan.</summary>
    public static int PrefixLength(string line) => default(Opening).ReadPrefix(line, line.SkipSpaces(0));

    /// <summary>The opening that goes on to a level after the time, or this one if no level follows.</summary>
    public readonly Opening WithLevel(string line)
    {
        Opening longer = this;
        if (Header.Time.Length > 0 && Header.Level is null)
        {
            longer.ReadUpToLevel(line);
        }

        return longer;
    }

    /// <summary>Whether a level is written so that it cannot be a word of the message.</summary>
    private static bool IsPlainLevel(string line, in Field field)
    {
        if (field.Level is null)
        {
            return false;
        }

        if (field.Kind != FieldKind.Level || field.Gap == Gap.Delimiter)
        {
            return true;
        }

        if (field.Length == 1)
        {
            return Steps.LabelEnd(line, field.Next, out int names) > field.Next && names <= 2;
        }

        return field.Gap != Gap.Space || IsShouted(line, field);
    }

    private static bool IsShouted(string line, in Field field) => field.Length > 1 && char.IsUpper(line[field.End - 1]);

    /// <summary>
    /// Reads a level that is glued to the time: a priority, as in &lt;13&gt;Jan, or a letter, as in E0102.
    /// </summary>
    private int ReadPrefix(string line, int start)
    {
        const int MonthAndDayLength = 4;
        int digitsEnd = line.SkipDigits(start + 1);
        string? level = Priority.Read(line, out int priorityEnd);
        if (level is not null)
        {
            Header.Level = level;
            Header.End = line.SkipSpaces(priorityEnd);
            Key = 1;
            IsSure = true;
            return Header.End;
        }

        bool isDated = digitsEnd - start > MonthAndDayLength && line.At(digitsEnd) == ' ';
        if (isDated && char.IsUpper(line[start]) && TimeScanner.End(line, digitsEnd + 1) > digitsEnd + 1)
        {
            Header.Level = Levels.Parse(line, start, 1);
            if (Header.Level is not null)
            {
                int timeEnd = TimeScanner.End(line, digitsEnd + 1);
                Header.Time = new TextRange(start + 1, timeEnd - start - 1);
                Key = 2;
                return digitsEnd + 1;
            }
        }

        return start;
    }

    private void ReadUpToTime(string line, int position)
    {
        int words = 0;
        bool hasLevel = false;
        for (int index = 0; index <= MostFieldsBefore && words <= MostWordsBefore; index++)
        {
            Field field = FieldScanner.Read(line, position);
            if (field.Kind == FieldKind.None)
            {
                return;
            }

            if (field.Time.Length > 0)
            {
                IsSure |= index == 0 || hasLevel;
                IsTimeLate = index > 0;
                WordsBefore = words;
                Take(line, field, index);
                ExpectsTag = char.IsLetter(line[field.Start]);
                return;
            }

            if (!hasLevel && words <= 1 && IsPlainLevel(line, field))
            {
                hasLevel = true;
                bool isSetOff = field.Kind == FieldKind.Bracket || line.At(field.End) == '/';
                IsSure = index == 0 && (isSetOff || IsShouted(line, field));
                WordsBefore = words;
                Take(line, field, index);
            }
            else if (hasLevel && (field.Kind != FieldKind.Bracket && field.Kind != FieldKind.Mark))
            {
                // The message may have begun, and a time in it is not the entry's.
                return;
            }

            words += field.Kind == FieldKind.Word ? 1 : 0;
            position = field.Next;
        }
    }

    private void ReadUpToLevel(string line)
    {
        Header ahead = Header;
        int words = 0;
        bool followsWord = false;
        for (int index = 0; index < MostFieldsBetween && words <= 1; index++)
        {
            Field field = FieldScanner.Read(line, ahead.End);
            bool isFlag = followsWord && field.Length == 1;
            if (!isFlag && IsPlainLevel(line, field))
            {
                Header = ahead;
                IsSure |= WordsBefore <= 1;
                IsLevelDoubtful =
                    field.Kind == FieldKind.Bracket
                        ? field.Length <= "[E]".Length
                        : index > 0 || !IsShouted(line, field);
                Take(line, field, index);
                return;
            }

            bool endsHeader = field.Gap == Gap.Colon || line.At(field.Start) == '"';
            if (field.Kind == FieldKind.None || endsHeader)
            {
                return;
            }

            followsWord = field.Kind is FieldKind.Word or FieldKind.Level;
            words += followsWord ? 1 : 0;
            ahead.Take(line, field);
        }
    }

    private void Take(string line, in Field field, int index)
    {
        Header.Take(line, field);
        Gap = field.Gap;
        Delimiter = field.Delimiter;
        ExpectsTag = field.Kind == FieldKind.Level && field.Length == 1;
        AddToKey(index + 1);
        AddToKey((int)field.Kind);
        AddToKey(field.Level is null ? 0 : 1);
        AddToKey(field.Delimiter);
        // Programs that write the time with different marks seldom share a layout.
        for (int i = field.Time.Start; i < field.Time.End; i++)
        {
            if (line[i] is '-' or '/' or '.' or ',' or ':')
            {
                AddToKey(line[i]);
            }
        }
    }

    private void AddToKey(int value) => Key = unchecked((Key * KeyBase) + value);
}
