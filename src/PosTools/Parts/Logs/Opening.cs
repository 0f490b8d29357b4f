using PosTools.Words.Passages;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Logs;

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
        if (opening.Header.Time.Length > 0 && opening.Header.Level is null)
        {
            opening.ReadUpToLevel(line);
        }

        return opening;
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

        return field.Gap != Gap.Space || char.IsUpper(line[field.End - 1]);
    }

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
                WordsBefore = words;
                Take(line, field, index);
                ExpectsTag = char.IsLetter(line[field.Start]);
                return;
            }

            if (!hasLevel && words <= 1 && IsPlainLevel(line, field))
            {
                hasLevel = true;
                bool isShouted = field.Length > 1 && char.IsUpper(line[field.End - 1]);
                IsSure = index == 0 && (isShouted || field.Kind == FieldKind.Bracket || line.At(field.End) == '/');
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
        for (int index = 0; index < MostFieldsBetween && words <= 1; index++)
        {
            Field field = FieldScanner.Read(line, ahead.End);
            if (IsPlainLevel(line, field))
            {
                Header = ahead;
                IsSure |= WordsBefore <= 1;
                Take(line, field, index);
                return;
            }

            bool endsHeader = field.Gap == Gap.Colon || line.At(field.Start) == '"';
            if (field.Kind == FieldKind.None || endsHeader)
            {
                return;
            }

            words += field.Kind is FieldKind.Word or FieldKind.Level ? 1 : 0;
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
        if (field.Time.Length > 0)
        {
            AddToKey(Characters.IsDigit(line[field.Time.Start]) ? 0 : 1);
        }
    }

    private void AddToKey(int value) => Key = unchecked((Key * KeyBase) + value);
}
