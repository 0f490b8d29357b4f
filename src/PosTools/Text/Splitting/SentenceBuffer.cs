using System.Runtime.CompilerServices;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;

namespace PosTools.Text.Splitting;

/// <summary>One sentence on its way through the pipeline. Buffers are reused, so a word costs no allocation.</summary>
internal sealed class SentenceBuffer
{
    private string[]? forms;

    /// <summary>The words, with one space wherever the input had white space.</summary>
    public char[] Chars { get; private set; } = new char[128];

    public int CharCount { get; private set; }

    public WordPlace[] Places { get; private set; } = new WordPlace[32];

    public int Count { get; private set; }

    /// <summary>The sentence's number in its document, from 1.</summary>
    public int Number { get; set; } = 1;

    public string? Path { get; set; }

    /// <summary>The object whose property is being tagged, if any.</summary>
    public object? Source { get; set; }

    /// <summary>Whether any word <see cref="WordPlace.IsName"/>.</summary>
    public bool HasNames { get; private set; }

    /// <summary>The tokens that stand for several words, each with the index of its first; null for none.</summary>
    public List<(string Form, int First, int Count)>? Multiwords { get; private set; }

    /// <summary>The words as taggers see them: see <see cref="WordForm.Normalize"/>.</summary>
    public string[] Forms
    {
        get
        {
            if (forms is null)
            {
                forms = new string[Count];
                for (int i = 0; i < Count; i++)
                {
                    forms[i] = WordForm.Normalize(this[i].ToString());
                }
            }

            return forms;
        }
    }

    public TextSlice this[int index] => new(Chars, Places[index].Start, Places[index].Length);

    /// <summary>A sentence of words that are already split, placed as if spaces joined them on one line.</summary>
    public static SentenceBuffer Of(IEnumerable<string> words)
    {
        var sentence = new SentenceBuffer();
        foreach (string word in words)
        {
            sentence.MarkSpace();
            int offset = sentence.Count == 0 ? 0 : sentence.CharCount + 1;
            sentence.Add(new TextSlice(word), line: 1, column: offset + 1, offset);
        }

        return sentence;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TextSlice word, int line, int column, int offset)
    {
        if (Count == Places.Length || CharCount + word.Length >= Chars.Length)
        {
            Grow(word.Length);
        }

        char[] chars = Chars;
        int start = CharCount;
        if (Count > 0 && Places[Count - 1].SpaceAfter)
        {
            chars[start] = ' ';
            start++;
        }

        char[] source = word.Array;
        for (int i = 0; i < word.Length; i++)
        {
            chars[start + i] = source[word.Start + i];
        }

        Places[Count] = new WordPlace
        {
            Start = start,
            Length = word.Length,
            Line = line,
            Column = column,
            Offset = offset,
        };
        Count++;
        CharCount = start + word.Length;
    }

    /// <summary>Adds the other sentence's words from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public void AddFrom(SentenceBuffer other, int first, int end)
    {
        for (int word = first; word < end; word++)
        {
            WordPlace place = other.Places[word];
            Add(other[word], place.Line, place.Column, place.Offset);
            Places[Count - 1] = place with { Start = Places[Count - 1].Start };
            HasNames |= place.IsName;
        }
    }

    /// <summary>Adds some of the other's characters, which start in its given word, as one word.</summary>
    public void AddPart(SentenceBuffer other, int word, int start, int end)
    {
        WordPlace place = other.Places[word];
        int skipped = start - place.Start;
        int offset = (int)Math.Min((long)place.Offset + skipped, int.MaxValue);
        Add(new TextSlice(other.Chars, start, end - start), place.Line, place.Column + skipped, offset);

        bool endsText = end == other.CharCount;
        Places[Count - 1].SpaceAfter = endsText ? other.Places[other.Count - 1].SpaceAfter : other.Chars[end] == ' ';
        if (place.IsName)
        {
            MarkName();
        }
    }

    /// <summary>
    /// Adds the words that the other's word stands for. If they spell it, each has its own place, and otherwise that of
    /// the whole.
    /// </summary>
    public void AddMultiword(SentenceBuffer other, int word, string[] words)
    {
        WordPlace place = other.Places[word];
        string form = other[word].ToString();
        bool isSpelled = string.Concat(words) == form;
        (Multiwords ??= []).Add((form, Count, words.Length));
        int skipped = 0;
        foreach (string part in words)
        {
            int offset = (int)Math.Min((long)place.Offset + skipped, int.MaxValue);
            Add(new TextSlice(part), place.Line, place.Column + skipped, offset);
            skipped += isSpelled ? part.Length : 0;
        }

        Places[Count - 1].SpaceAfter = place.SpaceAfter;
    }

    /// <summary>Notes that white space follows the last word.</summary>
    public void MarkSpace()
    {
        if (Count > 0)
        {
            Places[Count - 1].SpaceAfter = true;
        }
    }

    /// <summary>Notes that the last word is a name.</summary>
    public void MarkName()
    {
        Places[Count - 1].IsName = true;
        HasNames = true;
    }

    /// <summary>Gives each word the line and column that it has in its passage's file.</summary>
    public void Relocate(SourceMap map)
    {
        for (int i = 0; i < Count; i++)
        {
            SourcePlace place = map.Locate(Places[i].Offset);
            Places[i].Line = place.Line;
            Places[i].Column = place.Column;
        }
    }

    /// <summary>Makes the last word's last character a word of its own.</summary>
    public void DetachPeriod()
    {
        DetachLastCharacter(Count - 1);
        Places[Count - 1].Role = WordRole.Terminator;
    }

    /// <summary>Makes a word's last character a word of its own.</summary>
    public void DetachLastCharacter(int index)
    {
        Grow(wordLength: 0);
        Array.Copy(Places, index, Places, index + 1, Count - index);
        Count++;

        ref WordPlace word = ref Places[index];
        word.Length--;
        Places[index + 1] = word with
        {
            Start = word.Start + word.Length,
            Length = 1,
            Column = word.Column + word.Length,
            Offset = (int)Math.Min((long)word.Offset + word.Length, int.MaxValue),
        };
        word.SpaceAfter = false;
        word.Role = WordRole.Plain;
        word.RulesEndHere = false;
    }

    /// <summary>The characters from one word's start to another's end.</summary>
    public TextSlice Span(int first, int last) =>
        new(Chars, Places[first].Start, Places[last].Start + Places[last].Length - Places[first].Start);

    /// <summary>Makes one word of several that have no space between them.</summary>
    public void Join(int first, int last)
    {
        ref WordPlace word = ref Places[first];
        word.Length = Span(first, last).Length;
        word.SpaceAfter = Places[last].SpaceAfter;
        word.Role = Places[last].Role;
        word.RulesEndHere = Places[last].RulesEndHere;
        Array.Copy(Places, last + 1, Places, first + 1, Count - last - 1);
        Count -= last - first;
    }

    public void Clear()
    {
        Count = 0;
        CharCount = 0;
        HasNames = false;
        Multiwords = null;
        forms = null;
        Source = null;
    }

    public override string ToString() => new(Chars, 0, CharCount);

    private void Grow(int wordLength)
    {
        if (Count == Places.Length)
        {
            WordPlace[] places = Places;
            Array.Resize(ref places, Count * 2);
            Places = places;
        }

        if (CharCount + wordLength >= Chars.Length)
        {
            char[] chars = Chars;
            Array.Resize(ref chars, 2 * (CharCount + wordLength + 1));
            Chars = chars;
        }
    }
}
