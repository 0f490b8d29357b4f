namespace PosTools.Words.Passages;

/// <summary>The values of <see cref="Passage.Level"/>, and the many ways that logs write them.</summary>
internal static class Levels
{
    public const string Trace = nameof(Trace);
    public const string Debug = nameof(Debug);
    public const string Info = nameof(Info);
    public const string Warning = nameof(Warning);
    public const string Error = nameof(Error);
    public const string Fatal = nameof(Fatal);

    /// <summary>From the least severe to the most.</summary>
    public static readonly string[] All = [Trace, Debug, Info, Warning, Error, Fatal];

    private static readonly (string Level, string Spellings)[] Spellings =
    [
        (Trace, "trace trc trce verbose vrb finest finer v t"),
        (Debug, "debug dbg dbug fine config d"),
        (Info, "info inf information informational notice note log i n"),
        (Warning, "warning warn wrn w"),
        (Error, "error err eror severe fail failure e"),
        (Fatal, "fatal ftl critical crit crt alert emerg emergency panic f c"),
    ];

    private static readonly Dictionary<string, string> BySpelling = Spellings
        .SelectMany(static row => row.Spellings.Split(' ').Select(spelling => (spelling, row.Level)))
        .ToDictionary(static pair => pair.spelling, static pair => pair.Level, StringComparer.OrdinalIgnoreCase);

    /// <summary>The level that a word or letter stands for, in any letter case; null if it is none.</summary>
    public static string? Parse(string spelling) => BySpelling.GetValueOrDefault(spelling);
}
