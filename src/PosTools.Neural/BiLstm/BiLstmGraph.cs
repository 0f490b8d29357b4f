using PosTools.Neural.Onnx;
using PosTools.Neural.Storage;
using static PosTools.Neural.BiLstm.BiLstmShape;

namespace PosTools.Neural.BiLstm;

/// <summary>The forward pass on ONNX Runtime. It mirrors <see cref="BiLstmNetwork"/>.</summary>
internal sealed class BiLstmGraph
{
    private const int Gates = 4;
    private const int GateRows = Gates * Hidden;

    // ONNX's LSTM takes time as its first axis, and gives time, direction, batch and state.
    private static readonly int[] TimeFirst = [1, 0, 2];
    private static readonly int[] BatchFirst = [2, 0, 1, 3];

    /// <summary>How Torch ends the names of each direction's weights.</summary>
    private static readonly string[] Directions = ["", "_reverse"];

    private readonly QuantizedMatrix words;
    private readonly QuantizedMatrix affixes;
    private readonly QuantizedMatrix characters;
    private readonly Lazy<OnnxSession> session;

    public BiLstmGraph(BiLstmShape shape, StoredWeights weights, Workload workload)
    {
        words = weights.Matrix("words", shape.WordRows, WordWidth);
        affixes = weights.Matrix("affixes", AffixRows, WordWidth);
        characters = weights.Matrix("characters", shape.CharacterRows, CharacterWidth);

        var graph = new OnnxGraph(weights, workload);
        string embedded = graph.Input("embedded", OnnxGraph.Float);
        string mixed = graph.Gelu(graph.Linear(embedded, "mix", InputWidth, MixedWidth));
        string states = AddLstm(graph, weights, mixed);
        string features = graph.Concat([states, mixed], axis: 2);
        graph.Output("tags", graph.Linear(features, "tags", OutputWidth, shape.Labels.Count));
        session = new(graph.Compile);
    }

    /// <summary>Scores sentences of one length.</summary>
    public float[] Run(Spelling[][] sentences)
    {
        int length = sentences[0].Length;
        float[] embedded = new float[sentences.Length * length * InputWidth];
        int at = 0;
        foreach (Spelling word in sentences.SelectMany(static sentence => sentence))
        {
            Embed(word, embedded.AsSpan(at, InputWidth));
            at += InputWidth;
        }

        float[][] outputs = session.Value.Run(
            ["tags"],
            OnnxSession.Tensor(embedded, sentences.Length, length, InputWidth)
        );
        return outputs[0];
    }

    /// <summary>Gives each word's states in both directions, side by side.</summary>
    private static string AddLstm(OnnxGraph graph, StoredWeights weights, string input)
    {
        string Matrices(string name, int columns)
        {
            var values = new List<float>();
            foreach (string direction in Directions)
            {
                values.AddRange(InOnnxOrder(weights.Matrix(name + direction, GateRows, columns).ToFloats()));
            }

            return graph.Constant(OnnxGraph.Float, values.ToArray(), Directions.Length, GateRows, columns);
        }

        var biases = new List<float>();
        foreach (string direction in Directions)
        {
            biases.AddRange(InOnnxOrder(weights.Vector("bias_ih_l0" + direction, GateRows)));
            biases.AddRange(InOnnxOrder(weights.Vector("bias_hh_l0" + direction, GateRows)));
        }

        string[] operands =
        [
            graph.Transpose(input, TimeFirst),
            Matrices("weight_ih_l0", MixedWidth),
            Matrices("weight_hh_l0", Hidden),
            graph.Constant(OnnxGraph.Float, biases.ToArray(), Directions.Length, 2 * GateRows),
        ];
        string states = graph.Node(
            "LSTM",
            operands,
            OnnxGraph.Standard,
            ("direction", "bidirectional"),
            ("hidden_size", Hidden)
        );

        // A size of 0 keeps that axis as it is.
        return graph.Reshape(graph.Transpose(states, BatchFirst), 0, 0, Directions.Length * Hidden);
    }

    /// <summary>Torch orders the gates input, forget, cell, output; ONNX wants input, output, forget, cell.</summary>
    private static float[] InOnnxOrder(float[] gates)
    {
        float[][] parts = [.. gates.Chunk(gates.Length / Gates)];
        float[] input = parts[0];
        float[] forget = parts[1];
        float[] cell = parts[2];
        float[] output = parts[3];
        return [.. input, .. output, .. forget, .. cell];
    }

    /// <summary>Lays out the word's own vector, the sum of its affixes' vectors, and each character's vector.</summary>
    private void Embed(Spelling word, Span<float> vector)
    {
        words.AddRow((int)word.Word, vector);
        foreach (long row in word.Affixes)
        {
            affixes.AddRow((int)row, vector[WordWidth..]);
        }

        int at = 2 * WordWidth;
        foreach (long row in word.Characters)
        {
            characters.AddRow((int)row, vector[at..]);
            at += CharacterWidth;
        }
    }
}
