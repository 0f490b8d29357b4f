namespace PosTools.Text.Spelling;

/// <summary>
/// Unicode's forms C and D. With invariant globalization, as in many containers, the runtime leaves text as it is, so
/// our own table steps in.
/// </summary>
internal static class Accents
{
    private static readonly bool RuntimeNormalizes = "e\u0301".Normalize(NormalizationForm.FormC) == "\u00E9";

    public static string Compose(string text) =>
        RuntimeNormalizes ? text.Normalize(NormalizationForm.FormC) : AccentTable.Shared.Compose(text);

    public static string Decompose(string text) =>
        RuntimeNormalizes ? text.Normalize(NormalizationForm.FormD) : AccentTable.Shared.Decompose(text);
}
