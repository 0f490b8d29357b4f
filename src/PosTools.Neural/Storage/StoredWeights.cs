using PosTools.Infrastructure.Storage;

namespace PosTools.Neural.Storage;

/// <summary>
/// A network's named weights as they ship. The file holds only these; the graph that uses them is built in code.
/// </summary>
internal sealed class StoredWeights(string source)
{
    public Dictionary<string, QuantizedMatrix> Matrices { get; } = [];

    public Dictionary<string, float[]> Vectors { get; } = [];

    public static StoredWeights Read(ModelReader reader)
    {
        var weights = new StoredWeights(reader.Name);
        foreach ((string name, float[] vector) in reader.List(() => ReadVector(reader)))
        {
            weights.Vectors[name] = vector;
        }

        foreach ((string name, QuantizedMatrix matrix) in reader.List(() => ReadMatrix(reader)))
        {
            weights.Matrices[name] = matrix;
        }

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

    public QuantizedMatrix Matrix(string name, int rows, int columns)
    {
        QuantizedMatrix? matrix = Matrices.GetValueOrDefault(name);
        if (matrix is null || matrix.Rows != rows || matrix.Columns != columns)
        {
            throw Damaged(name);
        }

        return matrix;
    }

    public float[] Vector(string name, int length)
    {
        float[]? vector = Vectors.GetValueOrDefault(name);
        if (vector is null || vector.Length != length)
        {
            throw Damaged(name);
        }

        return vector;
    }

    private static (string Name, float[] Vector) ReadVector(ModelReader reader)
    {
        string name = reader.Text();
        return (name, reader.Weights(expectedLength: -1));
    }

    private static (string Name, QuantizedMatrix Matrix) ReadMatrix(ModelReader reader)
    {
        string name = reader.Text();
        int rows = reader.Number();
        int columns = reader.Number();
        reader.Require(rows > 0 && columns > 0, "a matrix is empty");
        long size = (long)rows * columns;
        byte[] bytes = reader.Array<byte>(size);
        float[] scales = reader.Weights(size / QuantizedMatrix.BlockOf(columns));
        return (name, new QuantizedMatrix(rows, columns, bytes, scales));
    }

    private PosToolsException Damaged(string name) =>
        new($"'{source}' is damaged: the weights '{name}' are missing or of the wrong size.");
}
