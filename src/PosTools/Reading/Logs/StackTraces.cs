using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Knows the lines of stack traces, as .NET, Java, Node.js, Go, Python, PHP and Ruby write them.</summary>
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
    private static readonly string[] NumberedStarts = ["/", "{main}", "[internal function]", "phar:", "0x"];
    private static readonly string[] Starts = ["Caused by:", "[stacktrace]", "Stack trace:", "--- End of "];

    /// <summary>Whether a line can only go on with a trace that has begun.</summary>
    public static bool IsFrame(string line)
    {
        int start = line.SkipWhiteSpace(0);
        bool isNumbered = line.At(start) == '#' && IsNumberedFrame(line, start + 1);
        bool isGoroutine = line.HasAt(0, "goroutine ") && line.EndsWith("]:", StringComparison.Ordinal);
        return isNumbered
            || isGoroutine
            || HasAny(Starts, line, start)
            || (start > 0 && HasAny(IndentedStarts, line, start));
    }

    /// <summary>Whether a line fits inside a trace: Python's indented source, or one of Go's calls.</summary>
    public static bool MayGoOn(string line)
    {
        int nameEnd = line.SkipWhile(0, static c => c is not (' ' or '('));
        bool isCall = line.At(nameEnd) == '(' && line is [.., ')'];
        return char.IsWhiteSpace(line.At(0)) || isCall || line.HasAt(0, "created by ");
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

    /// <summary>A file or an address follows a frame's number. Docker numbers the steps of a build alike.</summary>
    private static bool IsNumberedFrame(string line, int digits)
    {
        int end = line.SkipDigits(digits);
        int place = line.SkipSpaces(end);
        bool isOnDrive = line.HasAt(place + 1, ":\\");
        return end > digits && (isOnDrive || HasAny(NumberedStarts, line, place));
    }

    private static bool HasAny(string[] starts, string line, int at) =>
        Array.Exists(starts, start => line.HasAt(at, start));
}
