using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using PosTools.Text.Values;

namespace PosTools.Reading.Logs;

/// <summary>Text from a line of a file, with the place that each character stood in.</summary>
internal readonly struct PlacedText
{
    private const char NoBreakSpace = '\u00A0';
    private const char NarrowNoBreakSpace = '\u202F';

    private static readonly char[] FixedSpaces = [NoBreakSpace, NarrowNoBreakSpace];

    private readonly int firstColumn;

    // Null when the characters stood side by side. Otherwise it has one more, for the end. Its lines count from 0,
    // which is the line that the text starts on.
    private readonly SourcePlace[]? places;

    private PlacedText(string text, int firstColumn)
    {
        Text = text;
        this.firstColumn = firstColumn;
    }

    private PlacedText(string text, IEnumerable<SourcePlace> places)
    {
        Text = text;
        this.places = [.. places];
    }

    public string Text { get; }

    public bool IsVerbatim => places is null;

    public static PlacedText OfLine(string line) => new PlacedText(line, firstColumn: 1).Cleaned();

    /// <summary>The place of a character, or of the end, given the number of the text's line.</summary>
    public SourcePlace PlaceOf(int index, int line = 0) =>
        places is null ? new(line, firstColumn + index) : new(line + places[index].Line, places[index].Column);

    /// <summary>A part of the text, without the white space at its end.</summary>
    public PlacedText Slice(int start, int end) => Between(start, Text.TrimmedEnd(start, end));

    public PlacedText Between(int start, int end) =>
        places is null
            ? new PlacedText(Text.Between(start, end), firstColumn + start)
            : new PlacedText(Text.Between(start, end), new ArraySegment<SourcePlace>(places, start, end - start + 1));

    /// <summary>The text with its rest, which stands some lines further down.</summary>
    public static PlacedText Join(IReadOnlyList<(PlacedText Text, int LinesDown)> pieces)
    {
        (PlacedText last, int lastLine) = pieces[pieces.Count - 1];
        IEnumerable<SourcePlace> all = pieces.SelectMany(static piece =>
            Enumerable.Range(0, piece.Text.Text.Length).Select(index => piece.Text.PlaceOf(index, piece.LinesDown))
        );
        string text = string.Concat(pieces.Select(static piece => piece.Text.Text));
        return new PlacedText(text, all.Append(last.PlaceOf(last.Text.Length, lastLine)));
    }

    /// <summary>The text of a passage that was read from this text, as if this were all of line 1.</summary>
    public PlacedText Within(Passage passage)
    {
        PlacedText whole = this;
        IEnumerable<int> indexes = Enumerable
            .Range(0, passage.Text.Length + 1)
            .Select(offset => Math.Min(passage.Locate(offset).Column - 1, whole.Text.Length));
        return new PlacedText(passage.Text, indexes.Select(index => whole.PlaceOf(index)));
    }

    /// <summary>The text with its backslash escapes undone. Unknown ones are kept.</summary>
    public PlacedText Unescape() => Text.Contains('\\') ? Rewrite(Unescaped).Cleaned() : this;

    /// <summary>What the characters at an index stand for, if anything, and how many they are.</summary>
    private static (char? Meant, int Length) Unescaped(string text, int at)
    {
        const int ShortLength = 2;
        const int HexDigits = 4;
        char kind = text[at] == '\\' ? text.At(at + 1) : '\0';
        if (kind == 'u' && at + ShortLength + HexDigits <= text.Length)
        {
            string digits = text.Substring(at + ShortLength, HexDigits);
            bool isHex = ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out ushort code);
            return isHex ? ((char)code, ShortLength + HexDigits) : (text[at], 1);
        }

        return kind switch
        {
            '"' or '\\' or '/' => (kind, ShortLength),
            'n' => ('\n', ShortLength),
            'r' => ('\r', ShortLength),
            't' => ('\t', ShortLength),
            _ => (text[at], 1),
        };
    }

    private static (char? Meant, int Length) WithoutCode(string text, int at)
    {
        int codeLength = Characters.ControlSequenceLength(new TextSlice(text).Skip(at));
        bool isDropped = codeLength > 0 || PrintableText.IsControl(text[at]);
        return isDropped ? (null, Math.Max(1, codeLength)) : (text[at], 1);
    }

    /// <summary>The text without terminal codes, and with plain spaces for those that do not break.</summary>
    private PlacedText Cleaned()
    {
        bool hasControl = PrintableText.HasControl(Text);
        if (!hasControl && Text.IndexOfAny(FixedSpaces) < 0)
        {
            return this;
        }

        PlacedText plain = hasControl ? Rewrite(WithoutCode) : this;
        string spaced = plain.Text.Replace(NoBreakSpace, ' ').Replace(NarrowNoBreakSpace, ' ');
        return plain.places is null ? new PlacedText(spaced, firstColumn) : new PlacedText(spaced, plain.places);
    }

    private PlacedText Rewrite(Func<string, int, (char? Meant, int Length)> read)
    {
        var text = new StringBuilder(Text.Length);
        var kept = new List<SourcePlace>(Text.Length + 1);
        int position = 0;
        while (position < Text.Length)
        {
            (char? meant, int length) = read(Text, position);
            if (meant is char character)
            {
                text.Append(character);
                kept.Add(PlaceOf(position));
            }

            position += length;
        }

        kept.Add(PlaceOf(Text.Length));
        return new PlacedText(text.ToString(), kept);
    }
}
