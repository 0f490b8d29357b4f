namespace PosTools.Text.Passages;

/// <summary>Turns an index in a whole document into a line and a column. LF, CRLF and CR end a line.</summary>
internal sealed class LineIndex
{
    private readonly List<int> lineStarts = [0];

    public LineIndex(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            bool isHalfOfPair = text[i] == '\r' && i + 1 < text.Length && text[i + 1] == '\n';
            if (text[i] is '\n' or '\r' && !isHalfOfPair)
            {
                lineStarts.Add(i + 1);
            }
        }
    }

    public int IndexOf(SourcePlace place) => lineStarts[Math.Min(place.Line, lineStarts.Count) - 1] + place.Column - 1;

    public SourcePlace Locate(int index)
    {
        int found = lineStarts.BinarySearch(index);
        int line = found >= 0 ? found : ~found - 1;
        return new SourcePlace(line + 1, index - lineStarts[line] + 1);
    }
}
