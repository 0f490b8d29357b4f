namespace PosTools;

/// <summary>A kind of file that holds prose.</summary>
public enum PassageFormat
{
    /// <summary>Detected from the content and the name.</summary>
    Auto,

    /// <summary>Plain text, with blank lines between its paragraphs.</summary>
    Text,

    /// <summary>A log of any layout.</summary>
    Log,

    /// <summary>JSON lines, or an array of records.</summary>
    Json,

    /// <summary>CommonMark, with tables and front matter.</summary>
    Markdown,

    /// <summary>A web page.</summary>
    Html,

    /// <summary>One message, or an mbox of them.</summary>
    Mail,

    /// <summary>A Word document.</summary>
    Docx,

    /// <summary>A PDF that holds text.</summary>
    Pdf,

    /// <summary>SRT or WebVTT.</summary>
    Subtitles,

    /// <summary>A table with a header row, and commas, semicolons, tabs or bars between its cells.</summary>
    Csv,

    /// <summary>An Excel workbook: .xlsx, .xlsb or .xls.</summary>
    Excel,
}
