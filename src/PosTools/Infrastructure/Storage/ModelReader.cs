using System.Diagnostics.CodeAnalysis;

namespace PosTools.Infrastructure.Storage;

/// <summary>
/// Reads a model's values and trusts none: each size is checked against the bytes that remain before anything is
/// allocated.
/// </summary>
internal sealed class ModelReader(Stream stream, string name)
{
    private const float WeightLimit = 1e9f;
    private const long AnyLength = -1;

    private readonly byte[] block = new byte[32_768];
    private long remaining = stream.Length - stream.Position;

    public string Name => name;

    public string Kind { get; set; } = string.Empty;

    public int Number(int below = int.MaxValue)
    {
        long value = 0;
        for (int index = 0; ; index++)
        {
            Require(index < NumberGroups.Most && remaining > 0, "a number is unfinished");
            int group = stream.ReadByte();
            remaining--;
            value |= (long)(group & NumberGroups.ValueMask) << (index * NumberGroups.Bits);
            if (group < NumberGroups.MoreFollow)
            {
                Require(value < below, "a number is out of range");
                return (int)value;
            }
        }
    }

    public bool Flag() => Number(below: 2) == 1;

    public double Real()
    {
        Require(remaining >= sizeof(double), "a number is unfinished");
        Fill(block, sizeof(double));
        double value = BitConverter.ToDouble(block, 0);
        Require(!double.IsNaN(value), "a value is not a number");
        return value;
    }

    public string Text()
    {
        int length = Size(itemBytes: 1);
        byte[] bytes = length <= block.Length ? block : new byte[length];
        Fill(bytes, length);
        return Encoding.UTF8.GetString(bytes, 0, length);
    }

    public string[] Texts() => [.. List(Text)];

    public List<T> List<T>(Func<T> read)
    {
        var items = new List<T>();
        for (int count = Size(itemBytes: 1); count > 0; count--)
        {
            items.Add(read());
        }

        return items;
    }

    public T[] Array<T>(long expectedLength = AnyLength)
        where T : unmanaged
    {
        int itemBytes = Buffer.ByteLength(new T[1]);
        int length = Size(itemBytes);
        Require(expectedLength < 0 || length == expectedLength, "an array has the wrong length");
        var values = new T[length];
        int totalBytes = length * itemBytes;
        int done = 0;
        while (done < totalBytes)
        {
            int count = Math.Min(block.Length, totalBytes - done);
            Fill(block, count);
            Buffer.BlockCopy(block, 0, values, done, count);
            done += count;
        }

        return values;
    }

    /// <summary>Weights, each finite and small enough that sums of them stay finite.</summary>
    public float[] Weights(long expectedLength)
    {
        float[] values = Array<float>(expectedLength);
        foreach (float value in values)
        {
            Require(Math.Abs(value) < WeightLimit, "a weight is out of range");
        }

        return values;
    }

    public void End() => Require(remaining == 0, "bytes follow the model");

    public void Require([DoesNotReturnIf(false)] bool condition, string fault)
    {
        if (!condition)
        {
            throw new PosToolsException(Invariant($"'{name}' is damaged: {fault}, at byte {stream.Position}."));
        }
    }

    /// <summary>The stream is in memory, so one read gives all that is asked for.</summary>
    private void Fill(byte[] buffer, int count)
    {
        int read = stream.Read(buffer, 0, count);
        remaining -= read;
    }

    /// <summary>Reads a count of items, each of which takes at least <paramref name="itemBytes"/>.</summary>
    private int Size(int itemBytes)
    {
        int count = Number();
        Require((long)count * itemBytes <= remaining, "a size is larger than the file");
        return count;
    }
}
