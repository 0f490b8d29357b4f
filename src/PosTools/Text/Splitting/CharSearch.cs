using PosTools.Text.Spelling;

namespace PosTools.Text.Splitting;

/// <summary>Searches that pass over most of a text, and so use vector instructions where they can.</summary>
internal static class CharSearch
{
    /// <summary>
    /// The index of the first line break from <paramref name="start"/> on, or <paramref name="end"/>.
    /// </summary>
    public static int IndexOfLineBreak(char[] text, int start, int end)
    {
        for (; start < end; start++)
        {
#if NET
            // Printable ASCII is passed over with vector instructions.
            int offset = text.AsSpan(start, end - start).IndexOfAnyExceptInRange(' ', '~');
            if (offset < 0)
            {
                return end;
            }

            start += offset;
#endif
            if (Characters.IsLineBreak(text[start]))
            {
                return start;
            }
        }

        return end;
    }
}
