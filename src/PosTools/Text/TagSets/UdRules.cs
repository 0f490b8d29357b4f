namespace PosTools.Text.TagSets;

/// <summary>
/// What UD's guidelines ask of a relation in any language, and its validator checks at level 3. Relations are named
/// here without their subtypes.
/// </summary>
internal static class UdRules
{
    public const string Punctuation = "PUNCT";

    /// <summary>The relation that says nothing, and so fits any word but punctuation.</summary>
    public const string Unspecified = "dep";

    public const string Fixed = "fixed";

    public static string MainType(string relation) => relation.Split(':')[0];

    /// <summary>Whether a word with that Universal tag may have the relation.</summary>
    public static bool FitsTag(string relation, string tag)
    {
        if (tag == Punctuation)
        {
            return relation == "punct";
        }

        return relation switch
        {
            "det" => tag is "DET" or "PRON",
            "nummod" => tag is "NUM" or "NOUN" or "SYM",
            "advmod" => tag is "ADV" or "ADJ" or "CCONJ" or "DET" or "PART" or "SYM",
            "expl" => tag is "PRON" or "DET" or "PART",
            "aux" => tag is "AUX",
            "cop" => tag is "AUX" or "PRON" or "DET" or "SYM",
            "case" => !IsNeverLink(tag),
            "mark" or "cc" => !IsNeverLink(tag) && tag is not ("NOUN" or "VERB" or "INTJ"),
            Fixed => tag is not "PROPN",

            // The parts of a broken word need tags, lemmas and features that a parser does not give.
            "punct" or "goeswith" => false,
            _ => true,
        };
    }

    /// <summary>
    /// The tag of a fixed expression that has the relation, as "because of" is an ADP; null if there are none such.
    /// </summary>
    public static string? TagOfExpression(string relation) =>
        relation switch
        {
            "case" => "ADP",
            "mark" => "SCONJ",
            "cc" => "CCONJ",
            "advmod" => "ADV",
            "det" => "DET",
            _ => null,
        };

    /// <summary>In a list or a name, the first word is the head.</summary>
    public static bool MustFollowHead(string relation) => relation is "conj" or "appos" or "flat" or Fixed;

    /// <summary>Whether a word with the one relation may have a dependent with the other.</summary>
    public static bool MayGovern(string relation, string dependent)
    {
        bool suitsAny = dependent is "reparandum" or "conj" or "punct";
        return relation switch
        {
            "case" or "mark" => suitsAny || dependent is Fixed or "cc" or "advmod" or "obl",
            "aux" or "cop" => suitsAny || dependent is Fixed or "cc",
            "det" => suitsAny || dependent is Fixed or "cc" or "advmod" or "obl" or "case" or "flat" or "compound",
            "cc" => suitsAny || dependent is Fixed,
            Fixed => suitsAny,
            "punct" => dependent is "punct",
            _ => true,
        };
    }

    /// <summary>
    /// A noun that is an argument or a modifier heads no clause, so it takes <c>nmod</c> for <c>obl</c>.
    /// </summary>
    public static bool RefusesOblique(string relation, string tag) =>
        tag is "NOUN" or "PROPN" or "PRON"
        && relation is "nsubj" or "obj" or "iobj" or "obl" or "vocative" or "dislocated" or "expl" or "nmod";

    /// <summary>The role of which a head has at most one, for a relation with its subtype; or null.</summary>
    public static string? SingleRole(string fullRelation) =>
        MainType(fullRelation) switch
        {
            "nsubj" or "csubj" when !fullRelation.EndsWith(":outer", StringComparison.Ordinal) => "subject",
            "obj" => "object",
            _ => null,
        };

    private static bool IsNeverLink(string tag) => tag is "PROPN" or "ADJ" or "PRON" or "DET" or "NUM" or "AUX";
}
