using System.Text.RegularExpressions;

namespace PosTools.Algorithms.Taggers.Pattern;

/// <summary>One line of a pattern file. A default has neither words nor an expression.</summary>
internal sealed record PatternRule(
    int Line,
    string Text,
    string Tag,
    HashSet<string>? Words = null,
    Regex? Expression = null
);
