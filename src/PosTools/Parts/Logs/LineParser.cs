namespace PosTools.Parts.Logs;

/// <summary>A line that has been learned from, and waits to be taken apart.</summary>
internal readonly record struct SeenLine(PlacedText Placed, LogLine? Declared, Opening Opening, Layout? Layout);

/// <summary>Learns a log's headers from the lines that it sees, and takes lines apart with what it knows.</summary>
internal sealed class LineParser
{
    private const int MostLayouts = 200;

    // One line in this many makes a habit.
    private const int Habit = 4;

    private readonly Dictionary<int, Layout> layouts = [];
    private readonly DeclaredFormats declared = new();
    private long unindentedLines;
    private long sureEntries;

    /// <summary>Whether headers are usual here, so that a line without one belongs to the entry before it.</summary>
    public bool HasHeaders => sureEntries * Habit >= unindentedLines;

    public SeenLine See(string line)
    {
        var placed = PlacedText.OfLine(line);
        string text = placed.Text;
        if (text.SkipWhiteSpace(0) == text.Length)
        {
            return new SeenLine(placed, default(LogLine), default, null);
        }

        LogLine? known = declared.Read(placed);
        Opening opening = known is null ? Opening.Read(text) : default;
        unindentedLines += char.IsWhiteSpace(text[0]) ? 0 : 1;
        sureEntries += known is not null || opening.IsSure ? 1 : 0;
        Layout? layout = opening.Key == 0 ? null : LayoutOf(opening);
        layout?.Observe(text, opening.Header);
        return new SeenLine(placed, known, opening, layout);
    }

    public LogLine Parse(in SeenLine seen)
    {
        if (seen.Declared is LogLine known)
        {
            return known;
        }

        string text = seen.Placed.Text;
        if (seen.Layout is null || !IsEntry(seen.Opening, seen.Layout))
        {
            return DeclaredFormats.ReadWrapperEnd(seen.Placed)
                ?? new LogLine(LineRole.Bare, seen.Placed.Slice(0, text.Length));
        }

        Header header = seen.Layout.Read(text, seen.Opening);
        return LogLine.Entry(seen.Placed, header.End, text.Length) with
        {
            Time = header.Time.Length == 0 ? null : text.Substring(header.Time.Start, header.Time.Length),
            Level = header.Level,
        };
    }

    private bool IsEntry(in Opening opening, Layout layout)
    {
        bool isHabit = layout.Count * Habit >= unindentedLines;
        bool isLoneProse = opening.WordsBefore > 1 && layout.Count == 1;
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
