using PosTools.Text.Spelling;

namespace PosTools.Text.English;

/// <summary>The word lists behind the counting of terms.</summary>
internal static class TopicWords
{
    /// <summary>Pronouns, quantifiers and literal values, which taggers may call nouns or adjectives.</summary>
    public static readonly WordSet Empty = new(
        "one ones none something anything nothing everything someone anyone everyone somebody anybody nobody "
            + "everybody other others another many much more most few fewer less least several such same own lot lots "
            + "first last next previous following certain various etc etc. e.g. i.e. true false null"
    );

    /// <summary>Products whose names look like plurals, and which taggers often take for common nouns.</summary>
    public static readonly WordSet Products = new("jenkins kerberos kubernetes postgres macos centos rails");

    /// <summary>These are products only with a capital.</summary>
    public static readonly string[] CapitalProducts = ["Windows", "WINDOWS", "Teams"];

    /// <summary>In lower case, nothing tells these plurals from acronyms such as "aws".</summary>
    public static readonly WordSet ShortPlurals = new("ids ips vms pcs dbs prs");

    public static readonly WordSet UnitNames = new(
        $"{TimeWords.ShortSpans} {TimeWords.LongSpans} byte bytes bit bits sec secs millisecond milliseconds percent"
    );
}
