using PosTools.Analysis.Messages;

namespace PosTools;

/// <summary>The messages that share one template.</summary>
public sealed class MessageGroup
{
    internal MessageGroup(string template, long count, string? level, string? first, string? last, string example)
    {
        Template = template;
        Count = count;
        Level = level;
        First = first;
        Last = last;
        Example = example;
    }

    /// <summary>The fixed words, with a placeholder such as <c>&lt;Path&gt;</c> for each variable part.</summary>
    public string Template { get; }

    /// <summary>How many messages there are.</summary>
    public long Count { get; }

    /// <summary>The gravest of their levels; null if none has one.</summary>
    public string? Level { get; }

    /// <summary>The time of the earliest, as it is written; null if none has one.</summary>
    public string? First { get; }

    /// <summary>The time of the latest, as it is written; null if none has one.</summary>
    public string? Last { get; }

    /// <summary>The message that was added first, with all its lines.</summary>
    public string Example { get; }

    /// <summary>The messages, in the order of the input. It is empty when passages are not kept.</summary>
    public IReadOnlyList<Passage> Group { get; internal init; } = PassageList.None;

    /// <summary>Gives the template.</summary>
    public override string ToString() => Template;
}
