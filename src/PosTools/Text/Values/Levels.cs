using PosTools.Text.Spelling;

namespace PosTools.Text.Values;

/// <summary>The values of <see cref="Passage.Level"/>, and the many ways that logs write them.</summary>
internal static class Levels
{
    public const string Trace = nameof(Trace);
    public const string Debug = nameof(Debug);
    public const string Info = nameof(Info);
    public const string Warning = nameof(Warning);
    public const string Error = nameof(Error);
    public const string Fatal = nameof(Fatal);

    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>From the least severe to the most.</summary>
    public static readonly string[] All = [Trace, Debug, Info, Warning, Error, Fatal];

    private static readonly (string Level, string Spellings)[] Spellings =
    [
        (Trace, "trace trc trce verbose vrb finest finer v t"),
        (Debug, "debug dbg dbug fine config d"),
        (Info, "info inf information informational notice note log i n"),
        (Warning, "warning warn wrn w"),
        (Error, "error err eror severe fail failure e"),
        (Fatal, "fatal ftl critical crit crt alert emerg emergency panic dpanic f c"),
    ];

    private static readonly Dictionary<string, string> BySpelling = Spellings
        .SelectMany(static row => row.Spellings.Split(' ').Select(spelling => (spelling, row.Level)))
        .ToDictionary(static pair => pair.spelling, static pair => pair.Level, StringComparer.OrdinalIgnoreCase);

    private static readonly KeyValuePair<string, string>[][] ByLength =
    [
        .. Enumerable
            .Range(0, BySpelling.Keys.Max(static spelling => spelling.Length) + 1)
            .Select(static length => BySpelling.Where(pair => pair.Key.Length == length).ToArray()),
    ];

    /// <summary>These open a line of prose as readily as a log's entry, and so do single letters.</summary>
    private static readonly string[] Everyday = ["note", "log", "information", "emergency"];

    private static readonly WordSet EntryMarks = new(
        string.Join(" ", BySpelling.Keys.Where(static spelling => spelling.Length > 1).Except(Everyday))
    );

    public static bool IsAlarm(string? level) => level is Warning or Error or Fatal;

    /// <summary>Whether a word is a level even in text that is not known to be a log.</summary>
    public static bool MarksEntry(TextSlice word) => EntryMarks.Contains(word);

    /// <summary>The level that a word or letter stands for, in any letter case; null if it is none.</summary>
    public static string? Parse(string spelling) =>
        BySpelling.GetValueOrDefault(spelling) ?? ParseWithOffset(spelling, 0, spelling.Length);

    /// <summary>The same for a part of a text. It allocates nothing, as it is asked of most fields of a log.</summary>
    public static string? Parse(string text, int start, int length)
    {
        if (length <= 0 || length >= ByLength.Length)
        {
            return null;
        }

        char first = char.ToLowerInvariant(text[start]);
        foreach ((string spelling, string level) in ByLength[length])
        {
            if (spelling[0] == first && string.Compare(text, start, spelling, 0, length, AnyCase) == 0)
            {
                return level;
            }
        }

        return ParseWithOffset(text, start, length);
    }

    /// <summary>Go's slog writes a level between its four as the one below and a distance: <c>ERROR+2</c>.</summary>
    private static string? ParseWithOffset(string text, int start, int length)
    {
        int end = start + length;
        int digits = end;
        while (digits > start && text[digits - 1] is >= '0' and <= '9')
        {
            digits--;
        }

        bool hasOffset = digits > start && digits < end && text[digits - 1] is '+' or '-';
        if (!hasOffset || !char.IsUpper(text[start]))
        {
            return null;
        }

        // Only the lowest has levels under it.
        return text.Substring(start, digits - start) switch
        {
            "DEBUG+" or "DEBUG-" => Debug,
            "INFO+" => Info,
            "WARN+" => Warning,
            "ERROR+" => Error,
            _ => null,
        };
    }
}
