using PosTools.Text.Spelling;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Text from one line of a file, with the column that each character stood in.</summary>
internal readonly struct PlacedText
{
    private readonly int firstColumn;

    // Null when the characters stood side by side. Otherwise it has one more, for the end.
    private readonly int[]? columns;

    private PlacedText(string text, int firstColumn, int[]? columns)
    {
        Text = text;
        this.firstColumn = firstColumn;
        this.columns = columns;
    }

    public string Text { get; }

    public bool IsVerbatim => columns is null;

    /// <summary>A line without its colour codes.</summary>
    public static PlacedText OfLine(string line)
    {
        if (!line.Contains(Characters.Escape))
        {
            return new PlacedText(line, 1, null);
        }

        var whole = new TextSlice(line);
        var text = new StringBuilder(line.Length);
        var columns = new List<int>(line.Length);
        int position = 0;
        while (position < line.Length)
        {
            int codeEnd = position + Characters.ControlSequenceLength(whole.Skip(position));
            if (codeEnd == position)
            {
                text.Append(line[position]);
                columns.Add(position + 1);
            }

            position = Math.Max(codeEnd, position + 1);
        }

        columns.Add(line.Length + 1);
        return new PlacedText(text.ToString(), columns[0], [.. columns]);
    }

    public int ColumnOf(int index) => columns is null ? firstColumn + index : columns[index];

    /// <summary>A part of the text, without the white space at its end.</summary>
    public PlacedText Slice(int start, int end)
    {
        end = Text.TrimmedEnd(start, end);
        int[]? kept = null;
        if (columns is not null)
        {
            kept = new int[end - start + 1];
            Array.Copy(columns, start, kept, 0, kept.Length);
        }

        return new PlacedText(Text.Between(start, end), ColumnOf(start), kept);
    }

    /// <summary>The text with its backslash escapes undone. Unknown ones are kept.</summary>
    public PlacedText Unescape()
    {
        if (!Text.Contains('\\'))
        {
            return this;
        }

        var text = new StringBuilder(Text.Length);
        var kept = new List<int>(Text.Length);
        int position = 0;
        while (position < Text.Length)
        {
            char meant = Text[position] == '\\' ? Escaped(Text.At(position + 1)) : '\0';
            text.Append(meant == '\0' ? Text[position] : meant);
            kept.Add(ColumnOf(position));
            position += meant == '\0' ? 1 : 2;
        }

        kept.Add(ColumnOf(Text.Length));
        return new PlacedText(text.ToString(), kept[0], [.. kept]);
    }

    private static char Escaped(char c) =>
        c switch
        {
            '"' or '\\' => c,
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => '\0',
        };
}
