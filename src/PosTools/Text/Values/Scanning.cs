using System.Runtime.CompilerServices;
using PosTools.Text.Spelling;

namespace PosTools.Text.Values;

/// <summary>Small steps along a line, which are safe at its end.</summary>
internal static class Scanning
{
    /// <summary>The character at an index, or NUL outside the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char At(this string line, int index) => (uint)index < (uint)line.Length ? line[index] : '\0';

    public static bool HasAt(this string line, int index, string text) =>
        index <= line.Length && string.CompareOrdinal(line, index, text, 0, text.Length) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipSpaces(this string line, int index)
    {
        while (line.At(index) == ' ')
        {
            index++;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipWhiteSpace(this string line, int index)
    {
        while (char.IsWhiteSpace(line.At(index)))
        {
            index++;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipDigits(this string line, int index)
    {
        while (Characters.IsDigit(line.At(index)))
        {
            index++;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipLetters(this string line, int index)
    {
        while (Characters.IsAsciiLetter(line.At(index)))
        {
            index++;
        }

        return index;
    }

    public static int SkipWhile(this string line, int index, Func<char, bool> test)
    {
        while (index < line.Length && test(line[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Where a part of the line ends without its trailing white space.</summary>
    public static int TrimmedEnd(this string line, int start, int end)
    {
        while (end > start && char.IsWhiteSpace(line[end - 1]))
        {
            end--;
        }

        return end;
    }

    /// <summary>
    /// The index of the quotation mark that closes a string with backslash escapes, or the line's end.
    /// </summary>
    public static int QuoteEnd(this string line, int index)
    {
        while (index < line.Length && line[index] != '"')
        {
            index += line[index] == '\\' ? 2 : 1;
        }

        return Math.Min(index, line.Length);
    }

    public static string Between(this string line, int start, int end) => line.Substring(start, end - start);
}
