namespace PosTools.Documents.Pdf;

/// <summary>
/// What a font draws for one code, on a page that is turned so that it runs from left to right. Lengths are points,
/// and baselines grow downward.
/// </summary>
internal sealed record Glyph(string Text, double Left, double Right, double Baseline, double Size, bool IsBold)
{
    /// <summary>The text of a glyph whose font does not say what it stands for.</summary>
    public const string Unknown = "\uFFFD";

    /// <summary>The direction of writing, in radians.</summary>
    public double Direction { get; init; }

    public bool FollowsSpace { get; init; }
}

/// <summary>All that a page shows, with the glyphs in the order in which they are drawn.</summary>
internal sealed record DrawnPage(int Number, double Height, List<Glyph> Glyphs)
{
    /// <summary>Whether it has a picture, or enough curves to be the outlines of words.</summary>
    public bool HasPicture { get; init; }

    /// <summary>Whether a picture covers most of it, with no invisible text from OCR.</summary>
    public bool IsScan { get; init; }

    public List<FormEntry> Entries { get; init; } = [];

    /// <summary>Why some of its text is not among the glyphs or entries.</summary>
    public List<string> Losses { get; init; } = [];
}
