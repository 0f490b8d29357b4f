using System.Text.RegularExpressions;

namespace PosTools.Documents.Word;

/// <summary>Gives the text that the parts of one run show.</summary>
/// <param name="styles">The document's styles.</param>
/// <param name="paragraph">The paragraph that it is in.</param>
internal sealed partial class WordRun(WordStyles styles, WordParagraph paragraph)
{
    private RunFormat own = RunFormat.None;
    private RunFormat? completed;

    public RunFormat Format => completed ??= styles.Complete(own, paragraph);

    public bool IsHidden => Format.IsHidden == true;

    /// <summary>Reads from a run's start tag to its end tag.</summary>
    public string ReadWhole(XmlCursor node)
    {
        var text = new StringBuilder();
        int depth = node.Depth;
        while (node.Next() && node.Depth > depth)
        {
            text.Append(node.IsStart ? ReadPart(node) : "");
        }

        return text.ToString();
    }

    /// <summary>Takes in a property, or gives the text of a part.</summary>
    public string ReadPart(XmlCursor node)
    {
        switch (node.Name)
        {
            case "w:t" or "m:t":
                string text = Shown(node.ReadElement().Replace('\n', ' '), Format);
                return text.Replace("\u00AD", "").Replace('\u2011', '-');
            case "w:sym":
                return Symbol(node.Attribute("char"), NumberStyles.HexNumber, node.Attribute("font"));
            case "w:tab" or "w:ptab":
                return Shown(" ", RunFormat.None);
            case "w:br" or "w:cr":
                return Shown("\n", RunFormat.None);
            case "w:noBreakHyphen":
                return Shown("-", RunFormat.None);
            case "w:rPrChange" or "w:del":
                node.Skip();
                return "";
            default:
                own = own.With(node);
                completed = null;
                return "";
        }
    }

    /// <summary>The text of a field that has no result, since Word draws it from its code.</summary>
    public string ReadField(string code)
    {
        if (SymbolField().Match(code) is { Success: true } symbol)
        {
            NumberStyles style = symbol.Groups["hex"].Success ? NumberStyles.HexNumber : NumberStyles.None;
            Group font = symbol.Groups["font"];
            return Symbol(symbol.Groups["code"].Value, style, font.Success ? font.Value : null);
        }

        string? cause = WordFields.NameOf(code) switch
        {
            "EQ" => "an equation field is not read",
            "FORMDROPDOWN" => "the choice in a drop-down form field is not read",
            _ => null,
        };
        if (cause is not null && !IsHidden)
        {
            paragraph.NoteUnread(cause);
        }

        return "";
    }

    private string Symbol(string? number, NumberStyles style, string? font)
    {
        bool isCode = ushort.TryParse(number, style, CultureInfo.InvariantCulture, out ushort code);
        if (!isCode || char.IsSurrogate((char)code))
        {
            paragraph.NoteUnread("a symbol has no valid code, and is given as U+FFFD");
            return Shown("\uFFFD", RunFormat.None);
        }

        RunFormat fonts = font is null ? Format : new RunFormat { AsciiFont = font };
        return Shown(((char)code).ToString(), fonts);
    }

    private string Shown(string codes, RunFormat fonts) =>
        IsHidden ? "" : SymbolFonts.Decode(codes, fonts, paragraph.NoteUnread);

    [GeneratedRegex(
        """^\s*SYMBOL\s+(?<hex>0x)?(?<code>[0-9a-f]+)(.*?\\f\s*("(?<font>[^"]*)"|(?<font>\w+)))?""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SymbolField();
}
