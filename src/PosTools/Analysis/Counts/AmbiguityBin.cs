namespace PosTools;

/// <summary>The words that have one number of tags.</summary>
public sealed class AmbiguityBin
{
    internal AmbiguityBin(int tagCount, int types, int tokens)
    {
        TagCount = tagCount;
        Types = types;
        Tokens = tokens;
    }

    /// <summary>The number of tags.</summary>
    public int TagCount { get; }

    /// <summary>How many different words have that many.</summary>
    public int Types { get; }

    /// <summary>How often those words occur.</summary>
    public int Tokens { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{TagCount}: {Types}");
}
