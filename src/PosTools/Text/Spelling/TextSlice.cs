using System.Runtime.CompilerServices;

namespace PosTools.Text.Spelling;

/// <summary>
/// A run of characters in an array. It stands in for <c>ReadOnlySpan</c>, which netstandard2.0 lacks.
/// </summary>
internal readonly struct TextSlice(char[] array, int start, int length)
{
    public TextSlice(string text)
        : this(text.ToCharArray(), 0, text.Length) { }

    public char[] Array { get; } = array;

    public int Start { get; } = start;

    public int Length { get; } = length;

    public char Last => this[Length - 1];

    /// <summary>Gives NUL outside the slice, so that rules can look around without bounds checks.</summary>
    public char this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index < (uint)Length ? Array[Start + index] : '\0';
    }

    public TextSlice Take(int count) => new(Array, Start, count);

    public TextSlice Skip(int count) => new(Array, Start + count, Length - count);

    public TextSlice Between(int from, int to) => new(Array, Start + from, to - from);

    public int IndexOf(char wanted, int from = 0)
    {
        for (int i = from; i < Length; i++)
        {
            if (Array[Start + i] == wanted)
            {
                return i;
            }
        }

        return -1;
    }

    public bool Contains(char wanted) => IndexOf(wanted) >= 0;

    public int Count(char wanted)
    {
        int count = 0;
        for (int i = 0; i < Length; i++)
        {
            count += Array[Start + i] == wanted ? 1 : 0;
        }

        return count;
    }

    /// <summary>The first index at or after <paramref name="from"/> whose character fails the test.</summary>
    public int SkipWhile(int from, Func<char, bool> test)
    {
        while (from < Length && test(Array[Start + from]))
        {
            from++;
        }

        return from;
    }

    public bool All(Func<char, bool> test) => SkipWhile(0, test) == Length;

    public bool Any(Func<char, bool> test)
    {
        for (int i = 0; i < Length; i++)
        {
            if (test(Array[Start + i]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Compares with lower-case ASCII text, ignoring this slice's letter case.</summary>
    public bool StartsWith(string lowerCase)
    {
        for (int i = 0; i < lowerCase.Length; i++)
        {
            if (Characters.ToLowerAscii(this[i]) != lowerCase[i])
            {
                return false;
            }
        }

        return true;
    }

    public bool EndsWith(string lowerCase) =>
        Length >= lowerCase.Length && Skip(Length - lowerCase.Length).StartsWith(lowerCase);

    public bool Is(string lowerCase) => Length == lowerCase.Length && StartsWith(lowerCase);

    public override string ToString() => new(Array, Start, Length);
}
