using PosTools.Text.Passages;

namespace PosTools;

/// <summary>A piece of prose from a file, such as a paragraph or a log entry's message, with its place.</summary>
public sealed class Passage
{
    internal Passage(string text, string kind)
    {
        Text = text;
        Kind = kind;
    }

    /// <summary>The prose, or a log entry's message, without markup.</summary>
    public string Text { get; }

    /// <summary>Paragraph, Heading, ListItem, Cell, Subject or Message.</summary>
    public string Kind { get; }

    /// <summary>The file that it is from, if any.</summary>
    public string? Path { get; internal set; }

    /// <summary>The line that it starts on, from 1. For Word and PDF, it counts passages.</summary>
    public int Line { get; internal set; } = 1;

    /// <summary>The column that it starts in, from 1, in UTF-16 units.</summary>
    public int Column { get; internal set; } = 1;

    /// <summary>The page that it starts on, from 1; null except in PDF.</summary>
    public int? Page { get; internal set; }

    /// <summary>The nearest heading above it; in mail, the subject.</summary>
    public string? Section { get; internal set; }

    /// <summary>In a log: what stands before the message.</summary>
    public string? Header { get; internal set; }

    /// <summary>In a log: the time, as it is written.</summary>
    public string? Time { get; internal set; }

    /// <summary>In a log: Trace, Debug, Info, Warning, Error or Fatal.</summary>
    public string? Level { get; internal set; }

    /// <summary>The input object or the JSON record that it is from, if any.</summary>
    public object? Source { get; internal set; }

    /// <summary>
    /// Null when the text stands in the file as it is, from <see cref="Line"/> and <see cref="Column"/> on.
    /// </summary>
    internal SourceMap? Map { get; set; }

    /// <summary>
    /// The parts of the text that are one token each and name something, such as inline code. They are in order.
    /// </summary>
    internal TextRange[] Names { get; set; } = [];

    /// <summary>Gives the text.</summary>
    public override string ToString() => Text;
}
