using PosTools.Text.Passages;
using PosTools.Text.Values;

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

    /// <summary>Whether any line has been read with it.</summary>
    public bool IsUsed => learnedAt > 0;

    /// <summary>The columns that were learned, and how they cut up the first line.</summary>
    public string Describe()
    {
        (string line, Header header) = rows[0];
        Follow(steps, line, ref header);
        string written = line.Substring(0, header.End).TrimEnd();
        LogOrigin origin = HeaderOrigin.Of(written, line.Substring(header.End));
        (string Name, string? Value)[] parts =
        [
            ("Time", header.Time.Length == 0 ? null : line.Substring(header.Time.Start, header.Time.Length)),
            ("Level", header.Level),
            ("Host", origin.Host),
            ("Component", origin.Component),
            ("EventId", origin.EventId),
        ];
        IEnumerable<string> given = parts
            .Where(static part => part.Value is not null)
            .Select(static part => $"{part.Name} '{part.Value}'");
        string?[] openers =
        [
            opening.Header.Time.Length > 0 ? "Time" : null,
            opening.Header.Level is null ? null : "Level",
        ];
        string columns = string.Join(
            ", ",
            openers.OfType<string>().Concat(steps.Select(static step => step.ToString()))
        );
        return Invariant($"has {Count:N0} line(s) with the layout {columns}, Message. ")
            + $"The header '{written}' gives {string.Join(", ", given)}.";
    }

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
