using PosTools.Infrastructure.Checks;
using PosTools.Text.Spelling;

namespace PosTools.Reading.Files;

/// <summary>Cuts a data file into lines at LF, CRLF and CR.</summary>
internal sealed class LineCollector(string? path)
{
    private readonly List<string> lines = [];
    private readonly StringBuilder line = new();
    private bool followsCarriageReturn;

    public static List<string> Split(string text)
    {
        var collector = new LineCollector(null);
        collector.Write(text.ToCharArray(), text.Length);
        return collector.Finish();
    }

    public void Write(char[] text, int count)
    {
        for (int i = 0; i < count; i++)
        {
            char c = text[i];
            if (c == '\r' || (c == '\n' && !followsCarriageReturn))
            {
                EndLine();
            }
            else if (c != '\n' && (c != Characters.ByteOrderMark || line.Length > 0))
            {
                // Files joined with cat carry a byte-order mark at the start of each part.
                line.Append(c);
            }

            followsCarriageReturn = c == '\r';
        }

        if (line.Length > Limits.DataLineCharacters)
        {
            throw PosToolsException.At(
                path,
                lines.Count + 1,
                Invariant($"the line is longer than {Limits.DataLineCharacters:N0} characters.")
            );
        }
    }

    public List<string> Finish()
    {
        if (line.Length > 0)
        {
            EndLine();
        }

        return lines;
    }

    private void EndLine()
    {
        lines.Add(TerminalSequences.Remove(line.ToString()));
        line.Clear();
    }
}
