using PosTools.Reading.Records;
using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>
/// What a container's runtime, or a tool that shows its log, put round one line that a program wrote.
/// </summary>
/// <param name="Kind">Its name, for people.</param>
internal sealed record Wrapper(string Kind)
{
    /// <summary>What stood before the line.</summary>
    public string? Prefix { get; init; }

    public string? Time { get; init; }

    public string? Host { get; init; }

    public string? Component { get; init; }

    public string? Stream { get; init; }

    /// <summary>Whether the runtime cut the line, and its rest follows on the same stream.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Docker's JSON record.</summary>
    public object? Record { get; init; }

    public LogOrigin Origin => new(Host, Component);
}

/// <summary>A line as the program wrote it, and its wrapper if it had one.</summary>
internal readonly record struct InnerLine(PlacedText Text, Wrapper? Wrapper);

/// <summary>Takes off the wrappers of Docker's json-file, CRI, Docker Compose and kubectl.</summary>
internal sealed class Unwrapper
{
    private const string DockerStart = "{\"log\":\"";
    private const string PodStart = "[pod/";
    private const int LongestName = 100;
    private const int MostServices = 1_000;

    /// <summary>
    /// Runtimes stamp in nanoseconds and .NET in tenths of microseconds; most loggers are less exact.
    /// </summary>
    private const int ShortestStamp = 28;

    private readonly HashSet<string> services = [];
    private bool hasStamps;

    public static bool IsDocker(string line) =>
        line.HasAt(0, DockerStart) && line.IndexOf("\"stream\":\"std", StringComparison.Ordinal) > 0;

    public InnerLine Unwrap(string line)
    {
        var placed = PlacedText.OfLine(line);
        if (IsDocker(placed.Text))
        {
            return UnwrapDocker(placed);
        }

        string text = placed.Text;
        int start = 0;
        Wrapper? wrapper = ReadPod(text, ref start) ?? ReadService(text, ref start);
        wrapper = ReadStamp(text, ref start, wrapper) ?? wrapper;
        if (wrapper is null)
        {
            return new InnerLine(placed, null);
        }

        start = Math.Min(start, text.Length);
        string prefix = text.Substring(0, text.TrimmedEnd(0, start));
        return new InnerLine(placed.Between(start, text.Length), wrapper with { Prefix = prefix });
    }

    /// <summary>The line is the value of "log", and ends in a line feed unless it was cut.</summary>
    private static InnerLine UnwrapDocker(PlacedText placed)
    {
        string line = placed.Text;
        int end = line.QuoteEnd(DockerStart.Length);
        PlacedText inner = placed.Between(DockerStart.Length, end).Unescape();
        var wrapper = new Wrapper("Docker's JSON round them")
        {
            Time = ValueOf("time"),
            Stream = ValueOf("stream"),
            IsPartial = inner.Text is not [.., '\n'] && inner.Text.Length > 0,
            Record = JsonLine.TryParse(line),
        };
        return new InnerLine(wrapper.IsPartial ? inner : inner.Slice(0, inner.Text.Length), wrapper);

        string? ValueOf(string key)
        {
            string opening = $"\"{key}\":\"";
            int found = line.IndexOf(opening, end, StringComparison.Ordinal);
            return found < 0 ? null : line.Between(found + opening.Length, line.QuoteEnd(found + opening.Length));
        }
    }

    /// <summary>kubectl logs --prefix: "[pod/name/container] ".</summary>
    private static Wrapper? ReadPod(string line, ref int start)
    {
        int end = line.HasAt(0, PodStart) ? line.IndexOf(']') : -1;
        if (end < 0 || line.Between(PodStart.Length, end).Split('/') is not [string pod, string container])
        {
            return null;
        }

        start = end + "] ".Length;
        return new Wrapper("kubectl's prefix") { Host = pod, Component = container };
    }

    /// <summary>
    /// Whether a program's own entry starts here: a JSON record, a build server's command, or a header that opens with
    /// a time.
    /// </summary>
    private static bool StartsEntry(string line, int start)
    {
        int inside = line.At(start) == '[' ? start + 1 : start;
        return line.HasAt(start, "{\"") || line.HasAt(start, "##[") || TimeScanner.End(line, inside) > inside;
    }

    /// <summary>Compose: "web-1  | ". A name with no number is a service only once an entry has followed it.</summary>
    private Wrapper? ReadService(string line, ref int start)
    {
        int end = 0;
        while (end < LongestName && (char.IsLetterOrDigit(line.At(end)) || line.At(end) is '-' or '_' or '.'))
        {
            end++;
        }

        int bar = line.SkipSpaces(end);
        if (!char.IsLetter(line.At(0)) || bar == end || line.At(bar) != '|' || line.At(bar + 1) is not (' ' or '\0'))
        {
            return null;
        }

        string name = line.Substring(0, end);
        string unnumbered = name.TrimEnd([.. "0123456789"]);
        bool isNumbered = unnumbered.Length < name.Length && unnumbered is [.., '-' or '_'];
        bool hasMoreCells = line.IndexOf(" | ", bar, StringComparison.Ordinal) > 0;
        bool isEvident = (isNumbered || StartsEntry(line, bar + "| ".Length)) && !hasMoreCells;
        if (Levels.Parse(name) is not null || !(isEvident || services.Contains(name)))
        {
            return null;
        }

        if (services.Count < MostServices)
        {
            services.Add(name);
        }

        start = bar + "| ".Length;
        string service = isNumbered ? unnumbered.TrimEnd('-', '_') : name;
        return new Wrapper("Docker Compose's prefix") { Host = name, Component = service };
    }

    /// <summary>CRI's "time stdout F ", or the time alone that --timestamps adds.</summary>
    private Wrapper? ReadStamp(string line, ref int start, Wrapper? outer)
    {
        int end = line.At(start + "2000-01-01".Length) == 'T' ? line.IndexOf(' ', start) : -1;
        if (end < 0 || TimeScanner.End(line, start) < end)
        {
            return null;
        }

        int rest = end + 1;
        int tag = rest + "stdout ".Length;
        bool hasStream = line.HasAt(rest, "stdout ") || line.HasAt(rest, "stderr ");
        bool isCri = hasStream && line.At(tag) is 'F' or 'P' && line.At(tag + 1) is ' ' or '\0';

        // A program's own time may be as exact, so a stamp alone is a wrapper only once an entry has followed one.
        bool isExact = end - start >= ShortestStamp && line[end - 1] == 'Z';
        hasStamps |= isExact && !isCri && StartsEntry(line, rest);
        if (!isCri && !(isExact && (hasStamps || outer is not null)))
        {
            return null;
        }

        string time = line.Between(start, end);
        start = isCri ? tag + "F ".Length : rest;
        return (outer ?? new Wrapper(isCri ? "CRI's prefix" : "a timestamp")) with
        {
            Time = time,
            Stream = isCri ? line.Between(rest, tag - 1) : null,
            IsPartial = isCri && line[tag] == 'P',
        };
    }
}
