using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>A line that has been learned from, and waits to be taken apart.</summary>
internal sealed record SeenLine(PlacedText Placed, Wrapper? Wrapper)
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
    private readonly Unwrapper unwrapper = new();
    private long unindentedLines;
    private long sureEntries;
    private long timedEntries;
    private long lateTimes;

    /// <summary>Whether headers are usual here, so that a line without one belongs to the entry before it.</summary>
    public bool HasHeaders => sureEntries * Habit >= unindentedLines;

    public InnerLine Unwrap(string line) => unwrapper.Unwrap(line);

    public SeenLine See(string line) => See(Unwrap(line));

    public SeenLine See(in InnerLine line)
    {
        (PlacedText placed, Wrapper? wrapper) = line;
        if (wrapper is not null)
        {
            declared.Met.Add(wrapper.Kind);
        }

        string text = placed.Text;
        if (text.SkipWhiteSpace(0) == text.Length)
        {
            return new SeenLine(placed, wrapper) { Declared = LogLine.Nothing };
        }

        unindentedLines += char.IsWhiteSpace(text[0]) ? 0 : 1;
        if (declared.Read(line) is LogLine known)
        {
            sureEntries++;
            return new SeenLine(placed, wrapper) { Declared = known };
        }

        Opening shorter = Opening.Read(text);
        if (shorter.Key == 0)
        {
            return new SeenLine(placed, wrapper);
        }

        Opening opening = shorter.WithLevel(text);
        sureEntries += opening.IsSure ? 1 : 0;
        timedEntries += opening.IsSure && opening.Header.Time.Length > 0 ? 1 : 0;
        lateTimes += opening.IsTimeLate ? 1 : 0;
        Layout layout = LayoutOf(opening);
        layout.Observe(text, opening.Header);
        return new SeenLine(placed, wrapper)
        {
            Opening = opening,
            Layout = layout,
            LayoutWithoutLevel = opening.IsLevelDoubtful ? LayoutOf(shorter) : null,
        };
    }

    public LogLine Parse(SeenLine seen)
    {
        LogLine line = TakeApart(seen);
        if (line.Role is LineRole.Entry or LineRole.Bare)
        {
            line.Level ??= MessageLevel.Of(line.Message);
        }

        if (line.Role != LineRole.Nothing)
        {
            line.Wrapper = seen.Wrapper;
        }

        return line;
    }

    /// <summary>Says what has been met and learned so far, the commonest layouts first.</summary>
    public IEnumerable<string> Describe()
    {
        const int MostShown = 5;
        IEnumerable<string> formats = declared.Met.Select(static name => $"has lines with {name}.");
        IEnumerable<Layout> used = layouts.Values.Where(static layout => layout.IsUsed);
        IEnumerable<Layout> commonest = used.OrderByDescending(static layout => layout.Count).Take(MostShown);
        return formats.Concat(commonest.Select(static layout => layout.Describe())).DefaultIfEmpty("has no headers.");
    }

    private LogLine TakeApart(SeenLine seen)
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
            return new LogLine(LineRole.Bare, seen.Placed.Slice(0, text.Length));
        }

        Header header = layout.Read(text, opening);
        var entry = LogLine.Entry(seen.Placed, header.End, text.Length);
        entry.Time = header.Time.Length == 0 ? null : text.Substring(header.Time.Start, header.Time.Length);
        entry.Level = header.Level;
        return entry;
    }

    private bool IsEntry(string line, in Opening opening, Layout layout)
    {
        long alike = opening.IsTimeLate ? lateTimes : layout.Count;
        bool isHabit = alike * Habit >= unindentedLines;
        bool isLoneProse = opening.WordsBefore > 1 && alike == 1 && char.IsLetter(line[0]);

        // Among entries that have a time, a bare "Error:" is part of one of them.
        bool isOutnumbered = opening.Header.Time.Length == 0 && timedEntries >= alike;
        return opening.IsSure || (isHabit && !isLoneProse && !isOutnumbered);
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
