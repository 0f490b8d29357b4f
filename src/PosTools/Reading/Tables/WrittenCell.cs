using PosTools.Text.Passages;

namespace PosTools.Reading.Tables;

/// <summary>A cell's text, without its quotes, and the place of its first character.</summary>
internal readonly record struct WrittenCell(string Text, SourcePlace Start, bool IsQuoted)
{
    /// <summary>The cell's text as a message, without the white space round it.</summary>
    public Passage ToMessage()
    {
        string trimmed = Text.Trim();
        int skipped = Text.Length - Text.TrimStart().Length;
        return Passage.Placed(trimmed, Places().Skip(skipped));
    }

    private IEnumerable<SourcePlace> Places()
    {
        SourcePlace place = Start;
        foreach (char c in Text)
        {
            yield return place;

            // Between quotes, a quotation mark is written twice.
            int width = IsQuoted && c == '"' ? 2 : 1;
            place = IsQuoted && c == '\n' ? new SourcePlace(place.Line + 1, 1) : place.Right(width);
        }
    }
}
