using PosTools.Text.Spelling;

namespace PosTools.Reading.Files;

/// <summary>Watches decoded text for signs that the file, or a part of it, is in another encoding.</summary>
internal sealed class DecodingDoubts(Encoding encoding)
{
    /// <summary>
    /// Western languages put accented letters among plain ones; whole words of them mean another script.
    /// </summary>
    private const int ForeignRun = 4;

    /// <summary>
    /// About one Chinese character in five is two printable bytes, so this many in a row are no Chinese.
    /// </summary>
    private const int NarrowRun = 12;

    /// <summary>UTF-16 read as 8-bit text has a NUL for every other character.</summary>
    private const int WideRun = 8;

    private const int Utf16CodePage = 1200;
    private const int Utf16BigEndianCodePage = 1201;

    private readonly bool isUtf16 = encoding.CodePage is Utf16CodePage or Utf16BigEndianCodePage;
    private long nonAsciiCharacters;
    private bool looksForeign;
    private bool hasNarrowPart;
    private bool hasWidePart;

    /// <summary>Looks for UTF-16 that was read as 8-bit text. Any block can hold some.</summary>
    public void WatchNuls(char[] text, int count)
    {
        int firstNul = Array.IndexOf(text, '\0', 0, count);
        if (firstNul < 0)
        {
            return;
        }

        int wide = 0;
        for (int i = firstNul; i < count; i++)
        {
            bool alternates = i > 0 && (text[i] == '\0') != (text[i - 1] == '\0');
            wide = alternates ? wide + 1 : 0;
            hasWidePart |= wide >= WideRun;
        }
    }

    /// <summary>Looks for another code page, and for 8-bit text read as UTF-16. An ASCII block has neither.</summary>
    public void WatchNonAscii(char[] text, int count)
    {
        int foreign = 0;
        int narrow = 0;
        for (int i = 0; i < count; i++)
        {
            char c = text[i];
            bool isNonAscii = c > Characters.LastAscii;
            nonAsciiCharacters += isNonAscii ? 1 : 0;
            foreign = isNonAscii && c != Characters.NoBreakSpace ? foreign + 1 : 0;

            // Hardly any Western text has these signs, but double-byte code pages are full of them.
            bool endsDoubleByte = foreign >= 2 && c is '¤' or '¦' or '¨' or '¬' or '¯' or '¸';
            looksForeign |= foreign >= ForeignRun || endsDoubleByte;

            bool looksNarrow = isUtf16 && CouldBeTwoBytesOfText(c) && (i == 0 || c != text[i - 1]);
            narrow = looksNarrow ? narrow + 1 : 0;
            hasNarrowPart |= narrow >= NarrowRun;
        }
    }

    /// <summary>What to warn of once the file is read, if anything.</summary>
    /// <param name="path">The file.</param>
    /// <param name="bytesReplaced">How many bytes were not UTF-8.</param>
    public string? Warning(string path, long bytesReplaced)
    {
        if (hasNarrowPart || hasWidePart)
        {
            return $"'{path}' seems to mix UTF-16 with 8-bit text, as > and Add-Content do in Windows PowerShell, "
                + "so part of it was misread. Save it in one encoding.";
        }

        if (bytesReplaced == 0)
        {
            return null;
        }

        if (nonAsciiCharacters > bytesReplaced)
        {
            return Invariant($"'{path}' mixes UTF-8 with {bytesReplaced} other byte(s), ")
                + "which were read as Windows-1252. Name its encoding if that is wrong.";
        }

        return looksForeign
            ? $"'{path}' was read as Windows-1252, but looks like another code page. Name its encoding."
            : null;
    }

    /// <summary>
    /// Kana, and the boxes and shapes that draw tables, are also two printable bytes, but do come in runs.
    /// </summary>
    private static bool CouldBeTwoBytesOfText(char c)
    {
        const int BoxesAndShapes = 0x25;
        const int Kana = 0x30;
        int high = c >> 8;
        int low = c & 0xFF;
        return high is >= ' ' and <= '~' and not (BoxesAndShapes or Kana) && low is >= ' ' and <= '~';
    }
}
