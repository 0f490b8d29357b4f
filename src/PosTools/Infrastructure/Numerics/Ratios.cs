namespace PosTools.Infrastructure.Numerics;

/// <summary>Scores that are null when there is nothing to score.</summary>
internal static class Ratios
{
    public static double? Of(long part, long whole) => whole == 0 ? null : (double)part / whole;

    public static double? F1(int correct, int gold, int predicted) => Of(2L * correct, (long)gold + predicted);
}
