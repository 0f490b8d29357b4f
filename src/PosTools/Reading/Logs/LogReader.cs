namespace PosTools.Reading.Logs;

/// <summary>Reads a whole log. It looks a block of lines ahead, to learn their headers before it needs them.</summary>
internal static class LogReader
{
    private const int BlockLines = 2_000;
    private const int BlockCharacters = 1_000_000;

    /// <summary>A passage for each entry, with its stack trace and wrapped lines.</summary>
    public static IEnumerable<Passage> Read(IEnumerable<string> lines)
    {
        var parser = new LineParser();
        var continuation = new Continuation(parser);
        var entry = new EntryBuilder();
        var block = new List<SeenLine>();
        int number = 0;
        using IEnumerator<string> source = lines.GetEnumerator();

        // Later blocks are short, so that their lines are gone before the garbage collector has to move them.
        const int LaterBlockLines = 200;
        for (int size = BlockLines; Fill(block, size, source, parser); size = LaterBlockLines)
        {
            foreach (SeenLine seen in block)
            {
                number++;
                LogLine line = parser.Parse(seen);
                if (line.Role == LineRole.Nothing)
                {
                    continue;
                }

                bool continues = continuation.Accepts(line);
                if (continues && !entry.IsFull)
                {
                    entry.Continue(line, number);
                    continue;
                }

                if (!entry.IsEmpty)
                {
                    yield return entry.Build();
                }

                entry.Start(continues ? continuation.Inherit(line) : line, number);
            }
        }

        if (!entry.IsEmpty)
        {
            yield return entry.Build();
        }
    }

    private static bool Fill(List<SeenLine> block, int size, IEnumerator<string> source, LineParser parser)
    {
        block.Clear();
        long characters = 0;
        while (block.Count < size && characters < BlockCharacters && source.MoveNext())
        {
            block.Add(parser.See(source.Current));
            characters += source.Current.Length;
        }

        return block.Count > 0;
    }
}
