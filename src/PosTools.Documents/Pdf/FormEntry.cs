namespace PosTools.Documents.Pdf;

internal enum EntryKind
{
    /// <summary>The value of a text field or a choice.</summary>
    Answer,

    /// <summary>A check box or a radio button.</summary>
    Box,

    /// <summary>Free text that was typed onto the page.</summary>
    Note,
}

/// <summary>Something filled in, with its tooltip and its frame. Lengths are points, and grow downward.</summary>
internal sealed record FormEntry(EntryKind Kind, string Text, string? Tooltip)
{
    public double Left { get; init; }

    public double Right { get; init; }

    public double Top { get; init; }

    public double Bottom { get; init; }
}
