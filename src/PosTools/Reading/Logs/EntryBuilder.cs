using PosTools.Infrastructure.Checks;
using PosTools.Text.Passages;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Gathers the lines of one entry into a passage, and remembers where each stood.</summary>
internal sealed class EntryBuilder
{
    private static readonly Func<Passage, LogOrigin> ByHeader = HeaderOrigin.Of;

    private readonly List<(PlacedText Text, int Line)> pieces = [];
    private LogLine first = LogLine.Nothing;
    private long entry;
    private int length;

    /// <summary>Takes the next line, and gives the entry before it if the line shows that to be over.</summary>
    public Passage? Add(in ReadLine line)
    {
        LogLine parsed = line.Parsed;
        if (parsed.Role == LineRole.Nothing)
        {
            return null;
        }

        bool continues = pieces.Count > 0 && line.Entry == entry && length < Limits.EntryCharacters;
        Passage? finished = continues ? null : Flush();
        first = continues
            ? first with
            {
                Time = first.Time ?? parsed.Time,
                TimeHints = first.Time is null ? parsed.TimeHints : first.TimeHints,
                Level = first.Level ?? parsed.Level,
                FindOrigin = first.FindOrigin ?? (parsed.Role == LineRole.Rest ? parsed.FindOrigin : null),
            }
            : parsed;
        entry = line.Entry;
        if (!continues || parsed.Message.Text.Length > 0)
        {
            Add(parsed.Message, line.Number);
        }

        return finished;
    }

    /// <summary>Ends the open entry and gives it; null when there is none.</summary>
    public Passage? Flush()
    {
        Passage? passage = pieces.Count == 0 ? null : Build();
        pieces.Clear();
        length = 0;
        return passage;
    }

    private Passage Build()
    {
        (PlacedText start, int number) = pieces[0];
        bool isVerbatim = pieces.Count == 1 && start.IsVerbatim;
        string text = pieces.Count == 1 ? start.Text : string.Join("\n", pieces.Select(static each => each.Text.Text));
        Wrapper? wrapper = first.Wrapper;
        (int line, int column) = start.PlaceOf(0, number);
        return new Passage(text, PassageKinds.Message)
        {
            Line = line,
            Column = column,
            Header = first.Header ?? wrapper?.Prefix,

            // The runtime's time has a zone and a year, which the program's may lack.
            Time = wrapper?.Time ?? first.Time,
            TimeHints = wrapper?.Time is null ? first.TimeHints : TimeHints.None,
            Level = first.Level,
            Source = wrapper?.Record ?? first.Record,
            FindOrigin = wrapper is null ? first.FindOrigin ?? ByHeader : InWrapper(first, wrapper),
            Map = isVerbatim ? null : SourceMap.Of(pieces.SelectMany(PlacesOf)),
        };
    }

    private static Func<Passage, LogOrigin> InWrapper(LogLine line, Wrapper wrapper) =>
        passage => (line.FindOrigin?.Invoke(passage) ?? HeaderOrigin.Of(line.Header, passage.Text)).Or(wrapper.Origin);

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

    /// <summary>The last place is that of the line feed after the piece.</summary>
    private static IEnumerable<SourcePlace> PlacesOf((PlacedText Text, int Line) piece) =>
        Enumerable.Range(0, piece.Text.Text.Length + 1).Select(i => piece.Text.PlaceOf(i, piece.Line));
}
