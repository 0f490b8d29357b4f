namespace PosTools;

/// <summary>How often one tag was taken for another.</summary>
public sealed class Confusion
{
    internal Confusion(string gold, string predicted, int count)
    {
        Gold = gold;
        Predicted = predicted;
        Count = count;
    }

    /// <summary>The right tag.</summary>
    public string Gold { get; }

    /// <summary>The tagger's tag.</summary>
    public string Predicted { get; }

    /// <summary>The number of words.</summary>
    public int Count { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Gold} as {Predicted} ({Count})");
}
