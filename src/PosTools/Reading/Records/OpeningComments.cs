using PosTools.Text.Values;

namespace PosTools.Reading.Records;

/// <summary>Passes over the comments that some programs write before the first value of a JSON file.</summary>
internal sealed class OpeningComments
{
    private bool isInBlock;
    private bool areOver;

    /// <summary>The lines from the first value on.</summary>
    public static List<string> Skip(IEnumerable<string> lines) =>
        [.. lines.Select(new OpeningComments().Blank).SkipWhile(string.IsNullOrWhiteSpace)];

    /// <summary>Takes each line in turn, and puts spaces in place of such a comment, so that columns hold.</summary>
    public string Blank(string line)
    {
        int at = 0;
        while (!areOver && at < line.Length)
        {
            at = StepOver(line, at);
        }

        return at == 0 ? line : line.Substring(at).PadLeft(line.Length);
    }

    private int StepOver(string line, int at)
    {
        const int MarkLength = 2;
        switch (line[at], line.At(at + 1))
        {
            case ('*', '/') when isInBlock:
            case ('/', '*') when !isInBlock:
                isInBlock = !isInBlock;
                return at + MarkLength;
            case ('/', '/') when !isInBlock:
                return line.Length;
            default:
                areOver = !isInBlock && !char.IsWhiteSpace(line[at]);
                return areOver ? at : at + 1;
        }
    }
}
