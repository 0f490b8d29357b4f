using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Tells a log from other text by its first lines.</summary>
internal static class LogSample
{
    /// <summary>How many lines are worth looking at.</summary>
    public const int Lines = 200;

    // Stack traces and banners stand between entries, so half of the unindented lines is plenty.
    private const double EnoughEntries = 0.5;
    private const int FewestForHabit = 3;

    public static bool IsLog(IReadOnlyList<string> firstLines)
    {
        if (IsBuildLog(firstLines))
        {
            return true;
        }

        var parser = new LineParser();
        List<SeenLine> seen = [.. firstLines.Take(Lines).Select(parser.See)];
        seen.RemoveAll(static line => line.Wrapper is null && !MayOpenEntry(line.Placed.Text));
        if (seen.Count == 0 || seen[0].Placed.Text.HasAt(0, "#!") || IsTable(seen))
        {
            return false;
        }

        double share = (double)seen.Count(IsEntry) / seen.Count;
        bool startsWithEntry = IsEntry(seen[0]) && seen[0].Opening.Header is { Time.Length: > 0, Level: not null };
        return startsWithEntry || share > EnoughEntries;
    }

    /// <summary>A compiler's complaints show a log with no headers, unless a page is only quoting them.</summary>
    private static bool IsBuildLog(IReadOnlyList<string> lines)
    {
        const double EnoughDiagnostics = 0.2;
        int diagnostics = lines.Count(static line => MessageOpening.Of(line).IsDiagnostic);
        bool areMany = diagnostics >= FewestForHabit || diagnostics > EnoughDiagnostics * lines.Count;
        return areMany && !lines.Any(static line => line.HasAt(0, "```") || line.HasAt(0, "# ") || line.HasAt(0, "<"));
    }

    private static bool MayOpenEntry(string line) =>
        IsUnindented(line) && !StackTraces.IsFrame(line) && !StackTraces.IsException(line);

    private static bool IsUnindented(string line) =>
        line.SkipWhiteSpace(0) < line.Length && line.SkipWhiteSpace(0) <= 1 && line[0] != '\t';

    private static bool IsEntry(SeenLine seen)
    {
        if (seen.Declared is not null || seen.Wrapper is not null)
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
            Field next = FieldScanner.Read(line, header.End);
            bool hasCategory = Steps.IsDotted(line, next) && line[next.End - 1] == ']';
            return opening.IsSure || (opening.WordsBefore == 0 && (isHabit || hasCategory));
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
        bool isAmongFields = opening.WordsBefore <= (isBracketed ? 1 : 0) && header.End < line.Length;
        return opening.IsSure || (!isLabelled && (isHabit || isAmongFields));
    }

    private static bool IsMark(char c) => c is '-' or '/' or '.';

    /// <summary>Rows of values are a table if they have no level, or if a row of names stands above them.</summary>
    private static bool IsTable(List<SeenLine> seen)
    {
        SeenLine first = seen[0];
        SeenLine last = seen[seen.Count - 1];
        if (first.Declared is not null || first.Wrapper is not null)
        {
            return false;
        }

        bool lacksLevel = last.Opening.Header.Level is null;
        bool hasNames = first.Layout is null && seen.Count > 1;
        bool isUnderNames = hasNames && (AreAlike(',') || AreAlike(';') || (lacksLevel && AreAlike('\t')));
        return isUnderNames || (lacksLevel && last.Opening.Delimiter is ',' or ';');

        bool AreAlike(char delimiter)
        {
            int names = first.Placed.Text.Count(c => c == delimiter);
            return names > 0
                && seen.TrueForAll(row => row.Placed.Text.Count(c => c == delimiter) >= names)
                && !first.Placed.Text.Contains(delimiter + " ");
        }
    }
}
