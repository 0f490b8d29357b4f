using PosTools.Text.Passages;

namespace PosTools.Documents.Word;

/// <summary>A paragraph as it is gathered from its runs.</summary>
internal sealed class WordParagraph
{
    private HashSet<string>? unread;

    public ParagraphText Text { get; } = new();

    public ParagraphFormat Format { get; } = new();

    public string Kind { get; set; } = PassageKinds.Paragraph;

    /// <summary>The footnote or endnote that it is part of, if any.</summary>
    public string? Note { get; init; }

    /// <summary>The notes that it refers to.</summary>
    public List<string> References { get; } = [];

    /// <summary>Whether a tracked change deleted its end, so that it runs on into the next.</summary>
    public bool RunsOn { get; set; }

    /// <summary>The style of the table that it is in, if any.</summary>
    public string? TableStyle { get; init; }

    /// <summary>The relationship that names the file which stands in its place, if any.</summary>
    public string? EmbeddedId { get; init; }

    /// <summary>Why some of its text is not read.</summary>
    public IEnumerable<string> Unread => unread ?? [];

    public void NoteUnread(string cause) => (unread ??= []).Add(cause);
}
