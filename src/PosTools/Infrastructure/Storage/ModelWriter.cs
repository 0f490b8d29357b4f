namespace PosTools.Infrastructure.Storage;

/// <summary>Writes the values that <see cref="ModelReader"/> reads.</summary>
internal sealed class ModelWriter
{
    private readonly List<byte> bytes = [];

    /// <summary>A whole number from 0 up, in groups of seven bits.</summary>
    public void Number(int value)
    {
        uint rest = checked((uint)value);
        while (rest > NumberGroups.ValueMask)
        {
            bytes.Add((byte)(rest | NumberGroups.MoreFollow));
            rest >>= NumberGroups.Bits;
        }

        bytes.Add((byte)rest);
    }

    public void Flag(bool value) => Number(value ? 1 : 0);

    public void Real(double value) => Raw(BitConverter.GetBytes(value));

    public void Text(string value) => Array(Encoding.UTF8.GetBytes(value));

    public void Texts(IReadOnlyCollection<string> values) => List(values, Text);

    public void List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Number(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    /// <summary>A flat array of primitives, which loads with one copy.</summary>
    public void Array<T>(T[] values)
        where T : unmanaged
    {
        byte[] block = new byte[Buffer.ByteLength(values)];
        Buffer.BlockCopy(values, 0, block, 0, block.Length);
        Number(values.Length);
        Raw(block);
    }

    public void Raw(byte[] block) => bytes.AddRange(block);

    public byte[] ToArray() => [.. bytes];
}
