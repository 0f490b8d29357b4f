using System.Text.RegularExpressions;
using PosTools.Ground.Checks;
using PosTools.Parts.Rules;
using PosTools.Words.Spelling;

namespace PosTools.Algorithms.Pattern;

/// <summary>One line of a pattern file. A default has neither words nor an expression.</summary>
internal sealed record PatternRule(
    int Line,
    string Text,
    string Tag,
    HashSet<string>? Words = null,
    Regex? Expression = null
);

/// <summary>Reads the WORDS, MATCH and DEFAULT lines of a pattern file. docs/rule-files.md describes them.</summary>
internal static class PatternRules
{
    /// <summary>The rules in the order that they apply: word lists, expressions, then the default.</summary>
    public static List<PatternRule> Parse(RuleText text)
    {
        var rules = new List<PatternRule>();
        foreach ((int line, string keyword, string body) in text.Statements)
        {
            (string tag, string rest) = RuleText.FirstItem(body);
            var rule = new PatternRule(line, $"{keyword} {body}", tag);
            rules.Add(
                (keyword, rest.Length) switch
                {
                    ("WORDS", > 0) => rule with
                    {
                        Words =
                        [
                            .. RuleText.Items(rest).Select(static word => WordForm.Normalize(word).ToLowerInvariant()),
                        ],
                    },
                    ("MATCH", > 0) => rule with { Expression = Compile(rest, text, line) },
                    ("DEFAULT", 0) when tag.Length > 0 => rules.Exists(IsDefault)
                        ? throw text.Fault(line, "this is a second DEFAULT rule.")
                        : rule,
                    _ => throw text.Fault(
                        line,
                        "a rule is 'WORDS tag word ...', 'MATCH tag expression' or 'DEFAULT tag'."
                    ),
                }
            );
        }

        return rules.Exists(IsDefault)
            ?
            [
                .. rules.OrderBy(static rule =>
                    rule.Words is not null ? 0
                    : rule.Expression is not null ? 1
                    : 2
                ),
            ]
            : throw text.Fault(Math.Max(1, text.Lines.Count), "the file ends without a 'DEFAULT tag' rule.");
    }

    private static bool IsDefault(PatternRule rule) => rule is { Words: null, Expression: null };

    private static Regex Compile(string expression, RuleText text, int line)
    {
        try
        {
            return expression.Length <= Limits.ExpressionCharacters
                ? new Regex(expression, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(Limits.ExpressionSeconds))
                : throw text.Fault(
                    line,
                    Invariant($"the regular expression is longer than {Limits.ExpressionCharacters:N0} characters.")
                );
        }
        catch (ArgumentException error)
        {
            throw text.Fault(line, $"the regular expression is not valid. {error.Message}");
        }
    }
}
