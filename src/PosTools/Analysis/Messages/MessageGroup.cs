using PosTools.Analysis.Messages;

namespace PosTools;

/// <summary>The messages that share one template.</summary>
public sealed class MessageGroup
{
    private readonly Moment? _first;
    private readonly Moment? _last;
    private readonly CompactText _example;

    internal MessageGroup(string template, long count, string? level, Moment? first, Moment? last, CompactText example)
    {
        Template = template;
        Count = count;
        Level = level;
        _first = first;
        _last = last;
        _example = example;
    }

    /// <summary>The fixed words, with a placeholder such as <c>&lt;Path&gt;</c> for each variable part.</summary>
    public string Template { get; }

    /// <summary>How many messages there are. It is 0 for a message that only the reference has.</summary>
    public long Count { get; }

    /// <summary>The gravest of their levels; null if none has one.</summary>
    public string? Level { get; }

    /// <summary>The time of the earliest, as it is written; null if none has one.</summary>
    public string? First => _first?.Text;

    /// <summary>The time of the latest, as it is written; null if none has one.</summary>
    public string? Last => _last?.Text;

    /// <summary>The message that was added first, with all its lines.</summary>
    public string Example => _example.ToString();

    /// <summary>The messages, in the order of the input. It is empty when passages are not kept.</summary>
    public IReadOnlyList<Passage> Group { get; internal init; } = PassageList.None;

    /// <summary>When the earliest was written; null if none has a <see cref="Passage.Timestamp"/>.</summary>
    public DateTimeOffset? FirstSeen => _first?.Timestamp;

    /// <summary>When the latest was written; null if none has a <see cref="Passage.Timestamp"/>.</summary>
    public DateTimeOffset? LastSeen => _last?.Timestamp;

    /// <summary>How many such messages the reference has; null if there was no comparison.</summary>
    public long? ReferenceCount => Change?.ReferenceCount;

    /// <summary>Whether there was a comparison, and the reference has no such message.</summary>
    public bool IsNew => ReferenceCount == 0;

    /// <summary>
    /// How far the group's share of all messages differs from its share in the reference, as a log-likelihood ratio.
    /// It is negative for a fall, and null if the shares were not compared.
    /// </summary>
    public double? Score => Change?.Score;

    /// <summary>Null for a single message, and for a result that was saved or came from another process.</summary>
    internal Timeline? Timeline { get; init; }

    internal Change? Change { get; init; }

    /// <summary>Gives the template.</summary>
    public override string ToString() => Template;
}
