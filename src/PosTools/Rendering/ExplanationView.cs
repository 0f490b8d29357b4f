using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>The evidence for each word's tag against its runner-up.</summary>
internal static class ExplanationView
{
    private const int MostWords = 40;
    private const int LongestStep = 240;
    private const int LongestWeighedEvidence = 120;
    private const int BarWidth = 110;

    /// <summary>Keeps weights that are all near zero from being drawn as full bars.</summary>
    private const double SmallestScale = 0.01;

    public static string Render(IReadOnlyList<Explanation> words) =>
        View("explanation", FirstFew(words, MostWords, Panel, "words"));

    private static string Panel(Explanation word)
    {
        bool hasWeights = word.Evidence.Any(static evidence => evidence.Weight is not null);
        return Verdict(word) + (hasWeights ? Weights(word) : Steps(word));
    }

    private static string Verdict(Explanation word)
    {
        string text = Element("b", "font-size:16px", Label(word.Text));
        string confidence = word.Confidence is null ? string.Empty : $" ({Percent(word.Confidence, decimals: 0)})";
        string runnerUp = word.RunnerUp is null ? string.Empty : $"; the runner-up is {Bold(Label(word.RunnerUp))}";
        return HeadingLine($"{text} is {Bold(Label(word.Tag))}{confidence}{runnerUp}");
    }

    private static string Steps(Explanation word) =>
        Element("ol", "margin:0", string.Concat(word.Evidence.Select(Step)));

    private static string Step(Evidence evidence) => $"<li>{Label(evidence.Description, LongestStep)}</li>";

    private static string Weights(Explanation word)
    {
        double strongest = word.Evidence.Max(static evidence => Math.Abs(evidence.Weight ?? 0));
        double scale = Math.Max(SmallestScale, strongest);
        string[] headers = ["Evidence", $"← for {word.RunnerUp}", $"for {word.Tag} →", "Log odds"];
        return Table(headers, word.Evidence.Select(evidence => WeightRow(evidence, scale)));
    }

    private static string WeightRow(Evidence evidence, double scale)
    {
        double share = (evidence.Weight ?? 0) / scale;
        return Cell(Label(evidence.Description, LongestWeighedEvidence), "width:430px")
            + LeftwardBar(-share, Colours.Orange, BarWidth)
            + Bar(share, Colours.Blue, BarWidth)
            + Figure(Invariant($"{evidence.Weight:+0.00;−0.00;0.00}"));
    }
}
