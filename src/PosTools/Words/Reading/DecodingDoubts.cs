namespace PosTools.Words.Reading;

/// <summary>Watches decoded text for signs that the file, or a part of it, is in another encoding.</summary>
internal sealed class DecodingDoubts(Encoding encoding)
{
    /// <summary>Western languages put accented letters among plain ones; whole words of them mean another script.</summary>
    private const int ForeignRun = 4;

    /// <summary>About one Chinese character in five is two printable bytes, so this many in a row are no Chinese.</summary>
    private const int NarrowRun = 12;

    /// <summary>UTF-16 read as 8-bit text has a NUL for every other character.</summary>
    private const int WideRun = 8;

    private readonly bool isUtf16 = encoding.CodePage is 1200 or 1201;
    private long nonAsciiCharacters;
    private bool looksForeign;
    private bool hasNarrowPart;
    private bool hasWidePart;

    public void Watch(char[] text, int count, bool isAscii)
    {
        for (int i = Array.IndexOf(text, '\0', 0, count), wide = 0; i >= 0 && i < count; i++)
        {
            wide = i > 0 && (text[i] == '\0') != (text[i - 1] == '\0') ? wide + 1 : 0;
            hasWidePart |= wide >= WideRun;
        }

        for (int i = 0, foreign = 0, narrow = 0; !isAscii && i < count; i++)
        {
            char c = text[i];
            nonAsciiCharacters += c > 127 ? 1 : 0;
            foreign = c > 127 && c != '\u00A0' ? foreign + 1 : 0;
            narrow = isUtf16 && CouldBeTwoBytesOfText(c) && (i == 0 || c != text[i - 1]) ? narrow + 1 : 0;

            // Hardly any Western text has these signs, but double-byte code pages are full of them.
            looksForeign |= foreign >= ForeignRun || (foreign >= 2 && c is '¤' or '¦' or '¨' or '¬' or '¯' or '¸');
            hasNarrowPart |= narrow >= NarrowRun;
        }
    }

    /// <summary>What to warn of once the file is read, if anything.</summary>
    /// <param name="path">The file.</param>
    /// <param name="bytesReplaced">How many bytes were not UTF-8.</param>
    public string? Warning(string path, long bytesReplaced) =>
        hasNarrowPart || hasWidePart
            ? $"'{path}' seems to mix UTF-16 with 8-bit text, as > and Add-Content do in Windows PowerShell, so part of it was misread. Save it in one encoding."
        : bytesReplaced > 0 && nonAsciiCharacters > bytesReplaced
            ? Invariant(
                $"'{path}' mixes UTF-8 with {bytesReplaced} other byte(s), which were read as Windows-1252. Name its encoding if that is wrong."
            )
        : bytesReplaced > 0 && looksForeign
            ? $"'{path}' was read as Windows-1252, but looks like another code page. Name its encoding."
        : null;

    /// <summary>Kana, and the boxes and shapes that draw tables, are also two printable bytes, but do come in runs.</summary>
    private static bool CouldBeTwoBytesOfText(char c) =>
        (c >> 8) is >= ' ' and <= '~' and not (0x25 or 0x30) && (c & 0xFF) is >= ' ' and <= '~';
}
