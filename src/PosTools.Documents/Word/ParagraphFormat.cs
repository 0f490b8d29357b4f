namespace PosTools.Documents.Word;

/// <summary>What a paragraph or a style says about its role. Null leaves the matter to the style behind it.</summary>
internal sealed class ParagraphFormat
{
    private const string BodyTextLevel = "9";
    private const string NoList = "0";

    public string? BasedOn { get; set; }

    public bool? IsHeading { get; set; }

    public bool? IsListItem { get; set; }

    /// <summary>Whether it is a line of a table of contents or an index. Styles do not inherit this.</summary>
    public bool IsContents { get; set; }

    /// <summary>What a style says about its runs.</summary>
    public RunFormat Runs { get; set; } = RunFormat.None;

    public void ReadProperty(XmlCursor node)
    {
        switch (node.Name)
        {
            case "w:pStyle" or "w:basedOn":
                BasedOn = node.Value;
                break;
            case "w:outlineLvl":
                IsHeading = node.Value != BodyTextLevel;
                break;
            case "w:numId":
                IsListItem = node.Value != NoList;
                break;
        }
    }
}
