namespace PosTools.ModelBuilder.Sources;

/// <summary>
/// Inflects a template's verb or noun. An entry is a stem, which may be followed after commas by a past form and an
/// -ing form that the rules would get wrong.
/// </summary>
internal static class Inflection
{
    public static string Stem(string entry) => entry.Split(',')[0];

    public static string For(string entry, string tag)
    {
        string[] forms = entry.Split(',');
        string stem = forms[0];
        return tag switch
        {
            "VBZ" or "NNS" => WithS(stem),
            "VBD" or "VBN" => forms.ElementAtOrDefault(1) ?? WithEd(stem),
            "VBG" => forms.ElementAtOrDefault(2) ?? WithIng(stem),
            _ => stem,
        };
    }

    private static string WithS(string stem)
    {
        if (EndsInConsonantY(stem))
        {
            return stem[..^1] + "ies";
        }

        bool endsInSibilant = stem[^1] is 's' or 'x' || stem[^2..] is "ch" or "sh";
        return stem + (endsInSibilant ? "es" : "s");
    }

    private static string WithEd(string stem) => EndsInConsonantY(stem) ? stem[..^1] + "ied" : stem.TrimEnd('e') + "ed";

    private static string WithIng(string stem) => stem.TrimEnd('e') + "ing";

    private static bool EndsInConsonantY(string stem) => stem[^1] == 'y' && !"aeou".Contains(stem[^2]);
}
