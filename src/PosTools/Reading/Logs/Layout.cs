namespace PosTools.Reading.Logs;

/// <summary>The header of the lines that open alike. It keeps some of them, and learns again as more come.</summary>
internal sealed class Layout(Opening opening)
{
    private const int MostRows = 256;
    private const int LongestRow = 1_000;
    private const int LongestStride = 64;
    private const int LongestWait = 50_000;

    private readonly List<Row> rows = [];
    private Step[] steps = [];
    private long learnedAt;
    private int stride = 1;

    /// <summary>How many lines have opened this way.</summary>
    public long Count { get; private set; }

    public void Observe(string line, in Header header)
    {
        Count++;
        if (Count % stride != 0)
        {
            return;
        }

        int length = Math.Min(line.Length, header.End + LongestRow);
        rows.Add(new Row(line.Substring(0, length), header));
        if (rows.Count == MostRows)
        {
            ThinOut();
        }
    }

    /// <summary>Reads on from the line's opening to its message.</summary>
    public Header Read(string line, in Opening start)
    {
        if (Count - learnedAt > Math.Min(learnedAt / 2, LongestWait))
        {
            steps = LayoutLearner.Learn(opening, rows);
            learnedAt = Count;
        }

        Header header = start.Header;
        if (Follow(steps, line, ref header))
        {
            return header;
        }

        // The line has a shape of its own, so see what it says by itself.
        Header alone = start.Header;
        Follow(LayoutLearner.Learn(start, [new Row(line, alone)]), line, ref alone);
        return alone.End > header.End ? alone : header;
    }

    private bool Follow(Step[] path, string line, ref Header header)
    {
        foreach (Step step in path)
        {
            if (!Steps.TryTake(step, opening.Delimiter, line, ref header))
            {
                // These two are learned even where many lines lack them.
                return step is Step.Logger or Step.Padded;
            }
        }

        return true;
    }

    /// <summary>Drops every other row, so that the rows span much of the file and not one burst of it.</summary>
    private void ThinOut()
    {
        const int Kept = MostRows / 2;
        for (int i = 0; i < Kept; i++)
        {
            rows[i] = rows[2 * i];
        }

        rows.RemoveRange(Kept, Kept);
        stride = Math.Min(2 * stride, LongestStride);
    }
}
