using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Knows the lines of stack traces, as .NET, Java, Node.js, Python, PHP and Ruby write them.</summary>
internal static class StackTraces
{
    private static readonly string[] IndentedStarts =
    [
        "at ",
        "File \"",
        "from ",
        "... ",
        "--- ",
        "---> ",
        "Suppressed: ",
    ];
    private static readonly string[] Starts = ["Caused by:", "[stacktrace]", "Stack trace:", "--- End of "];

    /// <summary>Whether a line can only go on with a trace that has begun.</summary>
    public static bool IsFrame(string line)
    {
        int start = line.SkipWhiteSpace(0);
        bool isNumbered = line.At(start) == '#' && char.IsDigit(line.At(start + 1));
        return isNumbered || HasAny(Starts, line, start) || (start > 0 && HasAny(IndentedStarts, line, start));
    }

    /// <summary>Whether a line opens or ends a trace: the name of an exception, or Python's heading.</summary>
    public static bool IsException(string line)
    {
        int end = line.SkipWhile(0, static c => char.IsLetterOrDigit(c) || c is '.' or '_' or '$');
        bool EndsIn(string suffix) => end > suffix.Length && line.HasAt(end - suffix.Length, suffix);
        bool isNamed = line.At(end) is ':' or '\0' && (EndsIn("Exception") || EndsIn("Error"));
        return isNamed || line.HasAt(0, "Traceback (most recent call last)");
    }

    /// <summary>Whether a line shows the source that a compiler complains of, as in "  12 | x = 1;".</summary>
    public static bool IsExcerpt(string line)
    {
        int start = line.SkipSpaces(0);
        int margin = line.SkipSpaces(line.SkipDigits(start));
        return margin > 0 && (line.At(margin) == '|' || line.HasAt(start, "--> "));
    }

    private static bool HasAny(string[] starts, string line, int at) =>
        Array.Exists(starts, start => line.HasAt(at, start));
}
