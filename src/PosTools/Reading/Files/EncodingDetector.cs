using PosTools.Text.Spelling;

namespace PosTools.Reading.Files;

/// <summary>Works out a file's encoding from its first bytes.</summary>
internal static class EncodingDetector
{
    private const string PdfSignature = "%PDF-";
    private const string EventLogSignature = "ElfFile\0";
    private const char Replacement = '\uFFFD';

    // Text may hold a few stray characters: one in so many bytes.
    private const int BytesForOneStrayZero = 1_000;
    private const int BytesForOneStrayControl = 50;
    private const int BytesForOneWideFault = 200;

    /// <summary>In fewer bytes than this, even one zero is no stray.</summary>
    private const int FewestBytesWithStrayZero = 32;

    // UTF-16 has a zero in at least one of so many bytes, and so many times more on one side than on the other.
    private const int BytesForOneUtf16Zero = 50;
    private const int Utf16Imbalance = 4;

    private const int Utf32Bytes = 4;

    private static Encoding Utf32BigEndian => new UTF32Encoding(bigEndian: true, byteOrderMark: false);

    /// <summary>The encoding that a byte-order mark names, and the mark's length; null and 0 without one.</summary>
    public static (Encoding? Encoding, int Length) ReadByteOrderMark(byte[] bytes, int count) =>
        (bytes[0], bytes[1], bytes[2], bytes[3]) switch
        {
            (0xFF, 0xFE, 0, 0) when count >= 4 => (Encoding.UTF32, 4),
            (0, 0, 0xFE, 0xFF) => (Utf32BigEndian, 4),
            (0xFF, 0xFE, _, _) => (Encoding.Unicode, 2),
            (0xFE, 0xFF, _, _) => (Encoding.BigEndianUnicode, 2),
            (0xEF, 0xBB, 0xBF, _) => (Encoding.UTF8, 3),
            _ => (null, 0),
        };

    /// <summary>Whether a block starts as a Windows .evtx file does.</summary>
    public static bool IsEventLog(byte[] block) =>
        Encoding.ASCII.GetString(block, 0, EventLogSignature.Length) == EventLogSignature;

    /// <summary>Gives the first encoding in which the bytes read as text, or null for a binary file.</summary>
    public static Encoding? Guess(byte[] bytes, int count)
    {
        if (count > PdfSignature.Length && Encoding.ASCII.GetString(bytes, 0, PdfSignature.Length) == PdfSignature)
        {
            return null;
        }

        int[] zerosByPlace = new int[Utf32Bytes];
        int zeros = 0;
        int controls = 0;
        for (int i = 0; i < count; i++)
        {
            if (bytes[i] == 0)
            {
                zerosByPlace[i % Utf32Bytes]++;
                zeros++;
            }

            if (IsControl((char)bytes[i]))
            {
                controls++;
            }
        }

        // A stray control character in a log does not make it binary.
        int allowedZeros = count < FewestBytesWithStrayZero ? 0 : 1 + (count / BytesForOneStrayZero);
        int allowedControls = 1 + (count / BytesForOneStrayControl);
        if (zeros <= allowedZeros && controls <= allowedControls)
        {
            return Encoding.UTF8;
        }

        Encoding? wide = GuessUtf32(zerosByPlace, count) ?? GuessUtf16(zerosByPlace, count);
        if (wide is null)
        {
            return null;
        }

        int faults = wide.GetString(bytes, 0, count).Count(static c => IsControl(c) || c == Replacement);
        return faults <= count / BytesForOneWideFault ? wide : null;
    }

    /// <summary>In UTF-32 a character's highest byte is always zero, and the next one mostly is.</summary>
    private static Encoding? GuessUtf32(int[] zerosByPlace, int count)
    {
        if (count < Utf32Bytes)
        {
            return null;
        }

        int wholeCharacters = count / Utf32Bytes;
        int startedCharacters = (count + Utf32Bytes - 1) / Utf32Bytes;
        int half = wholeCharacters / 2;
        if (zerosByPlace[3] == wholeCharacters && zerosByPlace[2] > half)
        {
            return Encoding.UTF32;
        }

        return zerosByPlace[0] == startedCharacters && zerosByPlace[1] > half ? Utf32BigEndian : null;
    }

    /// <summary>In UTF-16 the zeros are the high bytes of Latin letters and spaces.</summary>
    private static Encoding? GuessUtf16(int[] zerosByPlace, int count)
    {
        int even = zerosByPlace[0] + zerosByPlace[2];
        int odd = zerosByPlace[1] + zerosByPlace[3];
        int fewest = count / BytesForOneUtf16Zero;
        if (odd > Utf16Imbalance * even && odd > fewest)
        {
            return Encoding.Unicode;
        }

        return even > Utf16Imbalance * odd && even > fewest ? Encoding.BigEndianUnicode : null;
    }

    private static bool IsControl(char c) =>
        c < ' ' && c is not ('\t' or '\n' or '\v' or '\f' or '\r' or Characters.Escape);
}
