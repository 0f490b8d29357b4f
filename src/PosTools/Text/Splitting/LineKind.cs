namespace PosTools.Text.Splitting;

/// <summary>What a line is, to judge by how it starts.</summary>
internal enum LineKind
{
    Prose,
    Bullet,

    /// <summary>A list item that starts with a number or a letter.</summary>
    Numbered,

    /// <summary>A name, a colon and a value.</summary>
    Field,

    /// <summary>A line of a log.</summary>
    Record,

    /// <summary>A Markdown heading, table row, rule or fence.</summary>
    Standalone,
}
