using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using static PosTools.Algorithms.Parsers.Recurrent.ParserWeights;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>
/// Reads a whole sentence before the first move, so that each move costs only a few additions. It serves one thread,
/// and reuses its buffers: new ones would push the weights out of the processor's cache.
/// </summary>
internal sealed class SentenceEncoder(ParserWeights weights)
{
    /// <summary>The length of a word's result.</summary>
    public const int Width = StepView.WordCount * HiddenWidth;

    /// <summary>How many of the processor's cache lines a word's vector covers.</summary>
    private const int VectorLines = 2;

    private static readonly short[] Zeros = CollectionHelpers.Filled(WordWidth, (short)LstmKernel.Zero);

    private readonly LstmRun[] layers =
    [
        .. weights.Layers.Select(static layer => new LstmRun(layer.Forward, layer.Backward)),
    ];
    private readonly short[] vectorSums = new short[WordWidth];
    private readonly int[] sums = new int[Width];
    private sbyte[] embedded = [];
    private sbyte[] projected = [];

    /// <summary>For each word and the root, what it adds to the hidden layer at each place.</summary>
    public sbyte[] Encode(int[] wordRows)
    {
        int count = wordRows.Length / WordRows.PerWord;
        if (embedded.Length < count * WordWidth)
        {
            embedded = new sbyte[2 * count * WordWidth];
            projected = new sbyte[2 * count * Width];
        }

        Embed(wordRows, count);
        sbyte[] states = embedded;
        int stateWidth = WordWidth;
        foreach (LstmRun layer in layers)
        {
            states = layer.Read(states, count);
            stateWidth = layer.OutputWidth;
        }

        Project(states, stateWidth, count);
        return projected;
    }

    [MethodImpl(Jit.Hot)]
    private void Embed(int[] wordRows, int count)
    {
        foreach (int row in wordRows)
        {
            Prefetch.Lines(weights.Vectors, row * WordWidth, VectorLines);
        }

        for (int word = 0; word < count; word++)
        {
            Array.Copy(Zeros, vectorSums, WordWidth);
            for (int i = word * WordRows.PerWord; i < (word + 1) * WordRows.PerWord; i++)
            {
                Kernels.Add(vectorSums, 0, weights.Vectors, wordRows[i] * WordWidth, WordWidth);
            }

            Kernels.Activate(vectorSums, 0, embedded, word * WordWidth, WordWidth);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Project(sbyte[] states, int stateWidth, int count)
    {
        IntegerLayer places = weights.Places;
        for (int word = 0; word < count; word++)
        {
            places.Multiply(states, word * stateWidth, sums);
            Kernels.Narrow(sums, places.Factors, places.Biases, sbyte.MinValue, projected, word * Width);
        }
    }
}
