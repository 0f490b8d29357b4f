namespace PosTools.Pipeline.Catalog;

/// <summary>
/// Refuses, by name, an option that was given and would be ignored, since that is more likely a mistake.
/// </summary>
internal static class OptionCheck
{
    private static readonly (string Option, OptionGroups Group)[] Groups =
    [
        ("Order", OptionGroups.Hmm),
        ("Decoder", OptionGroups.Hmm | OptionGroups.GraphDecoder),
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
        ("Transitions", OptionGroups.Transitions),
    ];

    private static readonly string[] OnlyForCountedTables = ["Smoothing", "UnknownWords", "TagSet", "Tags"];

    /// <param name="algorithm">The algorithm's name.</param>
    /// <param name="accepted">The options that it reads.</param>
    /// <param name="isGiven">Whether the user gave the option of that name.</param>
    public static void ForAlgorithm(string algorithm, OptionGroups accepted, Func<string, bool> isGiven)
    {
        foreach ((string option, OptionGroups group) in Groups)
        {
            if (isGiven(option) && (accepted & group) == OptionGroups.None)
            {
                throw Refusal(option, algorithm);
            }
        }
    }

    /// <summary>A variant that was ignored would pass for trained, so C# callers are refused too.</summary>
    public static void ForParserVariants(string algorithm, OptionGroups accepted, TrainingOptions options)
    {
        if (options.Transitions is not null && !accepted.HasFlag(OptionGroups.Transitions))
        {
            throw Refusal(nameof(options.Transitions), algorithm);
        }

        if (options.GraphDecoder is not null && !accepted.HasFlag(OptionGroups.GraphDecoder))
        {
            throw Refusal(nameof(options.GraphDecoder), algorithm);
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
