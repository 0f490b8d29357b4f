namespace PosTools.Analysis.Problems;

/// <summary>A cue with the words that it is about.</summary>
internal sealed record Trouble(CueMatch Cue)
{
    /// <summary>The thing that is named before the cue, or that the cue describes.</summary>
    public Stretch? Subject { get; init; }

    /// <summary>The place of the verb for what did not happen.</summary>
    public int? Action { get; init; }

    /// <summary>The place of an adjective that the cue denies.</summary>
    public int? Quality { get; init; }

    /// <summary>The thing that is named after the cue or the action.</summary>
    public Stretch? Object { get; init; }

    /// <summary>The part of a program that has the trouble, as in "thread leak in WorkerPool".</summary>
    public Stretch? Site { get; init; }

    public Stretch? Target => Site ?? Subject ?? Object;
}
