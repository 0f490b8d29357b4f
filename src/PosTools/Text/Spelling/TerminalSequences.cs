using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Spelling;

/// <summary>Finds the escape sequences of ECMA-48, which set a terminal's colours, cursor, title and so on.</summary>
internal static class TerminalSequences
{
    private const int OpeningLength = 2;
    private const int LongestCommand = 64;
    private const char Bell = '\a';
    private const char ShiftIn = '\u000F';
    private const char StringTerminator = '\u009C';

    /// <summary>The length of the sequence that opens the text, which starts with an escape; or 0.</summary>
    public static int Length(TextSlice text)
    {
        int length = text[1] switch
        {
            '[' => CommandLength(text),
            ']' or 'P' or 'X' or '^' or '_' or 'k' => StringLength(text),

            // A character set is chosen, as in ESC ( B.
            > ' ' and <= '/' when text[OpeningLength] is >= '0' and <= '~' => OpeningLength + 1,

            // The cursor is saved or moved, the keypad is switched, or the terminal is reset.
            '7' or '8' or 'D' or 'E' or 'H' or 'M' or '=' or '>' or 'c' or '\\' => OpeningLength,
            _ => 0,
        };

        // Some terminals' code for "back to normal" ends in a shift.
        return length > 0 && text[length] == ShiftIn ? length + 1 : length;
    }

    /// <summary>The line without its sequences.</summary>
    public static string Remove(string line)
    {
        if (line.IndexOf(Escape) < 0)
        {
            return line;
        }

        var text = new TextSlice(line);
        var kept = new StringBuilder(line.Length);
        int at = 0;
        while (at < line.Length)
        {
            int length = ControlSequenceLength(text.Skip(at));
            if (length == 0)
            {
                kept.Append(line[at]);
            }

            at += Math.Max(1, length);
        }

        return kept.ToString();
    }

    /// <summary>Parameters, perhaps one mark, and a final character, as in a colour code.</summary>
    private static int CommandLength(TextSlice text)
    {
        int end = OpeningLength;
        while (end < LongestCommand && text[end] is >= '0' and <= '?')
        {
            end++;
        }

        // A space is taken only in the cursor's shape, so that a sequence that was cut short takes no word's letter.
        bool hasMark = text[end] is > ' ' and <= '/' || (text[end] == ' ' && text[end + 1] == 'q');
        if (hasMark)
        {
            end++;
        }

        return text[end] is >= '@' and <= '~' ? end + 1 : 0;
    }

    /// <summary>Any text up to a terminator, such as a title or a link's address.</summary>
    private static int StringLength(TextSlice text)
    {
        int end = text.SkipWhile(OpeningLength, static c => c is not (Bell or StringTerminator or Escape));
        if (text[end] is Bell or StringTerminator)
        {
            return end + 1;
        }

        // Without a terminator on the line, the text is kept.
        return text[end] == Escape && text[end + 1] == '\\' ? end + OpeningLength : 0;
    }
}
