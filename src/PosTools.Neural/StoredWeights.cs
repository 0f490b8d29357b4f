using PosTools.Ground.Storage;

namespace PosTools.Neural;

/// <summary>A matrix of 8-bit weights, with a scale for each block of a row. A byte of 128 is zero.</summary>
internal sealed record QuantizedMatrix(int Rows, int Columns, byte[] Bytes, float[] Scales)
{
    public int Block => BlockOf(Columns);

    public static int BlockOf(int columns) =>
        columns % 128 == 0 ? 128
        : columns % 64 == 0 ? 64
        : columns % 32 == 0 ? 32
        : columns;

    public static QuantizedMatrix Of(float[] values, int rows)
    {
        int columns = values.Length / rows,
            block = BlockOf(columns);
        var matrix = new QuantizedMatrix(rows, columns, new byte[values.Length], new float[values.Length / block]);
        for (int start = 0; start < values.Length; start += block)
        {
            float scale = matrix.Scales[start / block] = Math.Max(
                1e-12f,
                values.Skip(start).Take(block).Max(Math.Abs) / 127
            );
            for (int i = start; i < start + block; i++)
            {
                matrix.Bytes[i] = (byte)(128 + MathF.Round(values[i] / scale));
            }
        }

        return matrix;
    }

    /// <summary>Adds one row, as an embedding lookup does.</summary>
    public void AddRow(int row, Span<float> sum)
    {
        for (int start = 0, block = Block; start < Columns; start += block)
        {
            float scale = Scales[((row * Columns) + start) / block];
            ReadOnlySpan<byte> bytes = Bytes.AsSpan((row * Columns) + start, block);
            for (int i = 0; i < block; i++)
            {
                sum[start + i] += (bytes[i] - 128) * scale;
            }
        }
    }

    public float[] ToFloats()
    {
        float[] values = new float[Bytes.Length];
        Enumerable.Range(0, Rows).ToList().ForEach(row => AddRow(row, values.AsSpan(row * Columns)));
        return values;
    }
}

/// <summary>A network's named weights as they ship. The file holds only these; the graph that uses them is built in code.</summary>
internal sealed class StoredWeights(string source)
{
    public Dictionary<string, QuantizedMatrix> Matrices { get; } = [];

    public Dictionary<string, float[]> Vectors { get; } = [];

    public static StoredWeights Read(ModelReader reader)
    {
        var weights = new StoredWeights(reader.Name);
        reader.List(() => weights.Vectors[reader.Text()] = reader.Weights(-1));
        reader.List(() =>
        {
            (string name, int rows, int columns) = (reader.Text(), reader.Number(), reader.Number());
            reader.Require(rows > 0 && columns > 0, "a matrix is empty");
            return weights.Matrices[name] = new QuantizedMatrix(
                rows,
                columns,
                reader.Array<byte>((long)rows * columns),
                reader.Weights((long)rows * columns / QuantizedMatrix.BlockOf(columns))
            );
        });
        return weights;
    }

    public void Write(ModelWriter writer)
    {
        writer.List(Vectors, vector =>
        {
            writer.Text(vector.Key);
            writer.Array(vector.Value);
        });
        writer.List(Matrices, matrix =>
        {
            writer.Text(matrix.Key);
            writer.Number(matrix.Value.Rows);
            writer.Number(matrix.Value.Columns);
            writer.Array(matrix.Value.Bytes);
            writer.Array(matrix.Value.Scales);
        });
    }

    public QuantizedMatrix Matrix(string name, int rows, int columns) =>
        Matrices.GetValueOrDefault(name) is { } matrix && (matrix.Rows, matrix.Columns) == (rows, columns)
            ? matrix
            : throw Damaged(name);

    public float[] Vector(string name, int length) =>
        Vectors.GetValueOrDefault(name) is { } vector && vector.Length == length ? vector : throw Damaged(name);

    private PosToolsException Damaged(string name) =>
        new($"'{source}' is damaged: the weights '{name}' are missing or of the wrong size.");
}
