using System.Numerics;
using System.Runtime.CompilerServices;

namespace PosTools.Infrastructure.Numerics;

/// <summary>
/// One step of a row of LSTM cells (Hochreiter and Schmidhuber 1997), from their gates' integer sums. It uses only
/// the four operations, each rounded to 32 bits, so every processor gives the same numbers.
/// </summary>
/// <param name="count">The number of cells.</param>
/// <param name="usesVectors">False for the definition alone, which the vector path must match exactly.</param>
internal sealed class LstmKernel(int count, bool usesVectors = true)
{
    /// <summary>The input, forget, candidate and output gates, whose sums lie one gate after another.</summary>
    public const int Gates = 4;

    /// <summary>The integer that stands for 0 in a state, since the matrix kernels take no negative inputs.</summary>
    public const int Zero = 64;

    /// <summary>How far from <see cref="Zero"/> a state of 1 lies.</summary>
    public const int Unit = 63;

    /// <summary>Up to here Padé's approximation of tanh is within 0.0013, and from here it would pass 1.</summary>
    private const float Saturation = 3.6f;

    private const int FloatsInWidestVector = NumericsSupport.WidestVector / sizeof(float);

    /// <summary>Adding a half makes the cast round to the nearest.</summary>
    private const float RoundedZero = Zero + 0.5f;

    /// <summary>The candidate is a tanh, and the other gates are sigmoids: tanh(x / 2) / 2 + 1 / 2.</summary>
    private readonly float[] slopes = ForEachGate(count, ofCandidate: 1, ofOthers: 0.5f);
    private readonly float[] middles = ForEachGate(count, ofCandidate: 0, ofOthers: 0.5f);
    private readonly float[] gates = new float[Gates * count];

    /// <summary>Has room to spare, so that it is narrowed in whole vectors.</summary>
    private readonly int[] wideStates = new int[count + NumericsSupport.WidestVector];

    /// <summary>The cells' memory.</summary>
    public float[] Cells { get; } = new float[count];

    /// <summary>After a step, starts with a number from 1 to 127 for each cell.</summary>
    public sbyte[] States { get; } = new sbyte[count + NumericsSupport.WidestVector];

    /// <summary>Updates the cells and their states.</summary>
    /// <param name="sums">For each gate of each cell.</param>
    /// <param name="factors">What one of each sum is worth.</param>
    /// <param name="biases">Added to each.</param>
    [MethodImpl(Jit.Hot)]
    public void Step(int[] sums, float[] factors, float[] biases)
    {
        if (Math.Min(sums.Length, Math.Min(factors.Length, biases.Length)) < gates.Length)
        {
            throw new ArgumentException("There are fewer values than gates.", nameof(sums));
        }

        if (usesVectors && NumericsSupport.IsAvailable && count % FloatsInWidestVector == 0)
        {
            OpenGatesInVectors(sums, factors, biases);
            UpdateCellsInVectors();
            return;
        }

        for (int i = 0; i < gates.Length; i++)
        {
            float sum = (sums[i] * factors[i]) + biases[i];
            gates[i] = (Tanh(sum * slopes[i]) * slopes[i]) + middles[i];
        }

        for (int i = 0; i < count; i++)
        {
            float input = gates[i];
            float forget = gates[count + i];
            float candidate = gates[(2 * count) + i];
            float output = gates[(3 * count) + i];
            Cells[i] = (forget * Cells[i]) + (input * candidate);
            float state = output * Tanh(Cells[i]);
            wideStates[i] = (int)((state * Unit) + RoundedZero);
            States[i] = (sbyte)wideStates[i];
        }
    }

    private static float[] ForEachGate(int count, float ofCandidate, float ofOthers) =>
        [.. new[] { ofOthers, ofOthers, ofCandidate, ofOthers }.SelectMany(value => Enumerable.Repeat(value, count))];

    private static float Tanh(float value)
    {
        float x = Math.Max(-Saturation, Math.Min(Saturation, value));
        float square = x * x;
        float numerator = x * (((square + 105) * square) + 945);
        float denominator = (((square * 15) + 420) * square) + 945;
        return numerator / denominator;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Tanh(Vector<float> value)
    {
#if NET
        Vector<float> x = Vector.MaxNative(All(-Saturation), Vector.MinNative(All(Saturation), value));
#else
        Vector<float> x = Vector.Max(All(-Saturation), Vector.Min(All(Saturation), value));
#endif
        Vector<float> square = x * x;
        Vector<float> numerator = x * (((square + All(105)) * square) + All(945));
        Vector<float> denominator = (((square * All(15)) + All(420)) * square) + All(945);
        return numerator / denominator;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> All(float value) => new(value);

    /// <summary>Unchecked where the runtime allows it. <see cref="Step"/> has checked the lengths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> At<T>(T[] values, int start)
        where T : struct =>
#if NET
        Vector.LoadUnsafe(ref System.Runtime.InteropServices.MemoryMarshal.GetArrayDataReference(values), (nuint)start);
#else
        new(values, start);
#endif

    [MethodImpl(NumericsKernels.Entry)]
    private void OpenGatesInVectors(int[] sums, float[] factors, float[] biases)
    {
        float[] opened = gates;
        for (int i = 0; i < opened.Length; i += Vector<float>.Count)
        {
            Vector<float> sum = (Vector.ConvertToSingle(At(sums, i)) * At(factors, i)) + At(biases, i);
            Vector<float> slope = At(slopes, i);
            Vector<float> gate = (Tanh(sum * slope) * slope) + At(middles, i);
            gate.CopyTo(opened, i);
        }
    }

    [MethodImpl(NumericsKernels.Entry)]
    private void UpdateCellsInVectors()
    {
        float[] cells = Cells;
        for (int i = 0; i < cells.Length; i += Vector<float>.Count)
        {
            Vector<float> input = At(gates, i);
            Vector<float> forget = At(gates, cells.Length + i);
            Vector<float> candidate = At(gates, (2 * cells.Length) + i);
            Vector<float> output = At(gates, (3 * cells.Length) + i);
            Vector<float> cell = (forget * At(cells, i)) + (input * candidate);
            Vector<float> state = output * Tanh(cell);
            cell.CopyTo(cells, i);
            Vector.ConvertToInt32((state * All(Unit)) + All(RoundedZero)).CopyTo(wideStates, i);
        }

        for (int i = 0; i < cells.Length; i += Vector<sbyte>.Count)
        {
            Vector.Narrow(NarrowedStates(i), NarrowedStates(i + Vector<short>.Count)).CopyTo(States, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<short> NarrowedStates(int at) =>
        Vector.Narrow(At(wideStates, at), At(wideStates, at + Vector<int>.Count));
}
