using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>The evidence for each word's tag against its runner-up, and lists of rules.</summary>
internal static class ExplanationViews
{
    private const int MostWords = 40;
    private const int MostRules = 60;

    public static string Render(IReadOnlyList<Explanation> words) =>
        View(
            "explanation",
            string.Concat(words.Take(MostWords).Select(Panel)) + CutNote(MostWords, words.Count, "words")
        );

    public static string Render(IReadOnlyList<TaggingRule> rules) =>
        View(
            "rules",
            Table(
                ["Number", "Rule", rules.Any(static rule => rule.Gain is not null) ? "Gain" : string.Empty],
                rules
                    .Take(MostRules)
                    .Select(static rule =>
                        Figure(Number(rule.Number))
                        + Cell(Label(rule.Text, 200))
                        + Figure(rule.Gain is { } gain ? Number(gain) : string.Empty)
                    )
            ) + CutNote(MostRules, rules.Count, "rules")
        );

    private static string Panel(Explanation word)
    {
        string verdict =
            $"<p style=\"margin:12px 0 4px\"><b style=\"font-size:16px\">{Label(word.Text)}</b> is <b>{Label(word.Tag)}</b>"
            + (word.Confidence is null ? string.Empty : $" ({Percent(word.Confidence, 0)})")
            + (word.RunnerUp is null ? string.Empty : $"; the runner-up is <b>{Label(word.RunnerUp)}</b>")
            + "</p>";
        if (word.Evidence.All(static evidence => evidence.Weight is null))
        {
            return verdict
                + $"<ol style=\"margin:0\">{string.Concat(word.Evidence.Select(static evidence => $"<li>{Label(evidence.Description, 240)}</li>"))}</ol>";
        }

        double strongest = Math.Max(0.01, word.Evidence.Max(static evidence => Math.Abs(evidence.Weight ?? 0)));
        return verdict
            + Table(
                ["Evidence", $"← for {word.RunnerUp}", $"for {word.Tag} →", "Log odds"],
                word.Evidence.Select(evidence =>
                    Cell(Label(evidence.Description, 120), style: "width:430px")
                    + Bar(-(evidence.Weight ?? 0) / strongest, Orange, 110, growsLeft: true)
                    + Bar((evidence.Weight ?? 0) / strongest, Blue, 110)
                    + Figure(Invariant($"{evidence.Weight:+0.00;−0.00;0.00}"))
                )
            );
    }
}
