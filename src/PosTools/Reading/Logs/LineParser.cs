using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>A line that has been learned from, and waits to be taken apart.</summary>
internal sealed record SeenLine(PlacedText Placed)
{
    /// <summary>The line taken apart, if there was nothing to learn about it.</summary>
    public LogLine? Declared { get; init; }

    public Opening Opening { get; init; }

    public Layout? Layout { get; init; }

    /// <summary>The layout that it has if its level is a word of the message.</summary>
    public Layout? LayoutWithoutLevel { get; init; }
}

/// <summary>Learns a log's headers from the lines that it sees, and takes lines apart with what it knows.</summary>
internal sealed class LineParser
{
    private const int MostLayouts = 200;

    // One line in this many makes a habit.
    private const int Habit = 4;

    // A doubtful level is a word of the message when this many times as many lines have none.
    private const int LevelRarity = 2;

    private readonly Dictionary<int, Layout> layouts = [];
    private readonly DeclaredFormats declared = new();
    private long unindentedLines;
    private long sureEntries;
    private long lateTimes;

    /// <summary>Whether headers are usual here, so that a line without one belongs to the entry before it.</summary>
    public bool HasHeaders => sureEntries * Habit >= unindentedLines;

    public SeenLine See(string line)
    {
        var placed = PlacedText.OfLine(line);
        string text = placed.Text;
        if (text.SkipWhiteSpace(0) == text.Length)
        {
            return new SeenLine(placed) { Declared = default(LogLine) };
        }

        unindentedLines += char.IsWhiteSpace(text[0]) ? 0 : 1;
        if (declared.Read(placed) is LogLine known)
        {
            sureEntries++;
            return new SeenLine(placed) { Declared = known };
        }

        Opening shorter = Opening.Read(text);
        if (shorter.Key == 0)
        {
            return new SeenLine(placed);
        }

        Opening opening = shorter.WithLevel(text);
        sureEntries += opening.IsSure ? 1 : 0;
        lateTimes += opening.IsTimeLate ? 1 : 0;
        Layout layout = LayoutOf(opening);
        layout.Observe(text, opening.Header);
        return new SeenLine(placed)
        {
            Opening = opening,
            Layout = layout,
            LayoutWithoutLevel = opening.IsLevelDoubtful ? LayoutOf(shorter) : null,
        };
    }

    public LogLine Parse(SeenLine seen)
    {
        if (seen.Declared is LogLine known)
        {
            return known;
        }

        string text = seen.Placed.Text;
        Opening opening = seen.Opening;
        Layout? layout = seen.Layout;
        if (seen.LayoutWithoutLevel?.Count > LevelRarity * layout?.Count)
        {
            opening = Opening.Read(text);
            layout = seen.LayoutWithoutLevel;
        }

        if (layout is null || !IsEntry(text, opening, layout))
        {
            return DeclaredFormats.ReadWrapperEnd(seen.Placed)
                ?? new LogLine(LineRole.Bare, seen.Placed.Slice(0, text.Length));
        }

        Header header = layout.Read(text, opening);
        return LogLine.Entry(seen.Placed, header.End, text.Length) with
        {
            Time = header.Time.Length == 0 ? null : text.Substring(header.Time.Start, header.Time.Length),
            Level = header.Level,
        };
    }

    private bool IsEntry(string line, in Opening opening, Layout layout)
    {
        long alike = opening.IsTimeLate ? lateTimes : layout.Count;
        bool isHabit = alike * Habit >= unindentedLines;
        bool isLoneProse = opening.WordsBefore > 1 && alike == 1 && char.IsLetter(line[0]);
        return opening.IsSure || (isHabit && !isLoneProse);
    }

    private Layout LayoutOf(in Opening opening)
    {
        if (layouts.TryGetValue(opening.Key, out Layout? layout))
        {
            return layout;
        }

        layout = new Layout(opening);
        if (layouts.Count < MostLayouts)
        {
            layouts.Add(opening.Key, layout);
        }

        return layout;
    }
}
