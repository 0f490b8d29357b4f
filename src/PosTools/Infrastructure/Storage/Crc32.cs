namespace PosTools.Infrastructure.Storage;

/// <summary>
/// The CRC-32 of zip and PNG. The framework's lives in a package, which the library may not reference.
/// </summary>
internal static class Crc32
{
    private const uint ReversedPolynomial = 0xEDB88320;
    private const int BitsInByte = 8;

    /// <summary>The remainder of each byte value.</summary>
    private static readonly uint[] Table = MakeTable();

    /// <summary>The checksum of some bytes, which may go on from the checksum of those before them.</summary>
    public static uint Of(byte[] bytes, int start, int count, uint before = 0)
    {
        uint crc = ~before;
        for (int i = start; i < start + count; i++)
        {
            crc = Table[(byte)(crc ^ bytes[i])] ^ (crc >> BitsInByte);
        }

        return ~crc;
    }

    private static uint[] MakeTable()
    {
        uint[] table = new uint[byte.MaxValue + 1];
        for (uint value = 0; value < table.Length; value++)
        {
            uint remainder = value;
            for (int bit = 0; bit < BitsInByte; bit++)
            {
                bool isOdd = (remainder & 1) == 1;
                remainder >>= 1;
                if (isOdd)
                {
                    remainder ^= ReversedPolynomial;
                }
            }

            table[value] = remainder;
        }

        return table;
    }
}
