namespace PosTools.Neural.Storage;

/// <summary>A matrix of 8-bit weights, with a scale for each block of a row.</summary>
internal sealed record QuantizedMatrix(int Rows, int Columns, byte[] Bytes, float[] Scales)
{
    /// <summary>The byte that stands for zero.</summary>
    private const int Zero = 128;
    private const int FullScale = 127;

    /// <summary>Keeps a block of zeros from dividing by zero.</summary>
    private const float LeastScale = 1e-12f;

    public int Block => BlockOf(Columns);

    /// <summary>The longest usual block that divides a row; failing that, the whole row.</summary>
    public static int BlockOf(int columns) =>
        columns switch
        {
            _ when columns % 128 == 0 => 128,
            _ when columns % 64 == 0 => 64,
            _ when columns % 32 == 0 => 32,
            _ => columns,
        };

    public static QuantizedMatrix Of(float[] values, int rows)
    {
        int columns = values.Length / rows;
        int block = BlockOf(columns);
        byte[] bytes = new byte[values.Length];
        float[] scales = new float[values.Length / block];
        for (int start = 0; start < values.Length; start += block)
        {
            float largest = values.Skip(start).Take(block).Max(Math.Abs);
            float scale = Math.Max(LeastScale, largest / FullScale);
            scales[start / block] = scale;
            for (int i = start; i < start + block; i++)
            {
                bytes[i] = (byte)(Zero + MathF.Round(values[i] / scale));
            }
        }

        return new QuantizedMatrix(rows, columns, bytes, scales);
    }

    /// <summary>Adds one row, as an embedding lookup does.</summary>
    public void AddRow(int row, Span<float> sum)
    {
        int block = Block;
        for (int column = 0; column < Columns; column += block)
        {
            int start = (row * Columns) + column;
            float scale = Scales[start / block];
            ReadOnlySpan<byte> bytes = Bytes.AsSpan(start, block);
            for (int i = 0; i < block; i++)
            {
                sum[column + i] += (bytes[i] - Zero) * scale;
            }
        }
    }

    public float[] ToFloats()
    {
        float[] values = new float[Bytes.Length];
        for (int row = 0; row < Rows; row++)
        {
            AddRow(row, values.AsSpan(row * Columns));
        }

        return values;
    }
}
