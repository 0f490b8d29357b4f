namespace PosTools.Documents.Word;

/// <summary>CRC-32, a byte at a time.</summary>
internal static class ZipChecksum
{
    private const uint Polynomial = 0xEDB88320;
    private const int BitsInByte = 8;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 1 << BitsInByte).Select(Remainder)];

    public static uint Update(uint checksum, ReadOnlySpan<byte> bytes)
    {
        uint state = ~checksum;
        foreach (byte value in bytes)
        {
            state = Remainders[(byte)(state ^ value)] ^ (state >> BitsInByte);
        }

        return ~state;
    }

    private static uint Remainder(int value)
    {
        uint remainder = (uint)value;
        for (int bit = 0; bit < BitsInByte; bit++)
        {
            remainder = (remainder & 1) == 0 ? remainder >> 1 : (remainder >> 1) ^ Polynomial;
        }

        return remainder;
    }
}
