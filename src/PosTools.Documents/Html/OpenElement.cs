using AngleSharp.Dom;

namespace PosTools.Documents.Html;

/// <summary>An element, or a part of a Markdown document, whose end has not been reached yet.</summary>
internal sealed class OpenElement(string name)
{
    public string Name { get; } = name;

    public bool IsBlock { get; init; }

    public string? Kind { get; init; }

    public bool IsLeftOut { get; init; }

    public bool IsCode { get; init; }

    public bool IsLink { get; init; }

    /// <summary>Whether it links to a place in its own page, and has had no text yet.</summary>
    public bool MayBePermalink { get; set; }

    /// <summary>Which start tag of the page it came from, counted from 1.</summary>
    public int TagNumber { get; init; }

    /// <summary>Its counterpart in a <see cref="SelectorFilter"/>, if there is one.</summary>
    public IElement? Node { get; init; }
}
