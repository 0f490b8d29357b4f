namespace PosTools.Reading.Input;

/// <summary>
/// A file that was converted for Windows twice ends its lines with CR CR LF. Both our own reader of lines and
/// Get-Content then see an empty line after each real one, and this leaves those out.
/// </summary>
internal sealed class DoubledReturns
{
    public const string LineEnd = "\r\r\n";

    private bool followsRealLine;

    /// <summary>Whether all the text's lines end so.</summary>
    public static bool AreIn(string text) =>
        text.Contains(LineEnd) && !text.Replace(LineEnd, string.Empty).Contains('\n');

    public static IEnumerable<string> Mend(IEnumerable<string> lines)
    {
        var returns = new DoubledReturns();
        foreach (string line in lines.Where(returns.IsReal))
        {
            yield return line;
        }
    }

    public static ILineReader Mend(ILineReader reader) => new MendedReader(reader);

    private bool IsReal(string line)
    {
        followsRealLine = line.Length > 0 || !followsRealLine;
        return followsRealLine;
    }

    private sealed class MendedReader(ILineReader reader) : ILineReader
    {
        private readonly DoubledReturns returns = new();
        private int leftOut;

        public IEnumerable<Passage> Add(string line, int number)
        {
            if (returns.IsReal(line))
            {
                return reader.Add(line, number - leftOut);
            }

            leftOut++;
            return [];
        }

        public IEnumerable<Passage> Finish() => reader.Finish();
    }
}
