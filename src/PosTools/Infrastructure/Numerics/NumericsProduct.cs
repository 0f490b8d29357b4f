using System.Numerics;
using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Numerics;

/// <summary>
/// <see cref="ScalarKernels.Multiply"/> on the vectors that netstandard2.0 has. They cannot multiply bytes, so each
/// matrix gets a copy in 16 bits. Skipping the inputs that are 0 makes up for some of that.
/// </summary>
internal static unsafe class NumericsProduct
{
    /// <summary>How many vectors of outputs are summed together, in registers.</summary>
    private const int VectorsInBlock = 3;

    private static readonly ConditionalWeakTable<sbyte[], short[]> Widened = new();

    [MethodImpl(NumericsKernels.Entry)]
    public static void Multiply(sbyte[] inputs, int from, int inputCount, sbyte[] matrix, int[] sums, int outputCount)
    {
        if (!Widened.TryGetValue(matrix, out short[]? wide))
        {
            wide = Widen(matrix, inputCount, outputCount);
        }

        // The inputs that count, and their rows. One more, of 0, completes the last pair.
        short* values = stackalloc short[inputCount + 1];
        int* rows = stackalloc int[inputCount + 1];
        int blockWidth = VectorsInBlock * Vector<short>.Count;
        int count = 0;
        for (int i = 0; i < inputCount; i++)
        {
            int value = inputs[from + i];
            values[count] = (short)value;
            rows[count] = i * blockWidth;
            count += IsPositive(value);
        }

        values[count] = 0;
        rows[count] = 0;
        fixed (short* weights = wide)
        {
            for (int output = 0; output < outputCount; output += blockWidth)
            {
                SumBlock(weights + (output * inputCount), values, rows, count, sums, output);
            }
        }
    }

    /// <summary>1 or 0, without a branch that the processor would often guess wrong.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IsPositive(int value) => (int)((uint)-value >> 31);

    /// <summary>Two products of seven bits by eight fit in sixteen, so inputs are taken in pairs.</summary>
    [MethodImpl(NumericsKernels.Entry)]
    private static void SumBlock(short* block, short* values, int* rows, int count, int[] sums, int output)
    {
        Vector<int> a = Vector<int>.Zero;
        Vector<int> b = Vector<int>.Zero;
        Vector<int> c = Vector<int>.Zero;
        Vector<int> d = Vector<int>.Zero;
        Vector<int> e = Vector<int>.Zero;
        Vector<int> f = Vector<int>.Zero;
        for (int i = 0; i < count; i += 2)
        {
            var first = new Vector<short>(values[i]);
            var second = new Vector<short>(values[i + 1]);
            var firstRow = (Vector<short>*)(block + rows[i]);
            var secondRow = (Vector<short>*)(block + rows[i + 1]);
            Vector.Widen((first * firstRow[0]) + (second * secondRow[0]), out Vector<int> toA, out Vector<int> toB);
            a += toA;
            b += toB;
            Vector.Widen((first * firstRow[1]) + (second * secondRow[1]), out Vector<int> toC, out Vector<int> toD);
            c += toC;
            d += toD;
            Vector.Widen((first * firstRow[2]) + (second * secondRow[2]), out Vector<int> toE, out Vector<int> toF);
            e += toE;
            f += toF;
        }

        int ints = Vector<int>.Count;
        a.CopyTo(sums, output);
        b.CopyTo(sums, output + ints);
        c.CopyTo(sums, output + (2 * ints));
        d.CopyTo(sums, output + (3 * ints));
        e.CopyTo(sums, output + (4 * ints));
        f.CopyTo(sums, output + (5 * ints));
    }

    /// <summary>Block after block of outputs, each with a row for every input.</summary>
    [MethodImpl(NumericsKernels.Entry)]
    private static short[] Widen(sbyte[] matrix, int inputCount, int outputCount)
    {
        int blockWidth = VectorsInBlock * Vector<short>.Count;
        short[] wide = new short[inputCount * outputCount];
        for (int output = 0; output < outputCount; output++)
        {
            int start = (output / blockWidth * blockWidth * inputCount) + (output % blockWidth);
            for (int input = 0; input < inputCount; input++)
            {
                wide[start + (input * blockWidth)] = matrix[ScalarKernels.IndexInMatrix(output, input, inputCount)];
            }
        }

        return Widened.GetValue(matrix, _ => wide);
    }
}
