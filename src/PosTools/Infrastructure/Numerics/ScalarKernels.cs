using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Numerics;

/// <summary>
/// The definition of each integer kernel, which every vector path must match exactly. Inputs to products are 0 to 127,
/// so that AVX2's 16-bit multiply-add never saturates.
/// </summary>
internal static class ScalarKernels
{
    /// <summary>The length of a network's vectors. Every count is a multiple of it.</summary>
    public const int Width = 96;

    /// <summary>
    /// A matrix is stored in blocks of this many outputs; in a block, each output's weights for four inputs lie
    /// together.
    /// </summary>
    public const int BlockOutputs = 48;

    /// <summary>The inputs whose weights lie together: the four bytes that one 32-bit lane sums.</summary>
    public const int GroupInputs = 4;

    /// <summary>The bytes of a block that belong to one group of inputs.</summary>
    public const int GroupBytes = GroupInputs * BlockOutputs;

    public const int HighestActivation = sbyte.MaxValue;

    /// <summary>The bits that a sum drops before it is rescaled, so that the product fits in 32 bits.</summary>
    public const int SumShift = 4;

    /// <summary>The bits of a rescaled sum that lie after the fixed point.</summary>
    public const int FractionBits = 16;

    /// <summary>The low bits of a rank, which hold its class.</summary>
    public const int LabelBits = 7;

    public const int LastLabel = (1 << LabelBits) - 1;

    /// <summary>Where the weight from an input to an output is, in a matrix with so many inputs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexInMatrix(int output, int input, int inputs)
    {
        int blockStart = output / BlockOutputs * BlockOutputs * inputs;
        int groupStart = input / GroupInputs * GroupBytes;
        int outputStart = output % BlockOutputs * GroupInputs;
        return blockStart + groupStart + outputStart + (input % GroupInputs);
    }

    public static void Add(short[] sums, int at, sbyte[] values, int from, int count)
    {
        for (int i = 0; i < count; i++)
        {
            sums[at + i] += values[from + i];
        }
    }

    public static void Scale(short[] values, int factor, int shift, short[]? biases)
    {
        int half = 1 << (shift - 1);
        for (int i = 0; i < values.Length; i++)
        {
            int rounded = ((values[i] * factor) + half) >> shift;
            int bias = biases?[i] ?? 0;
            values[i] = (short)(rounded + bias);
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
            result[at + i] = Clamp(sums[from + i], lowest: 0);
        }
    }

    /// <summary>
    /// Adds five rows, which start at the five offsets from <paramref name="first"/>, and clamps the sums to 0 to 127.
    /// </summary>
    public static void SumFive(sbyte[] rows, int[] offsets, int first, sbyte[] result, int at)
    {
        (int a, int b, int c, int d, int e) = FiveRows(offsets, first);
        for (int i = 0; i < Width; i++)
        {
            int sum = rows[a + i] + rows[b + i] + rows[c + i] + rows[d + i] + rows[e + i];
            result[at + i] = Clamp(sum, lowest: 0);
        }
    }

    /// <summary>
    /// Each offset is that of a block of five rows. The first block gives its last row, and so on down to the fifth
    /// block's first.
    /// </summary>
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

    /// <summary>
    /// Sets the sums to the product of a matrix and the inputs. It reads the matrix straight through.
    /// </summary>
    public static void Multiply(sbyte[] inputs, int from, int inputCount, sbyte[] matrix, int[] sums, int outputCount)
    {
        Array.Clear(sums, 0, outputCount);
        int at = 0;
        for (int block = 0; block < outputCount; block += BlockOutputs)
        {
            for (int input = from; input < from + inputCount; input += GroupInputs)
            {
                int a = inputs[input];
                int b = inputs[input + 1];
                int c = inputs[input + 2];
                int d = inputs[input + 3];
                for (int output = block; output < block + BlockOutputs; output++)
                {
                    sums[output] +=
                        (a * matrix[at]) + (b * matrix[at + 1]) + (c * matrix[at + 2]) + (d * matrix[at + 3]);
                    at += GroupInputs;
                }
            }
        }
    }

    /// <summary>Brings a sum to its layer's output scale, in fixed point.</summary>
    public static int Rescale(int sum, int factor, int bias) => (((sum >> SumShift) * factor) + bias) >> FractionBits;

    /// <summary>
    /// A score and its class in one number, so that one comparison finds both. Ties go to the earlier class.
    /// </summary>
    public static int Rank(int score, int label) => (score << LabelBits) | (LastLabel - label);

    public static int LabelOf(int rank) => LastLabel - (rank & LastLabel);

    /// <summary>Adds the rescaled sums to the scores, and gives the two highest ranks.</summary>
    public static (int First, int Second) AddScores(int[] sums, int[] factors, int[] biases, int[] scores)
    {
        int first = int.MinValue;
        int second = int.MinValue;
        for (int i = 0; i < Width; i++)
        {
            int score = scores[i] + Rescale(sums[i], factors[i], biases[i]);
            scores[i] = score;
            int rank = Rank(score, i);
            int loser = Math.Min(first, rank);
            second = Math.Max(second, loser);
            first = Math.Max(first, rank);
        }

        return (first, second);
    }

    /// <summary>Rescales sums, and clamps them to <paramref name="lowest"/> to 127.</summary>
    public static void Narrow(int[] sums, int[] factors, int[] biases, int lowest, sbyte[] result, int at)
    {
        for (int i = 0; i < factors.Length; i++)
        {
            int rescaled = Rescale(sums[i], factors[i], biases[i]);
            result[at + i] = Clamp(rescaled, lowest);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static sbyte Clamp(int value, int lowest) => (sbyte)Math.Max(lowest, Math.Min(HighestActivation, value));
}
