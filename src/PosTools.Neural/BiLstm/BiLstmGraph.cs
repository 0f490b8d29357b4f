using static PosTools.Neural.BiLstmShape;

namespace PosTools.Neural;

/// <summary>The forward pass on ONNX Runtime. It mirrors <see cref="BiLstmNetwork"/>.</summary>
internal sealed class BiLstmGraph
{
    /// <summary>ONNX's LSTM takes time as its first axis, and gives time, direction, batch and state.</summary>
    private static readonly int[] TimeFirst = [1, 0, 2],
        BatchFirst = [2, 0, 1, 3];

    private readonly QuantizedMatrix words;
    private readonly QuantizedMatrix affixes;
    private readonly QuantizedMatrix characters;
    private readonly Lazy<OnnxSession> session;

    public BiLstmGraph(BiLstmShape shape, StoredWeights weights)
    {
        (words, affixes, characters) = (
            weights.Matrix("words", shape.WordRows, WordWidth),
            weights.Matrix("affixes", AffixRows, WordWidth),
            weights.Matrix("characters", shape.CharacterRows, CharacterWidth)
        );
        var graph = new OnnxGraph(weights);
        string[] directions = ["", "_reverse"];
        string Matrices(string name, int columns) =>
            graph.Constant(
                OnnxGraph.Float,
                [
                    .. directions.SelectMany(direction =>
                        InOnnxOrder(weights.Matrix(name + direction, 4 * Hidden, columns).ToFloats())
                    ),
                ],
                2,
                4 * Hidden,
                columns
            );
        float[] biases =
        [
            .. directions.SelectMany(direction =>
                InOnnxOrder(weights.Vector("bias_ih_l0" + direction, 4 * Hidden))
                    .Concat(InOnnxOrder(weights.Vector("bias_hh_l0" + direction, 4 * Hidden)))
            ),
        ];

        string mixed = graph.Node(
            "Gelu",
            [graph.Linear(graph.Input("embedded", OnnxGraph.Float), "mix", InputWidth, MixedWidth)],
            OnnxGraph.Contrib
        );
        string[] operands =
        [
            graph.Node("Transpose", [mixed], "", ("perm", TimeFirst)),
            Matrices("weight_ih_l0", MixedWidth),
            Matrices("weight_hh_l0", Hidden),
            graph.Constant(OnnxGraph.Float, biases, 2, 8 * Hidden),
        ];
        string states = graph.Node("LSTM", operands, "", ("direction", "bidirectional"), ("hidden_size", Hidden));
        states = graph.Reshape(graph.Node("Transpose", [states], "", ("perm", BatchFirst)), 0, 0, 2 * Hidden);
        graph.Output(
            "tags",
            graph.Linear(
                graph.Node("Concat", [states, mixed], "", ("axis", 2)),
                "tags",
                (2 * Hidden) + MixedWidth,
                shape.Labels.Count
            )
        );
        session = new(graph.Compile);
    }

    /// <summary>Scores sentences of one length.</summary>
    public float[] Run(Spelling[][] sentences)
    {
        float[] embedded = new float[sentences.Length * sentences[0].Length * InputWidth];
        int at = 0;
        foreach (Spelling word in sentences.SelectMany(static sentence => sentence))
        {
            words.AddRow((int)word.Word, embedded.AsSpan(at));
            Array.ForEach(word.Affixes, row => affixes.AddRow((int)row, embedded.AsSpan(at + WordWidth)));
            at += 2 * WordWidth;
            foreach (long row in word.Characters)
            {
                characters.AddRow((int)row, embedded.AsSpan(at));
                at += CharacterWidth;
            }
        }

        return session.Value.Run(
            ["tags"],
            OnnxSession.Tensor(embedded, sentences.Length, sentences[0].Length, InputWidth)
        )[0];
    }

    /// <summary>Torch orders the gates input, forget, cell, output; ONNX wants input, output, forget, cell.</summary>
    private static float[] InOnnxOrder(float[] gates)
    {
        float[][] gate = [.. gates.Chunk(gates.Length / 4)];
        return [.. gate[0], .. gate[3], .. gate[1], .. gate[2]];
    }
}
