using System.Runtime.CompilerServices;

namespace PosTools.Ground.Numerics;

/// <summary>
/// The definition of each integer kernel, which every vector path must match exactly. Inputs to products are 0 to 127,
/// so that AVX2's 16-bit multiply-add never saturates.
/// </summary>
internal static class ScalarKernels
{
    /// <summary>The length of a network's vectors. Every count is a multiple of it.</summary>
    public const int Width = 96;

    /// <summary>A matrix is stored in blocks of this many outputs; in a block, each output's weights for four inputs lie together.</summary>
    public const int BlockOutputs = 48;

    public static int IndexInMatrix(int output, int input, int inputs) =>
        (output / BlockOutputs * BlockOutputs * inputs)
        + (input / 4 * BlockOutputs * 4)
        + (output % BlockOutputs * 4)
        + (input % 4);

    public static void Add(short[] sums, int at, sbyte[] values, int from, int count)
    {
        for (int i = 0; i < count; i++)
        {
            sums[at + i] += values[from + i];
        }
    }

    public static void Scale(short[] values, int factor, int shift, short[]? biases)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (short)((((values[i] * factor) + (1 << (shift - 1))) >> shift) + (biases?[i] ?? 0));
        }
    }

    public static int SumOfSquares(short[] values)
    {
        int sum = 0;
        foreach (short value in values)
        {
            sum += value * value;
        }

        return sum;
    }

    /// <summary>Clamps sums to 0 to 127.</summary>
    public static void Activate(short[] sums, int from, sbyte[] result, int at, int count)
    {
        for (int i = 0; i < count; i++)
        {
            result[at + i] = (sbyte)Math.Max(0, Math.Min(127, (int)sums[from + i]));
        }
    }

    /// <summary>Adds five rows, which start at the five offsets from <paramref name="first"/>, and clamps the sums to 0 to 127.</summary>
    public static void SumFive(sbyte[] rows, int[] offsets, int first, sbyte[] result, int at)
    {
        (int a, int b, int c, int d, int e) = FiveRows(offsets, first);
        for (int i = 0; i < Width; i++)
        {
            result[at + i] = (sbyte)
                Math.Max(0, Math.Min(127, rows[a + i] + rows[b + i] + rows[c + i] + rows[d + i] + rows[e + i]));
        }
    }

    /// <summary>Each offset is that of a block of five rows. The first block gives its last row, and so on down to the fifth block's first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int, int, int, int, int) FiveRows(int[] offsets, int first) =>
        (
            offsets[first] + (4 * Width),
            offsets[first + 1] + (3 * Width),
            offsets[first + 2] + (2 * Width),
            offsets[first + 3] + Width,
            offsets[first + 4]
        );

    public static int Dot(sbyte[] inputs, int from, sbyte[] weights, int at)
    {
        int sum = 0;
        for (int i = 0; i < Width; i++)
        {
            sum += inputs[from + i] * weights[at + i];
        }

        return sum;
    }

    public static void Multiply(sbyte[] inputs, int from, int inputCount, sbyte[] matrix, int[] sums, int outputCount)
    {
        Array.Clear(sums, 0, outputCount);
        for (int block = 0, at = 0; block < outputCount; block += BlockOutputs)
        {
            for (int input = from; input < from + inputCount; input += 4)
            {
                (int a, int b, int c, int d) = (inputs[input], inputs[input + 1], inputs[input + 2], inputs[input + 3]);
                for (int output = block; output < block + BlockOutputs; output++, at += 4)
                {
                    sums[output] +=
                        (a * matrix[at]) + (b * matrix[at + 1]) + (c * matrix[at + 2]) + (d * matrix[at + 3]);
                }
            }
        }
    }

    /// <summary>Brings a sum to its layer's output scale, in fixed point.</summary>
    public static int Rescale(int sum, int factor, int bias) => (((sum >> 4) * factor) + bias) >> 16;

    /// <summary>A score and its class in one number, so that one comparison finds both. Ties go to the earlier class.</summary>
    public static int Rank(int score, int label) => (score << 7) | (127 - label);

    public static int LabelOf(int rank) => 127 - (rank & 127);

    /// <summary>Adds the rescaled sums to the scores, and gives the two highest ranks.</summary>
    public static (int First, int Second) AddScores(int[] sums, int[] factors, int[] biases, int[] scores)
    {
        (int first, int second) = (int.MinValue, int.MinValue);
        for (int i = 0; i < Width; i++)
        {
            int rank = Rank(scores[i] += Rescale(sums[i], factors[i], biases[i]), i);
            (first, second) = (Math.Max(first, rank), Math.Max(second, Math.Min(first, rank)));
        }

        return (first, second);
    }

    /// <summary>Rescales sums, and clamps them to <paramref name="lowest"/> to 127.</summary>
    public static void Narrow(int[] sums, int[] factors, int[] biases, int lowest, sbyte[] result, int at)
    {
        for (int i = 0; i < factors.Length; i++)
        {
            result[at + i] = (sbyte)Math.Max(lowest, Math.Min(127, Rescale(sums[i], factors[i], biases[i])));
        }
    }
}
