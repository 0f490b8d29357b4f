namespace PosTools;

/// <summary>A word with all its tags.</summary>
public sealed class AmbiguousWord
{
    internal AmbiguousWord(string word, IReadOnlyList<string> tags, int count)
    {
        Word = word;
        Tags = tags;
        Count = count;
    }

    /// <summary>The word.</summary>
    public string Word { get; }

    /// <summary>Its tags, in ordinal order.</summary>
    public IReadOnlyList<string> Tags { get; }

    /// <summary>How often it occurs.</summary>
    public int Count { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Word} ({string.Join(" ", Tags)})";
}
