using Markdig.Syntax;

namespace PosTools.Documents.Markdown;

/// <summary>
/// Finds a node's content in the file. Markdig gives the span of the whole node, which may also hold backslashes,
/// backticks, indentation and the marks of a quotation.
/// </summary>
internal static class Alignment
{
    /// <summary>Cuts the content into pieces that each stand in the file as they are, with their offsets.</summary>
    public static IEnumerable<(string Piece, int Offset)> Pieces(string content, SourceSpan span, string file)
    {
        int spanEnd = Math.Clamp(span.End + 1, 0, file.Length);
        int pieceOffset = Math.Clamp(span.Start, 0, spanEnd);
        int pieceStart = 0;
        int searchFrom = pieceOffset;
        for (int i = 0; i < content.Length; i++)
        {
            // White space cannot be matched: Markdig expands tabs and folds line ends.
            if (char.IsWhiteSpace(content[i]))
            {
                continue;
            }

            int found = file.IndexOf(content[i], searchFrom, spanEnd - searchFrom);
            if (found < 0)
            {
                break;
            }

            if (found != pieceOffset + i - pieceStart)
            {
                yield return (content[pieceStart..i], pieceOffset);
                pieceStart = i;
                pieceOffset = found;
            }

            searchFrom = found + 1;
        }

        yield return (content[pieceStart..], pieceOffset);
    }

    /// <summary>Markdig misplaces all that follows a heading's marks when there is a tab on their line.</summary>
    public static void MendSpans(HeadingBlock heading, string file)
    {
        if (heading.Inline?.FirstChild is not { } first)
        {
            return;
        }

        ReadOnlySpan<char> fromText = file.AsSpan(heading.Span.Start).TrimStart('#').TrimStart(" \t");
        int error = file.Length - fromText.Length - first.Span.Start;
        foreach (MarkdownObject inline in heading.Inline.Descendants())
        {
            inline.Span = inline.Span.MoveForward(error);
        }
    }

    /// <summary>The content from the start of the span on, with spaces wherever the file has more.</summary>
    public static string Padded(string content, SourceSpan span, string file)
    {
        var padded = new StringBuilder();
        foreach ((string piece, int offset) in Pieces(content, span, file))
        {
            int index = Math.Max(0, offset - span.Start);
            padded.Length = Math.Min(padded.Length, index);
            padded.Append(' ', index - padded.Length);
            padded.Append(piece);
        }

        return padded.ToString();
    }
}
