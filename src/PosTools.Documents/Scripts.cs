namespace PosTools.Documents;

/// <summary>Writes raised and lowered text in Unicode's own characters, so that 10⁶ does not become 106.</summary>
internal static class Scripts
{
    // Of the letters, only those are here that stand for a number, as in 2ⁿ. So "1st" and "Mme" stay whole words.
    private const string Level = "0123456789+-−–=()n";
    private const string Above = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ⁿ";
    private const string Below = "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎ₙ";

    /// <summary>The text in superscripts; null if one of its characters has none. White space stays.</summary>
    public static string? Raised(string text) => Shift(text, Above);

    /// <summary>The text in subscripts; null if one of its characters has none. White space stays.</summary>
    public static string? Lowered(string text) => Shift(text, Below);

    private static string? Shift(string text, string forms)
    {
        var shifted = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            int index = Level.IndexOf(character);
            if (index < 0 && !char.IsWhiteSpace(character))
            {
                return null;
            }

            shifted.Append(index < 0 ? character : forms[index]);
        }

        return shifted.ToString();
    }
}
