namespace PosTools.Reading.Input;

/// <summary>Opens a file whose bytes may be packed with gzip, whatever it is called.</summary>
internal static class PackedFile
{
    private static bool IsGzip(byte[] start) => start is [0x1F, 0x8B, ..];

    public static DocumentInput ToInput(string? path, Func<Stream> open, PassageOptions options)
    {
        var input = new DocumentInput(path, open, options);
        if (!IsGzip(ReadStart(input, count: 2)))
        {
            return input;
        }

        var unpacked = new DocumentInput(path, () => new GunzipStream(open(), input), options);
        return IsGzip(ReadStart(unpacked, count: 2))
            ? throw input.Fault("is packed with gzip more than once. Unpack it first.")
            : unpacked;
    }

    public static byte[] ReadStart(DocumentInput input, int count)
    {
        using Stream stream = input.Open();
        return new BinaryReader(stream).ReadBytes(count);
    }
}
