namespace PosTools.Pipeline.Catalog;

/// <summary>
/// Refuses, by name, an option that was given and would be ignored, since that is more likely a mistake.
/// </summary>
internal static class OptionCheck
{
    private static readonly (string Option, OptionGroups Group)[] Groups =
    [
        ("Order", OptionGroups.Hmm),
        ("Decoder", OptionGroups.Hmm),
        ("Smoothing", OptionGroups.Hmm),
        ("UnknownWords", OptionGroups.Hmm),
        ("IgnoreCase", OptionGroups.Hmm),
        ("Emission", OptionGroups.Hmm),
        ("RulePath", OptionGroups.RuleFile),
        ("Iterations", OptionGroups.Iterations),
        ("VaryCase", OptionGroups.VaryCase),
        ("Dev", OptionGroups.Neural),
        ("Checkpoint", OptionGroups.Neural),
        ("Tagger", OptionGroups.Tagger),
    ];

    private static readonly string[] OnlyForCountedTables = ["Smoothing", "UnknownWords", "TagSet"];

    /// <param name="algorithm">The algorithm's name.</param>
    /// <param name="accepted">The options that it reads.</param>
    /// <param name="isGiven">Whether the user gave the option of that name.</param>
    public static void ForAlgorithm(string algorithm, OptionGroups accepted, Func<string, bool> isGiven)
    {
        foreach ((string option, OptionGroups group) in Groups)
        {
            if (isGiven(option) && !accepted.HasFlag(group))
            {
                throw Refusal(option, algorithm);
            }
        }
    }

    /// <summary>A user's function learns nothing, and its listed tags settle its tag set.</summary>
    public static void ForFunction(Func<string, bool> isGiven)
    {
        ForAlgorithm("a script block", OptionGroups.None, isGiven);
        if (isGiven("Tags") && isGiven("TagSet"))
        {
            throw Refusal("TagSet", "a script block whose tags are listed");
        }
    }

    /// <summary>Written tables are used as they stand, and are always of order 2.</summary>
    public static void ForWrittenTables(int order, Func<string, bool> isGiven)
    {
        const string Tables = "written tables";
        if (OnlyForCountedTables.FirstOrDefault(isGiven) is { } option)
        {
            throw Refusal(option, Tables);
        }

        if (isGiven("Order") && order != 2)
        {
            throw Refusal("Order", Tables);
        }
    }

    private static PosToolsException Refusal(string option, string subject) =>
        new($"-{option} does not apply to {subject}.");
}
