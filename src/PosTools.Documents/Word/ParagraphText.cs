namespace PosTools.Documents.Word;

/// <summary>Joins a paragraph's runs, so that raised and lowered ones do not melt into their neighbours.</summary>
internal sealed class ParagraphText
{
    /// <summary>Becomes a space between letters or digits, and nothing elsewhere. XML cannot hold this code.</summary>
    public const char Gap = '\uFFFF';

    /// <summary>Raised letters that are part of their word, as in "1st" and "Mme".</summary>
    private static readonly HashSet<string> WordEndings = new(
        "st nd rd th e er re ème me lle o r tm sm".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly StringBuilder text = new();

    // Word cuts runs anywhere, so a stretch in one position is rewritten only when it is complete.
    private RunPosition position;
    private int stretchStart;

    public bool IsEmpty => text.Length == 0;

    public void Append(string piece, RunPosition piecePosition = RunPosition.Level)
    {
        if (piecePosition != position && piece.Length > 0)
        {
            EndStretch();
            position = piecePosition;
        }

        text.Append(piece);
    }

    public void Clear()
    {
        text.Clear();
        stretchStart = 0;
    }

    public string Finish()
    {
        EndStretch();
        string[] pieces = text.ToString().Split(Gap, StringSplitOptions.RemoveEmptyEntries);
        Clear();
        return string.Concat(
            pieces.Select((piece, i) => i > 0 && WouldMelt(pieces[i - 1], piece) ? " " + piece : piece)
        );
    }

    private static bool WouldMelt(string left, string right) => IsWordPart(left[^1]) && IsWordPart(right[0]);

    private static bool IsWordPart(char character) => char.IsLetter(character) || char.IsNumber(character);

    private static string Raise(string stretch, char before)
    {
        // A list of citations, such as "1,2", keeps its commas.
        string?[] parts = Array.ConvertAll(stretch.Split(','), Scripts.Raised);
        if (!parts.Contains(null))
        {
            return string.Join(',', parts);
        }

        bool standsApart = char.IsWhiteSpace(before) || char.IsWhiteSpace(stretch[0]);
        bool needsNoMark =
            standsApart || WordEndings.Contains(stretch.TrimEnd(' ', ',', '.')) || !stretch.Any(IsWordPart);
        return needsNoMark ? stretch : $"^{stretch}{Gap}";
    }

    /// <summary>
    /// "Vmax" and "PM2.5" are how plain text has them. Only a number would be changed by what follows.
    /// </summary>
    private static string Lower(string stretch, char before) =>
        Scripts.Lowered(stretch) ?? (char.IsDigit(before) ? $"_{stretch}{Gap}" : stretch);

    private void EndStretch()
    {
        if (position != RunPosition.Level && text.Length > stretchStart)
        {
            string stretch = text.ToString(stretchStart, text.Length - stretchStart);
            char before = stretchStart > 0 ? text[stretchStart - 1] : ' ';
            text.Length = stretchStart;
            text.Append(position == RunPosition.Raised ? Raise(stretch, before) : Lower(stretch, before));
        }

        stretchStart = text.Length;
    }
}
