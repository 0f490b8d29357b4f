using PosTools.Text.Spelling;

namespace PosTools.Text.Passages;

/// <summary>Drops what a terminal would obey and not show: colour codes, titles, bells and the like.</summary>
internal static class PrintableText
{
#if NET
    private const int LastControl = 0x9F;

    private static readonly System.Buffers.SearchValues<char> Controls = System.Buffers.SearchValues.Create([
        .. Enumerable.Range(0, LastControl + 1).Select(static code => (char)code).Where(IsControl),
    ]);
#endif

    /// <summary>The passage itself if it has none. Every other character keeps its place in the file.</summary>
    public static Passage Of(Passage passage)
    {
        string text = passage.Text;
        if (!HasControl(text))
        {
            return passage;
        }

        List<int> kept = KeptIndexes(text);
        string plain = new([.. kept.Select(index => text[index])]);
        Passage printable = passage.WithText(plain, kept.Append(text.Length).Select(passage.Locate));

        int IndexNow(int before)
        {
            int found = kept.BinarySearch(before);
            return found >= 0 ? found : ~found;
        }

        IEnumerable<TextRange> names = passage.Names.Select(name => new TextRange(
            IndexNow(name.Start),
            IndexNow(name.End) - IndexNow(name.Start)
        ));
        printable.Names = [.. names.Where(static name => name.Length > 0)];
        return printable;
    }

    public static bool IsControl(char c) => char.IsControl(c) && !char.IsWhiteSpace(c);

#if NET
    /// <summary>This is asked of every line of a log.</summary>
    public static bool HasControl(string text) => text.AsSpan().ContainsAny(Controls);
#else
    public static bool HasControl(string text)
    {
        foreach (char c in text)
        {
            if (IsControl(c))
            {
                return true;
            }
        }

        return false;
    }
#endif

    /// <summary>No white space is left at the ends, or doubled where a code stood between two spaces.</summary>
    private static List<int> KeptIndexes(string text)
    {
        var whole = new TextSlice(text);
        var kept = new List<int>(text.Length);
        int at = 0;
        while (at < text.Length)
        {
            int codeLength = Characters.ControlSequenceLength(whole.Skip(at));
            int last = kept.Count == 0 ? -1 : kept[kept.Count - 1];
            bool isSpareSpace = text[at] == ' ' && last != at - 1 && (last < 0 || text[last] == ' ');
            if (codeLength == 0 && !IsControl(text[at]) && !isSpareSpace)
            {
                kept.Add(at);
            }

            at += Math.Max(1, codeLength);
        }

        int length = kept.FindLastIndex(index => !char.IsWhiteSpace(text[index])) + 1;
        return kept.GetRange(0, length);
    }
}
