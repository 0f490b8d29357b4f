namespace PosTools.Documents.Word;

/// <summary>
/// What a run or a style says about the meaning of its characters. Null leaves the matter to a style.
/// </summary>
internal sealed record RunFormat
{
    public static RunFormat None { get; } = new();

    public string? Style { get; init; }

    public bool? IsHidden { get; init; }

    public RunPosition? Position { get; init; }

    public string? AsciiFont { get; init; }

    /// <summary>The font of the characters beyond ASCII.</summary>
    public string? OtherFont { get; init; }

    /// <summary>Takes in a property; any other element changes nothing.</summary>
    public RunFormat With(XmlCursor node) =>
        node.Name switch
        {
            "w:rStyle" => this with { Style = node.Value },
            "w:vanish" => this with { IsHidden = node.IsOn },
            "w:vertAlign" => this with { Position = PositionOf(node.Value) },
            "w:rFonts" => this with
            {
                AsciiFont = node.Attribute("asciiTheme") ?? node.Attribute("ascii"),
                OtherFont = node.Attribute("hAnsiTheme") ?? node.Attribute("hAnsi"),
            },
            _ => this,
        };

    /// <summary>Fills in what this leaves open.</summary>
    public RunFormat Over(RunFormat behind) =>
        this with
        {
            IsHidden = IsHidden ?? behind.IsHidden,
            Position = Position ?? behind.Position,
            AsciiFont = AsciiFont ?? behind.AsciiFont,
            OtherFont = OtherFont ?? behind.OtherFont,
        };

    private static RunPosition PositionOf(string? value) =>
        value switch
        {
            "superscript" => RunPosition.Raised,
            "subscript" => RunPosition.Lowered,
            _ => RunPosition.Level,
        };
}

internal enum RunPosition
{
    Level,
    Raised,
    Lowered,
}
