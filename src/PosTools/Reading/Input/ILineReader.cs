namespace PosTools.Reading.Input;

/// <summary>Reads a document a line at a time, so that its file and its piped lines go through the same code.</summary>
internal interface ILineReader
{
    /// <summary>
    /// Gives the passages that this line completes. Numbers rise, and skip lines that were filtered out.
    /// </summary>
    IEnumerable<Passage> Add(string line, int number);

    /// <summary>Gives the passages that are left, and reports what could not be read.</summary>
    IEnumerable<Passage> Finish();
}

internal static class LineReaders
{
    public static IEnumerable<Passage> ReadAll(this ILineReader reader, IEnumerable<string> lines)
    {
        int number = 0;
        foreach (string line in lines)
        {
            number++;
            foreach (Passage passage in reader.Add(line, number))
            {
                yield return passage;
            }
        }

        foreach (Passage passage in reader.Finish())
        {
            yield return passage;
        }
    }
}
