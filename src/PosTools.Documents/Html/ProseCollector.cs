using PosTools.Text.Passages;
using PosTools.Text.Spelling;

namespace PosTools.Documents.Html;

/// <summary>Gathers the passages of a marked-up file from pieces of its text, and gives each its section.</summary>
internal sealed class ProseCollector(string file)
{
    private readonly LineIndex lines = new(file);
    private readonly PassageBuilder builder = new();

    /// <summary>For each name in the builder, the code element that it is a piece of.</summary>
    private readonly List<OpenElement> nameOwners = [];
    private string? section;
    private bool isAtWordEnd;

    public List<Passage> Passages { get; } = [];

    public bool IsEmpty => builder.IsEmpty;

    public bool EndsInLineBreak { get; private set; }

    /// <param name="text">Characters that follow one another in the file, on any number of lines.</param>
    /// <param name="offset">Where the first stands.</param>
    /// <param name="code">The inline code that they are in, if any.</param>
    public void Add(string text, int offset, OpenElement? code)
    {
        if (isAtWordEnd && (code is not null || char.IsLetterOrDigit(text[0])))
        {
            builder.AppendSpace();
        }

        isAtWordEnd = false;
        int start = 0;
        for (int i = 0; i < text.Length; i++)
        {
            bool endsLine = char.IsWhiteSpace(text[i]) && IsLineEnd(offset + i);
            if (endsLine || IsBreakHint(text[i]))
            {
                AddPiece(text[start..i], offset + start, code);
                start = i + 1;
            }

            if (endsLine)
            {
                builder.AppendSpace();
            }
        }

        AddPiece(text[start..], offset + start, code);
    }

    public int LineAt(int offset) => lines.Locate(offset).Line;

    public void AddSpace() => builder.AppendSpace();

    public void AddWordEnd() => isAtWordEnd = true;

    public void AddLineBreak()
    {
        builder.AppendLineBreak();
        EndsInLineBreak = true;
    }

    /// <summary>Gives the passage; null if it has no prose.</summary>
    public Passage? EndPassage(string kind)
    {
        EndsInLineBreak = false;
        if (builder.Build(kind) is not { } passage)
        {
            nameOwners.Clear();
            return null;
        }

        passage.Names = passage.Names.Length == nameOwners.Count ? JoinPieces(passage.Names) : passage.Names;
        nameOwners.Clear();

        // A lone "|" or "¶" is decoration.
        if (passage.Names.Length == 0 && passage.Text.All(IsDecoration))
        {
            return null;
        }

        passage.Section = section;
        Passages.Add(passage);
        if (kind == PassageKinds.Heading)
        {
            section = passage.Text.Replace('\n', ' ');
        }

        return passage;
    }

    /// <summary>A soft hyphen or a zero-width space only tells a browser where it may wrap a word.</summary>
    private static bool IsBreakHint(char character) => character is '\u00AD' or '\u200B';

    private static bool IsDecoration(char character) => char.IsPunctuation(character) || character is ' ' or '|';

    /// <summary>The file decides, since a parser may have turned the line end into a space.</summary>
    private bool IsLineEnd(int offset) => offset < file.Length && file[offset] is '\n' or '\r';

    private void AddPiece(string piece, int offset, OpenElement? code)
    {
        bool isBlank = piece.All(Characters.IsSpace);
        EndsInLineBreak &= isBlank;
        if (code is null || isBlank)
        {
            builder.Append(piece, lines.Locate(offset));
        }
        else
        {
            builder.AppendName(piece, lines.Locate(offset));
            nameOwners.Add(code);
        }
    }

    /// <summary>Entities, inner tags and line ends cut inline code into pieces, but it is one name.</summary>
    private TextRange[] JoinPieces(TextRange[] pieces)
    {
        var names = new List<TextRange>();
        for (int i = 0; i < pieces.Length; i++)
        {
            if (i > 0 && nameOwners[i] == nameOwners[i - 1])
            {
                names[^1] = names[^1] with { Length = pieces[i].End - names[^1].Start };
            }
            else
            {
                names.Add(pieces[i]);
            }
        }

        return [.. names];
    }
}
