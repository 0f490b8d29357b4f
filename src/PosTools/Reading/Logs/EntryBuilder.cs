using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Gathers the lines of one entry into a passage, and remembers where each stood.</summary>
internal sealed class EntryBuilder
{
    /// <summary>An entry takes no more lines once it has this many characters.</summary>
    public const int LongestEntry = 65_536;

    private readonly List<(PlacedText Text, int Line)> pieces = [];
    private LogLine first;
    private int length;

    public bool IsEmpty => pieces.Count == 0;

    public bool IsFull => length >= LongestEntry;

    public void Start(in LogLine line, int number)
    {
        first = line;
        pieces.Clear();
        length = 0;
        Add(line.Message, number);
    }

    public void Continue(in LogLine line, int number)
    {
        first = first with { Time = first.Time ?? line.Time, Level = first.Level ?? line.Level };
        if (line.Message.Text.Length > 0)
        {
            Add(line.Message, number);
        }
    }

    public Passage Build()
    {
        (PlacedText start, int number) = pieces[0];
        bool isVerbatim = pieces.Count == 1 && start.IsVerbatim;
        string text = pieces.Count == 1 ? start.Text : string.Join("\n", pieces.Select(static each => each.Text.Text));
        return new Passage(text, PassageKinds.Message)
        {
            Line = number,
            Column = start.ColumnOf(0),
            Header = first.Header,
            Time = first.Time,
            Level = first.Level,
            Map = isVerbatim ? null : BuildMap(),
        };
    }

    private void Add(PlacedText text, int number)
    {
        if (length == 0)
        {
            // The message starts here, even if its header stood on the line before.
            pieces.Clear();
            int start = text.Text.SkipWhiteSpace(0);
            text = start == 0 ? text : text.Slice(start, text.Text.Length);
        }

        pieces.Add((text, number));
        length += text.Text.Length;
    }

    private SourceMap BuildMap()
    {
        List<int> runStarts = [];
        List<SourcePlace> places = [];
        int offset = 0;
        foreach ((PlacedText text, int number) in pieces)
        {
            int lastStart = text.IsVerbatim ? 0 : Math.Max(0, text.Text.Length - 1);
            for (int i = 0; i <= lastStart; i++)
            {
                if (i == 0 || text.ColumnOf(i) != text.ColumnOf(i - 1) + 1)
                {
                    runStarts.Add(offset + i);
                    places.Add(new SourcePlace(number, text.ColumnOf(i)));
                }
            }

            offset += text.Text.Length + "\n".Length;
        }

        return new SourceMap([.. runStarts], [.. places]);
    }
}
