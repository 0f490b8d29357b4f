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

    /// <summary>Whether it is a <c>pre</c> that holds prose, whose lines are read as a text file's.</summary>
    public bool IsPlainText { get; init; }

    /// <summary>Whether a browser shows a gap round it, though the markup has no space there.</summary>
    public bool StandsApart { get; init; }

    public bool SetsChildrenApart { get; init; }

    public Script Script { get; init; }

    /// <summary>Whether it does no more than change the look of its text.</summary>
    public bool IsMereFormatting => Name is "font" or "b" or "i" or "u" or "span" or "em" or "strong" && !IsLeftOut;

    /// <summary>Where its start tag stands in the file.</summary>
    public int Offset { get; init; }

    /// <summary>Whether text has been met in it. It is kept up only where that decides something.</summary>
    public bool HasText { get; set; }

    /// <summary>Its counterpart in a <see cref="PageOutline"/>, if there is one.</summary>
    public Region? Region { get; init; }

    /// <summary>Whether it links to a place in its own page, and has had no text yet.</summary>
    public bool MayBePermalink { get; set; }

    /// <summary>Which start tag of the page it came from, counted from 1.</summary>
    public int TagNumber { get; init; }

    /// <summary>Its counterpart in a <see cref="SelectorFilter"/>, if there is one.</summary>
    public IElement? Node { get; init; }
}
