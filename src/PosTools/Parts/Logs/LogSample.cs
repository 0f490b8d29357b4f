namespace PosTools.Parts.Logs;

/// <summary>Tells a log from other text by its first lines.</summary>
internal static class LogSample
{
    /// <summary>How many lines are worth looking at.</summary>
    public const int Lines = 200;

    // Stack traces and banners stand between entries, so half of the unindented lines is plenty.
    private const double EnoughEntries = 0.5;
    private const double EnoughAfterTimedStart = 0.2;
    private const int FewestForHabit = 3;

    public static bool IsLog(IReadOnlyList<string> firstLines)
    {
        var parser = new LineParser();
        List<SeenLine> seen = [.. firstLines.Take(Lines).Select(parser.See)];
        seen.RemoveAll(static line => !IsUnindented(line.Placed.Text));
        if (seen.Count == 0 || IsTable(seen))
        {
            return false;
        }

        double share = (double)seen.Count(IsEntry) / seen.Count;
        bool startsWithEntry = IsEntry(seen[0]) && seen[0].Opening.Header is { Time.Length: > 0, Level: not null };
        return startsWithEntry ? share >= EnoughAfterTimedStart : share > EnoughEntries;
    }

    private static bool IsUnindented(string line) =>
        line.SkipWhiteSpace(0) < line.Length && line.SkipWhiteSpace(0) <= 1 && line[0] != '\t';

    private static bool IsEntry(SeenLine seen)
    {
        if (seen.Declared is not null)
        {
            return true;
        }

        string line = seen.Placed.Text;
        Opening opening = seen.Opening;
        Header header = opening.Header;
        bool isMarkup = line[0] is '|' or '{' or '#' or '"' or '*' or '/' or '>';
        if (seen.Layout is null || isMarkup || line.HasAt(header.End, "-->"))
        {
            return false;
        }

        bool isHabit = seen.Layout.Count >= FewestForHabit;
        if (header.Time.Length == 0)
        {
            bool isLowerCaseLabel = char.IsLower(line[0]) && line.TrimEnd().EndsWith("]", StringComparison.Ordinal);
            return opening.IsSure || (opening.WordsBefore == 0 && (isHabit || isLowerCaseLabel));
        }

        // A date alone starts the lines of diaries, tables and lists of changes too.
        string time = line.Substring(header.Time.Start, header.Time.Length);
        bool isDateAlone = time.Length <= "2000-01-01".Length && !time.Contains(':') && time.Count(IsMark) == 2;
        if (isDateAlone && header.Level is null)
        {
            return false;
        }

        bool isBracketed = line.At(header.Time.Start - 1) == '[';
        bool isLabelled = line.LastIndexOf(": ", header.Time.Start, StringComparison.Ordinal) >= 0;
        return opening.IsSure || (!isLabelled && (isHabit || (isBracketed && opening.WordsBefore <= 1)));
    }

    private static bool IsMark(char c) => c is '-' or '/' or '.';

    /// <summary>Rows of values are a table if they have no level, or if a row of names stands above them.</summary>
    private static bool IsTable(List<SeenLine> seen)
    {
        Opening last = seen[seen.Count - 1].Opening;
        if (last.Delimiter is not (',' or ';' or '\t') || seen[0].Declared is not null)
        {
            return false;
        }

        bool hasNames = seen[0].Layout is null && seen[0].Placed.Text.Contains(last.Delimiter);
        return last.Delimiter == '\t' ? hasNames && last.Header.Level is null : hasNames || last.Header.Level is null;
    }
}
