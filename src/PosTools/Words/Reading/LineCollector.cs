using System.Text.RegularExpressions;
using PosTools.Ground.Checks;
using PosTools.Words.Spelling;

namespace PosTools.Words.Reading;

/// <summary>Cuts a data file into lines at LF, CRLF and CR.</summary>
internal sealed class LineCollector(string? path)
{
    /// <summary>What <see cref="Characters.ControlSequenceLength"/> finds.</summary>
    private const string ControlSequence = @"\e\[[0-?]{0,62}[A-Za-z]";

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
        lines.Add(WithoutColourCodes(line.ToString()));
        line.Clear();
    }

    private static string WithoutColourCodes(string line) =>
        line.IndexOf(Characters.Escape) < 0 ? line : Regex.Replace(line, ControlSequence, string.Empty);
}
