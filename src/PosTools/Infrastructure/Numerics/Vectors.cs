namespace PosTools.Infrastructure.Numerics;

internal static class Vectors
{
    /// <summary>The highest value, and how many values are not 0.</summary>
    public static (int Highest, int NonZero) HighestAndNonZero(ushort[] values)
    {
        int highest = 0;
        int nonZero = 0;
        foreach (ushort value in values)
        {
            highest = Math.Max(highest, value);
            nonZero += value > 0 ? 1 : 0;
        }

        return (highest, nonZero);
    }
}
