using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>A tagger's rules in order, with what each gained in training where that is known.</summary>
internal static class RuleView
{
    private const int MostRules = 60;
    private const int LongestRule = 200;

    public static string Render(IReadOnlyList<TaggingRule> rules)
    {
        bool hasGains = rules.Any(static rule => rule.Gain is not null);
        string table = Table(["Number", "Rule", hasGains ? "Gain" : NoHeader], rules.Take(MostRules).Select(Row));
        return View("rules", table, CutNote(MostRules, rules.Count, "rules"));
    }

    private static string Row(TaggingRule rule)
    {
        string gain = rule.Gain is { } value ? Number(value) : string.Empty;
        return Figure(Number(rule.Number)) + Cell(Label(rule.Text, LongestRule)) + Figure(gain);
    }
}
