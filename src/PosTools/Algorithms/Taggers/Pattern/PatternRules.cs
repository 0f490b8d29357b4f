using System.Text.RegularExpressions;
using PosTools.Infrastructure.Checks;
using PosTools.Learning.Rules;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Taggers.Pattern;

/// <summary>Reads the WORDS, MATCH and DEFAULT lines of a pattern file. docs/rule-files.md describes them.</summary>
internal static class PatternRules
{
    /// <summary>The rules in the order that they apply: word lists, expressions, then the default.</summary>
    /// <exception cref="PosToolsException">A line is not valid, or there is not exactly one default.</exception>
    public static List<PatternRule> Parse(RuleText text)
    {
        var wordLists = new List<PatternRule>();
        var expressions = new List<PatternRule>();
        PatternRule? fallback = null;
        foreach ((int line, string keyword, string body) in text.Statements)
        {
            (string tag, string rest) = RuleText.FirstItem(body);
            var rule = new PatternRule(line, $"{keyword} {body}", tag);
            switch (keyword)
            {
                case "WORDS" when rest.Length > 0:
                    wordLists.Add(rule with { Words = WordsIn(rest) });
                    break;
                case "MATCH" when rest.Length > 0:
                    expressions.Add(rule with { Expression = Compile(rest, text, line) });
                    break;
                case "DEFAULT" when tag.Length > 0 && rest.Length == 0:
                    if (fallback is not null)
                    {
                        throw text.Fault(line, "this is a second DEFAULT rule.");
                    }

                    fallback = rule;
                    break;
                default:
                    throw text.Fault(line, "a rule is 'WORDS tag word ...', 'MATCH tag expression' or 'DEFAULT tag'.");
            }
        }

        if (fallback is null)
        {
            int lastLine = Math.Max(1, text.Lines.Count);
            throw text.Fault(lastLine, "the file ends without a 'DEFAULT tag' rule.");
        }

        return [.. wordLists, .. expressions, fallback];
    }

    private static HashSet<string> WordsIn(string list) =>
        [.. RuleText.Items(list).Select(static word => WordForm.Normalize(word).ToLowerInvariant())];

    private static Regex Compile(string expression, RuleText text, int line)
    {
        if (expression.Length > Limits.ExpressionCharacters)
        {
            string cause = Invariant(
                $"the regular expression is longer than {Limits.ExpressionCharacters:N0} characters."
            );
            throw text.Fault(line, cause);
        }

        try
        {
            return new Regex(expression, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(Limits.ExpressionSeconds));
        }
        catch (ArgumentException error)
        {
            throw text.Fault(line, $"the regular expression is not valid. {error.Message}");
        }
    }
}
