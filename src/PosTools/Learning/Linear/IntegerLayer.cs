using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Learning.Linear;

/// <summary>An 8-bit matrix in the kernels' layout, with each output's fixed-point factor and bias.</summary>
internal sealed record IntegerLayer(sbyte[] Matrix, int[] Factors, int[] Biases)
{
    /// <summary>The factor that stands for 1.</summary>
    public const int FactorUnit = 1 << 20;

    /// <summary>The bias that stands for 1.</summary>
    public const int BiasUnit = 1 << 16;

    public static IntegerLayer Read(ModelReader reader, int inputs, int outputs)
    {
        sbyte[] matrix = reader.Array<sbyte>(inputs * outputs);
        int[] factors = reader.Array<int>(outputs);
        int[] biases = reader.Array<int>(outputs);
        return new IntegerLayer(matrix, factors, biases);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(Matrix);
        writer.Array(Factors);
        writer.Array(Biases);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(sbyte[] inputs, int from, int[] sums) =>
        Kernels.Multiply(inputs, from, Matrix.Length / Factors.Length, Matrix, sums, Factors.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Score(int sum, int output) => Rescale(sum, Factors[output], Biases[output]);
}
