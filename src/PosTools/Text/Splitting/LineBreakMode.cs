namespace PosTools;

/// <summary>What a single line break means. A blank line always ends a sentence.</summary>
public enum LineBreakMode
{
    /// <summary>Joins hard-wrapped prose, and keeps headings, list items and log lines apart.</summary>
    Auto,

    /// <summary>Never ends a sentence.</summary>
    Space,

    /// <summary>Always ends a sentence.</summary>
    Sentence,
}
