using PosTools.Infrastructure.Checks;
using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools;

/// <summary>A piece of prose from a file, such as a paragraph or a log entry's message, with its place.</summary>
public sealed class Passage
{
    /// <summary>How a time that came as a value, and not as text, is written.</summary>
    internal const string IsoTime = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";

    /// <summary>Makes a message of your own data, such as a database row, to tag, count or group.</summary>
    /// <param name="text">The prose or the message.</param>
    /// <param name="time">When it was written.</param>
    /// <param name="level">Its level, in any usual spelling, such as <c>Error</c>, <c>WARN</c> or <c>crit</c>.</param>
    /// <param name="source">Your own object, which comes back as <see cref="Source"/>.</param>
    /// <exception cref="ArgumentException">The level is not one.</exception>
    public Passage(string text, DateTimeOffset? time = null, string? level = null, object? source = null)
        : this(Guard.NotNull(text), PassageKinds.Message)
    {
        Time = time?.ToString(IsoTime, CultureInfo.InvariantCulture);
        Timestamp = time;
        Source = source;
        Level = level is null ? null : Levels.Parse(level.Trim());
        if (Level is null && !string.IsNullOrWhiteSpace(level))
        {
            string names = string.Join(", ", Levels.All);
            throw new ArgumentException($"'{level}' is not a level. The levels are {names}.", nameof(level));
        }
    }

    internal Passage(string text, string kind)
    {
        Text = text;
        Kind = kind;
    }

    /// <summary>The prose, or a log entry's message, without markup.</summary>
    public string Text { get; private set; }

    /// <summary>Paragraph, Heading, ListItem, Cell, Subject or Message.</summary>
    public string Kind { get; }

    /// <summary>The file that it is from, if any.</summary>
    public string? Path { get; internal set; }

    /// <summary>The line that it starts on, from 1. For Word and PDF, it counts passages.</summary>
    public int Line { get; internal set; } = 1;

    /// <summary>The column that it starts in, from 1, in UTF-16 units.</summary>
    public int Column { get; internal set; } = 1;

    /// <summary>The page that it starts on, from 1; null except in PDF.</summary>
    public int? Page { get; internal set; }

    /// <summary>The nearest heading above it; in mail, the subject.</summary>
    public string? Section { get; internal set; }

    /// <summary>In a log: what stands before the message.</summary>
    public string? Header { get; internal set; }

    /// <summary>In a log: the time, as it is written.</summary>
    public string? Time { get; internal set; }

    /// <summary>In a log: Trace, Debug, Info, Warning, Error or Fatal.</summary>
    public string? Level { get; internal set; }

    /// <summary>The input object or the JSON record that it is from, if any.</summary>
    public object? Source { get; internal set; }

    /// <summary>In a log: the moment that <see cref="Time"/> stands for; null if it has no date.</summary>
    public DateTimeOffset? Timestamp { get; internal set; }

    /// <summary>In a log: the computer, pod or container that wrote it, if the header or record says.</summary>
    public string? Host
    {
        get => field ?? Origin.Host;
        internal set;
    }

    /// <summary>In a log: the program, logger or provider, without its process number.</summary>
    public string? Component
    {
        get => field ?? Origin.Component;
        internal set;
    }

    /// <summary>In a log: the number or code of the kind of event, such as 7031.</summary>
    public string? EventId
    {
        get => field ?? Origin.EventId;
        internal set;
    }

    /// <summary>
    /// Null when the text stands in the file as it is, from <see cref="Line"/> and <see cref="Column"/> on.
    /// </summary>
    internal SourceMap? Map { get; set; }

    /// <summary>
    /// The parts of the text that are one token each and name something, such as inline code. They are in order.
    /// </summary>
    internal TextRange[] Names { get; set; } = [];

    /// <summary>What its format says of <see cref="Time"/>.</summary>
    internal TimeHints TimeHints { get; set; }

    /// <summary>Whether its words have its own source, the row, as theirs.</summary>
    internal bool StandsForSource { get; set; }

    /// <summary>Which of the piped rows and strings it is from, counted from 1; otherwise 0.</summary>
    internal int InputNumber { get; set; }

    /// <summary>Finds the host, component and event id when they are first asked for, as most are never.</summary>
    internal Func<Passage, LogOrigin>? FindOrigin { get; set; }

    private LogOrigin Origin => FindOrigin is null ? LogOrigin.Unknown : field ??= FindOrigin(this);

    /// <summary>Gives the text.</summary>
    public override string ToString() => Text;

    /// <summary>A message that is not empty, given the place of each of its characters.</summary>
    internal static Passage Placed(string text, IEnumerable<SourcePlace> characters)
    {
        var passage = new Passage(text, PassageKinds.Message);
        passage.Place(characters);
        return passage;
    }

    /// <summary>A message whose characters stand side by side, from this place on.</summary>
    internal static Passage Placed(string text, SourcePlace start) =>
        new(text, PassageKinds.Message)
        {
            Map = new SourceMap([0], [start]),
            Line = start.Line,
            Column = start.Column,
        };

    internal void Place(IEnumerable<SourcePlace> characters)
    {
        Map = SourceMap.Of(characters);
        (Line, Column) = Map.Locate(0);
    }

    /// <summary>A copy with another timestamp.</summary>
    internal Passage At(DateTimeOffset timestamp)
    {
        var copy = (Passage)MemberwiseClone();
        copy.Timestamp = timestamp;
        return copy;
    }

    /// <summary>A copy with another text. The places count only if it stands in a file.</summary>
    internal Passage WithText(string text, IEnumerable<SourcePlace> characters)
    {
        var copy = (Passage)MemberwiseClone();
        copy.Text = text;
        if (Map is not null)
        {
            copy.Place(characters);
        }

        return copy;
    }

    internal void MoveDown(int lines)
    {
        Line += lines;
        Map = Map?.MovedDown(lines);
    }

    /// <summary>Where a character stands. A text with no map is taken to be on one line.</summary>
    internal SourcePlace Locate(int offset) => Map?.Locate(offset) ?? new SourcePlace(Line, Column + offset);
}
