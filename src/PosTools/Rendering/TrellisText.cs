using PosTools.Words.Spelling;

namespace PosTools.Rendering;

/// <summary>A trellis cell's arithmetic as text.</summary>
internal static class TrellisText
{
    private const char Minus = '−';
    private const int LongestWord = 40;
    private const double RoundsToZeroBelow = 0.05;
    private const double WholeNumbersFrom = 100;

    public static string Score(double value)
    {
        // Rounding a small negative number would give "-0".
        double shown = Math.Abs(value) < RoundsToZeroBelow ? 0 : value;
        string format = Math.Abs(value) < WholeNumbersFrom ? "0.#" : "0";
        return shown.ToString(format, CultureInfo.InvariantCulture).Replace('-', Minus);
    }

    /// <summary>
    /// The previous cell's score if there is one, the transition and the emission: <c>−3.1−0.7+0</c>.
    /// </summary>
    public static string Sum(TrellisCell cell)
    {
        if (cell.Backpointer is null)
        {
            return Score(cell.Transition) + Signed(cell.Emission);
        }

        return Score(PreviousScore(cell)) + Signed(cell.Transition) + Signed(cell.Emission);
    }

    /// <summary>The same sum, with a name for each term.</summary>
    public static string Story(TrellisCell cell)
    {
        string name = $"{WordForm.Prefix(cell.Word, LongestWord)}/{cell.Tag}";
        string arrival = cell.Backpointer is null
            ? $"start {Score(cell.Transition)}"
            : $"{cell.Backpointer} {Score(PreviousScore(cell))} + transition {Score(cell.Transition)}";
        string sum = $"{arrival} + emission {Score(cell.Emission)} = {Score(cell.Score)}";
        return $"{name}: {sum}. Posterior {Markup.Percent(cell.Posterior)}.";
    }

    private static double PreviousScore(TrellisCell cell) => cell.Score - cell.Transition - cell.Emission;

    private static string Signed(double term)
    {
        string text = Score(term);
        return text[0] == Minus ? text : "+" + text;
    }
}
