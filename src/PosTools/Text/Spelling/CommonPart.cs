namespace PosTools.Text.Spelling;

/// <summary>Finds what two spellings share.</summary>
internal static class CommonPart
{
    /// <summary>
    /// The longest run of characters that is in both, and where it starts in each. The earliest wins.
    /// </summary>
    public static (int InFirst, int InSecond, int Length) Longest(string first, string second)
    {
        (int InFirst, int InSecond, int Length) best = default;
        for (int i = 0; i + best.Length < first.Length; i++)
        {
            for (int j = 0; j + best.Length < second.Length; j++)
            {
                int length = 0;
                while (
                    i + length < first.Length && j + length < second.Length && first[i + length] == second[j + length]
                )
                {
                    length++;
                }

                best = length > best.Length ? (i, j, length) : best;
            }
        }

        return best;
    }
}
