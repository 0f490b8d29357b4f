using PosTools.Infrastructure.Checks;

namespace PosTools.Reading.Files;

/// <summary>
/// Gives a file's lines one at a time, so that memory does not grow with its size. LF, CRLF and CR end one.
/// </summary>
internal sealed class LineReader(TextFile file)
{
    private static readonly char[] LineEnds = ['\n', '\r'];

    private readonly StringBuilder unfinished = new();
    private string block = string.Empty;
    private int at;
    private int linesRead;
    private bool followsCarriageReturn;

    /// <summary>The next line without its line end; null after the last.</summary>
    public string? Next()
    {
        while (at < block.Length || ReadBlock())
        {
            bool isSecondOfPair = followsCarriageReturn && block[at] == '\n';
            followsCarriageReturn = false;
            if (isSecondOfPair)
            {
                at++;
                continue;
            }

            int end = block.IndexOfAny(LineEnds, at);
            if (end < 0)
            {
                KeepRestOfBlock();
                continue;
            }

            string last = block.Substring(at, end - at);
            followsCarriageReturn = block[end] == '\r';
            at = end + 1;
            return Finish(last);
        }

        return unfinished.Length > 0 ? Finish(string.Empty) : null;
    }

    private bool ReadBlock()
    {
        int count = file.Read();
        while (count == 0)
        {
            count = file.Read();
        }

        block = new string(file.Block, 0, Math.Max(0, count));
        at = 0;
        return count > 0;
    }

    private void KeepRestOfBlock()
    {
        unfinished.Append(block, at, block.Length - at);
        at = block.Length;
        if (unfinished.Length > Limits.DataLineCharacters)
        {
            string cause = Invariant($"the line is longer than {Limits.DataLineCharacters:N0} characters.");
            throw PosToolsException.At(file.Path, linesRead + 1, cause);
        }
    }

    private string Finish(string last)
    {
        linesRead++;
        if (unfinished.Length == 0)
        {
            return last;
        }

        string line = unfinished.Append(last).ToString();
        unfinished.Clear();
        return line;
    }
}
