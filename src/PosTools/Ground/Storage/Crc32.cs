namespace PosTools.Ground.Storage;

/// <summary>The CRC-32 of zip and PNG. The framework's lives in a package, which the library may not reference.</summary>
internal static class Crc32
{
    private static readonly uint[] Table =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(static value =>
                Enumerable.Range(0, 8).Aggregate((uint)value, static (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320))
            ),
    ];

    public static uint Of(byte[] bytes, int start, int count)
    {
        uint crc = uint.MaxValue;
        for (int i = start; i < start + count; i++)
        {
            crc = Table[(byte)(crc ^ bytes[i])] ^ (crc >> 8);
        }

        return ~crc;
    }
}
