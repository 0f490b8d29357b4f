using PosTools.Reading.Input;

namespace PosTools.Reading.Logs;

/// <summary>
/// Reads strings that are said to be a log's lines. They teach it their layout, but each stands alone.
/// </summary>
internal sealed class LiveLog : ILineReader
{
    private readonly LineParser parser = new();
    private readonly EntryBuilder entries = new();

    public IEnumerable<Passage> Add(string line, int number)
    {
        entries.Add(new ReadLine(number, line, parser.Parse(parser.See(line)), Entry: 0));
        return Finish();
    }

    public IEnumerable<Passage> Finish() => entries.Flush() is { } entry ? [entry] : [];
}
