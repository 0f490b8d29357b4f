using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>One thread's buffers for a bidirectional layer, and the pass over a sentence.</summary>
internal sealed class LstmRun(LstmDirection forward, LstmDirection backward)
{
    /// <summary>A word's vector and then the last state.</summary>
    private readonly sbyte[] operand = new sbyte[forward.Matrix.Length / forward.Factors.Length];
    private readonly int[] sums = new int[forward.Factors.Length];
    private readonly int cellCount = forward.Cells;
    private readonly LstmKernel kernel = new(forward.Cells);
    private sbyte[] outputs = [];

    public int OutputWidth => 2 * cellCount;

    /// <summary>
    /// Gives each word's forward state and then its backward one, in an array that the next call reuses.
    /// </summary>
    public sbyte[] Read(sbyte[] inputs, int words)
    {
        if (outputs.Length < words * OutputWidth)
        {
            outputs = new sbyte[2 * words * OutputWidth];
        }

        Start();
        for (int word = 0; word < words; word++)
        {
            Step(forward, inputs, word, into: word * OutputWidth);
        }

        Start();
        for (int word = words - 1; word >= 0; word--)
        {
            Step(backward, inputs, word, into: (word * OutputWidth) + cellCount);
        }

        return outputs;
    }

    [MethodImpl(Jit.Hot)]
    private void Start()
    {
        Array.Clear(kernel.Cells, 0, cellCount);
        for (int i = operand.Length - cellCount; i < operand.Length; i++)
        {
            operand[i] = LstmKernel.Zero;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Step(LstmDirection direction, sbyte[] inputs, int word, int into)
    {
        int width = operand.Length - cellCount;
        Buffer.BlockCopy(inputs, word * width, operand, 0, width);
        Kernels.Multiply(operand, 0, operand.Length, direction.Matrix, sums, sums.Length);
        kernel.Step(sums, direction.Factors, direction.Biases);
        Buffer.BlockCopy(kernel.States, 0, operand, width, cellCount);
        Buffer.BlockCopy(kernel.States, 0, outputs, into, cellCount);
    }
}
