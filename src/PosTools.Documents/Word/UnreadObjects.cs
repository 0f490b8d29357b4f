namespace PosTools.Documents.Word;

/// <summary>The things in a paragraph that show text which the reader cannot give.</summary>
internal static class UnreadObjects
{
    /// <summary>What the warning says of an element; null if it is no such thing.</summary>
    public static string? CauseOf(XmlCursor node) =>
        node.Name switch
        {
            "m:oMathPara" => "a displayed equation is not read",
            "OLEObject" or "w:objectEmbed" or "w:objectLink" or "w:control" => "an embedded object is not read",
            "w:subDoc" => "a subdocument is in another file",
            "textpath" when node.Attribute("string") is not null => "WordArt is not read",
            "graphicData" => CauseOfGraphic(node.Attribute("uri") ?? ""),
            "t" => "the text of a drawing is not read",
            _ => null,
        };

    private static string? CauseOfGraphic(string kind) =>
        kind[(kind.LastIndexOf('/') + 1)..] switch
        {
            "diagram" => "SmartArt is not read",
            "chart" or "chartex" => "a chart is not read",
            _ => null,
        };
}
