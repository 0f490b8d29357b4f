namespace PosTools.Ground.Numerics;

internal static class Vectors
{
    public static (int Highest, int NonZero) HighestAndNonZero(ushort[] values)
    {
        (int highest, int nonZero) = (0, 0);
        foreach (ushort value in values)
        {
            (highest, nonZero) = (Math.Max(highest, value), nonZero + (value > 0 ? 1 : 0));
        }

        return (highest, nonZero);
    }
}
