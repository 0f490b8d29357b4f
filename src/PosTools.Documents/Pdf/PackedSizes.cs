namespace PosTools.Documents.Pdf;

/// <summary>How large the data under PDF's older compressions is, found without unpacking it.</summary>
internal static class PackedSizes
{
    public static long OfRunLength(ReadOnlySpan<byte> packed)
    {
        const int End = 128;
        const int RepeatBase = 257;
        long size = 0;
        int i = 0;
        while (i < packed.Length && packed[i] != End)
        {
            bool isLiteral = packed[i] < End;
            int length = isLiteral ? packed[i] + 1 : RepeatBase - packed[i];
            size += length;
            i += 1 + (isLiteral ? length : 1);
        }

        return size;
    }

    /// <summary>Decodes LZW, keeping only the length of each entry of its table.</summary>
    public static long OfLzw(ReadOnlySpan<byte> packed)
    {
        const int Clear = 256;
        const int End = 257;
        const int WidestCode = 12;
        const int BitsInByte = 8;
        List<int> lengths = [.. Enumerable.Repeat(1, End + 1)];
        long size = 0;
        int previousLength = 0;
        int bits = 0;
        int bitCount = 0;
        foreach (byte value in packed)
        {
            bits = (bits << BitsInByte) | value;
            bitCount += BitsInByte;
            int width = Math.Min(int.Log2(lengths.Count + 1) + 1, WidestCode);
            if (bitCount < width)
            {
                continue;
            }

            bitCount -= width;
            int code = (bits >> bitCount) & ((1 << width) - 1);
            if (code == End)
            {
                break;
            }

            if (code == Clear)
            {
                lengths.RemoveRange(End + 1, lengths.Count - End - 1);
                previousLength = 0;
                continue;
            }

            if (previousLength > 0 && lengths.Count < 1 << WidestCode)
            {
                lengths.Add(previousLength + 1);
            }

            previousLength = lengths[Math.Min(code, lengths.Count - 1)];
            size += previousLength;
        }

        return size;
    }
}
