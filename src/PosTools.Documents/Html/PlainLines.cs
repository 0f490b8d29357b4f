using System.Text.RegularExpressions;

namespace PosTools.Documents.Html;

/// <summary>
/// Reads the prose of a <c>pre</c>: a blank line ends a paragraph, and a line that was wrapped goes on.
/// </summary>
internal sealed partial class PlainLines(ProseCollector prose, Action endPassage)
{
    // How many line ends have followed the last text.
    private int lineEnds;

    public void Add(string text, int offset)
    {
        int start = 0;
        while (start < text.Length)
        {
            int found = text.IndexOf('\n', start);
            int end = found < 0 ? text.Length : found;
            string line = text[start..end];
            if (!string.IsNullOrWhiteSpace(line))
            {
                EndLines(line);
            }

            if (line.Length > 0)
            {
                prose.Add(line, offset + start, code: null);
            }

            lineEnds += found < 0 ? 0 : 1;
            start = end + 1;
        }
    }

    private void EndLines(string nextLine)
    {
        if (lineEnds > 1)
        {
            endPassage();
        }
        else if (lineEnds == 1 && !LineMark().IsMatch(nextLine))
        {
            prose.AddSpace();
        }
        else if (lineEnds == 1)
        {
            prose.AddLineBreak();
        }

        lineEnds = 0;
    }

    /// <summary>A quotation, an item or a signature starts a line of its own.</summary>
    [GeneratedRegex(@"^\s*(>|[-*•] |\d+[.)] |--)")]
    private static partial Regex LineMark();
}
