using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>An LSTM that reads a sentence one way. Its matrix takes a word's vector and then the last state.</summary>
/// <param name="Matrix">In the kernels' layout, with a row for each gate of each cell.</param>
/// <param name="Factors">What one of each row's sum is worth.</param>
/// <param name="Biases">One for each row.</param>
internal sealed record LstmDirection(sbyte[] Matrix, float[] Factors, float[] Biases)
{
    public int Cells => Factors.Length / LstmKernel.Gates;

    public static LstmDirection Read(ModelReader reader, int inputs, int cells)
    {
        int rows = LstmKernel.Gates * cells;
        sbyte[] matrix = reader.Array<sbyte>(rows * (inputs + cells));
        float[] factors = reader.Weights(rows);
        float[] biases = reader.Weights(rows);
        return new LstmDirection(matrix, factors, biases);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(Matrix);
        writer.Array(Factors);
        writer.Array(Biases);
    }
}
