using PosTools.Words.Spelling;

namespace PosTools.Words.Reading;

/// <summary>Works out a file's encoding from its first bytes.</summary>
internal static class EncodingDetector
{
    private static Encoding Utf32BigEndian => new UTF32Encoding(bigEndian: true, byteOrderMark: false);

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

    /// <summary>Gives the first encoding in which the bytes read as text, or null for a binary file.</summary>
    public static Encoding? Guess(byte[] bytes, int count)
    {
        int[] zeros = new int[4];
        int controls = 0;
        for (int i = 0; i < count; i++)
        {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
            controls += IsControl((char)bytes[i]) ? 1 : 0;
        }

        if (count > 5 && Encoding.ASCII.GetString(bytes, 0, 5) == "%PDF-")
        {
            return null;
        }

        // A stray control character in a log does not make it binary.
        int allZeros = zeros[0] + zeros[1] + zeros[2] + zeros[3];
        if (allZeros <= (count < 32 ? 0 : 1 + (count / 1000)) && controls <= 1 + (count / 50))
        {
            return Encoding.UTF8;
        }

        // Wide encodings put their zero bytes in fixed places.
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        Encoding? wide =
            count >= 4 && zeros[3] == count / 4 && zeros[2] > count / 8 ? Encoding.UTF32
            : count >= 4 && zeros[0] == (count + 3) / 4 && zeros[1] > count / 8 ? Utf32BigEndian
            : odd > 4 * even && odd > count / 50 ? Encoding.Unicode
            : even > 4 * odd && even > count / 50 ? Encoding.BigEndianUnicode
            : null;
        return
            wide is not null
            && wide.GetString(bytes, 0, count).Count(static c => IsControl(c) || c == '\uFFFD') <= count / 200
            ? wide
            : null;
    }

    private static bool IsControl(char c) =>
        c < ' ' && c is not ('\t' or '\n' or '\v' or '\f' or '\r' or Characters.Escape);
}
