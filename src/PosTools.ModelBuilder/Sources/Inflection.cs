namespace PosTools.ModelBuilder.Sources;

/// <summary>
/// Inflects a verb or noun by the regular rules. An entry is a stem, which may be followed after commas by a past form
/// and an -ing form that the rules would get wrong.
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
            "VBD" or "VBN" => forms.ElementAtOrDefault(1) ?? WithEnding(stem, "ed"),
            "VBG" => forms.ElementAtOrDefault(2) ?? WithIng(stem),
            "JJR" => WithEnding(stem, "er"),
            "JJS" => WithEnding(stem, "est"),
            _ => stem,
        };
    }

    private static string WithS(string stem)
    {
        if (EndsInConsonantY(stem))
        {
            return stem[..^1] + "ies";
        }

        bool endsInSibilant = stem[^1] is 's' or 'x' or 'z' || stem[^2..] is "ch" or "sh";
        return stem + (endsInSibilant ? "es" : "s");
    }

    /// <summary>Adds an ending that starts with "e".</summary>
    private static string WithEnding(string stem, string ending)
    {
        if (EndsInConsonantY(stem))
        {
            return stem[..^1] + "i" + ending;
        }

        return stem[^1] == 'e' ? stem[..^1] + ending : stem + ending;
    }

    private static string WithIng(string stem)
    {
        bool losesE = stem[^1] == 'e' && stem[^2] is not ('e' or 'o' or 'y');
        return (losesE ? stem[..^1] : stem) + "ing";
    }

    private static bool EndsInConsonantY(string stem) => stem[^1] == 'y' && !"aeou".Contains(stem[^2]);
}
