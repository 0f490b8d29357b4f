using PosTools.Text.Spelling;

namespace PosTools.Rendering;

/// <summary>A trellis cell's arithmetic as text. <c>trellis-text.js</c> rounds in the same way.</summary>
internal static class TrellisText
{
    private const char Minus = '−';
    private const int LongestWord = 40;
    private const double Hundred = 100;

    public static string Score(double value) => Print(Hundredths(value));

    /// <summary>
    /// The previous cell's score if there is one, the transition and the emission: <c>−3.1−0.7+0</c>.
    /// </summary>
    public static string Sum(TrellisCell cell)
    {
        (double previous, double transition, double emission) = Terms(cell);
        string arrival = cell.Backpointer is null ? Print(transition) : Print(previous) + Signed(transition);
        return arrival + Signed(emission);
    }

    /// <summary>The same sum, with a name for each term.</summary>
    public static string Story(TrellisCell cell)
    {
        (double previous, double transition, double emission) = Terms(cell);
        string name = $"{WordForm.Prefix(cell.Word, LongestWord)}/{cell.Tag}";
        string arrival = cell.Backpointer is null
            ? $"start {Print(transition)}"
            : $"{cell.Backpointer} {Print(previous)} + transition {Print(transition)}";
        string sum = $"{arrival} + emission {Print(emission)} = {Score(cell.Score)}";
        return $"{name}: {sum}. Posterior {Markup.Percent(cell.Posterior)}.";
    }

    /// <summary>
    /// Hundredths that add up to the rounded score. The transition takes up what rounding leaves over, unless it is
    /// free, when the emission does.
    /// </summary>
    private static (double Previous, double Transition, double Emission) Terms(TrellisCell cell)
    {
        double previous = Hundredths(cell.Candidates[0].Previous);
        double step = Hundredths(cell.Score) - previous;
        double emission = Hundredths(cell.Transition) == 0 ? step : Hundredths(cell.Emission);
        return (previous, step - emission, emission);
    }

    private static double Hundredths(double value) => Math.Round(Hundred * value, MidpointRounding.AwayFromZero);

    private static string Print(double hundredths)
    {
        string digits = (Math.Abs(hundredths) / Hundred).ToString("0.##", CultureInfo.InvariantCulture);
        return hundredths < 0 ? Minus + digits : digits;
    }

    private static string Signed(double hundredths) => hundredths < 0 ? Print(hundredths) : "+" + Print(hundredths);
}
