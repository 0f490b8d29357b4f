using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>The evidence for each word's tag against its runner-up.</summary>
internal static class ExplanationView
{
    private const int MostWords = 40;
    private const int LongestStep = 240;
    private const int LongestWeighedEvidence = 120;
    private const int BarWidth = 130;

    /// <summary>Keeps weights that are all near zero from being drawn as full bars.</summary>
    private const double SmallestScale = 0.01;

    public static string Render(IReadOnlyList<Explanation> words)
    {
        IEnumerable<Evidence> shown = words.Take(MostWords).SelectMany(static word => word.Evidence);
        List<double> weights = [.. shown.Select(static evidence => evidence.Weight).OfType<double>()];
        double scale = weights.Select(Math.Abs).Append(SmallestScale).Max();
        string panels = FirstFew(words, MostWords, word => Panel(word, scale), "words");
        return View("explanation", panels, weights.Count == 0 ? string.Empty : ScaleNote(scale));
    }

    private static string ScaleNote(double scale) =>
        Note(Invariant($"All words share one scale: the line is 0, and a full bar is {scale:0.00} in log odds."));

    private static string Panel(Explanation word, double scale)
    {
        bool hasWeights = word.Evidence.Any(static evidence => evidence.Weight is not null);
        return Verdict(word) + (hasWeights ? Weights(word, scale) : Steps(word));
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

    private static string Weights(Explanation word, double scale)
    {
        string[] headers = ["Evidence", $"← for {word.RunnerUp}", $"for {word.Tag} →", "Log odds"];
        return Table(headers, word.Evidence.Select(evidence => WeightRow(evidence, scale)));
    }

    private static string WeightRow(Evidence evidence, double scale)
    {
        // Evidence that rules a tag out is infinite, and simply fills its bar.
        double share = (evidence.LogOdds ?? 0) / scale;
        return Cell(Label(evidence.Description, LongestWeighedEvidence), "width:430px")
            + BarsFromZero(share, BarWidth)
            + Figure(Signed(evidence.LogOdds));
    }

    private static string Signed(double? logOdds) =>
        logOdds switch
        {
            double.PositiveInfinity => "+∞",
            double.NegativeInfinity => "−∞",
            _ => Invariant($"{logOdds:+0.00;−0.00;0.00}"),
        };
}
