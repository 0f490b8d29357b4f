using static PosTools.Neural.TransformerShape;

namespace PosTools.Neural;

/// <summary>The forward pass on ONNX Runtime. It mirrors <see cref="TransformerNetwork"/>.</summary>
internal sealed class TransformerGraph
{
    private readonly QuantizedMatrix pieces;
    private readonly QuantizedMatrix positions;
    private readonly QuantizedMatrix cases;
    private readonly Lazy<OnnxSession> tagging;
    private readonly Lazy<OnnxSession> parsing;

    public TransformerGraph(TransformerShape shape, StoredWeights weights)
    {
        (pieces, positions, cases) = (
            weights.Matrix("pieces", Vocabulary, Width),
            weights.Matrix("positions", Window.MostPieces, Width),
            weights.Matrix("cases", Window.CaseCount, Width)
        );

        // Building a graph checks every size. Each task compiles its own, so that tagging never computes the parser's heads.
        _ = Build(shape, weights, shape.Parses);
        (tagging, parsing) = (
            new(() => Build(shape, weights, parses: false).Compile()),
            new(() => Build(shape, weights, parses: true).Compile())
        );
    }

    public float[][] Run(WindowBatch batch, bool parses)
    {
        float[] embedded = new float[batch.Pieces.Length * Width];
        for (int i = 0; i < batch.Pieces.Length; i++)
        {
            Span<float> vector = embedded.AsSpan(i * Width, Width);
            pieces.AddRow((int)batch.Pieces[i], vector);
            positions.AddRow(i % batch.Length, vector);
            cases.AddRow((int)batch.Cases[i], vector);
        }

        return (parses ? parsing : tagging).Value.Run(
            parses ? OutputNames : OutputNames[..1],
            OnnxSession.Tensor(embedded, batch.Windows.Length, batch.Length, Width),
            OnnxSession.Tensor(batch.Mask, batch.Windows.Length, batch.Length),
            OnnxSession.Tensor(batch.FirstPieces, batch.FirstPieces.Length),
            OnnxSession.Tensor(batch.LastPieces, batch.LastPieces.Length)
        );
    }

    private static OnnxGraph Build(TransformerShape shape, StoredWeights weights, bool parses)
    {
        var graph = new OnnxGraph(weights);
        (string embedded, string mask) = (
            graph.Input("embedded", OnnxGraph.Float),
            graph.Input("mask", OnnxGraph.Int32)
        );
        (string first, string last) = (graph.Input("first", OnnxGraph.Int64), graph.Input("last", OnnxGraph.Int64));
        string Norm(string value, string name) =>
            graph.Node(
                "LayerNormalization",
                [value, graph.Vector(name + ".weight", Width), graph.Vector(name + ".bias", Width)],
                "",
                ("epsilon", Epsilon)
            );
        string Gelu(string value) => graph.Node("Gelu", [value], OnnxGraph.Contrib);

        string x = Norm(embedded, "norm");
        for (int layer = 0; layer < shape.Layers; layer++)
        {
            string Name(string part) => Invariant($"{layer}.{part}");
            string[] queryKeyValue =
            [
                graph.Linear(x, Name("query"), Width, Width),
                graph.Linear(x, Name("key"), Width, Width),
                graph.Linear(x, Name("value"), Width, Width),
            ];
            string attended = graph.Node(
                "MultiHeadAttention",
                [.. queryKeyValue, "", mask],
                OnnxGraph.Contrib,
                ("num_heads", Heads)
            );
            x = Norm(
                graph.Node("Add", [x, graph.Linear(attended, Name("output"), Width, Width)]),
                Name("attentionNorm")
            );
            string widened = Gelu(graph.Linear(x, Name("up"), Width, FeedForward));
            x = Norm(
                graph.Node("Add", [x, graph.Linear(widened, Name("down"), FeedForward, Width)]),
                Name("outputNorm")
            );
        }

        x = graph.Reshape(x, -1, Width);
        string words = graph.Node(
            "Concat",
            [graph.Node("Gather", [x, first]), graph.Node("Gather", [x, last])],
            "",
            ("axis", 1)
        );
        graph.Output("tags", graph.Linear(words, "head.tags", 2 * Width, shape.Labels.Count));
        if (parses)
        {
            string Side(string name, int width) => Gelu(graph.Linear(words, "head." + name, 2 * Width, width));
            graph.Output("arcDependent", graph.Linear(Side("arcDependent", ArcWidth), "head.arc", ArcWidth, ArcWidth));
            graph.Output("arcHead", Side("arcHead", ArcWidth));
            graph.Output(
                "relationDependent",
                graph.Linear(
                    Side("relationDependent", RelationWidth),
                    "head.relation",
                    RelationWidth,
                    shape.RelationScores
                )
            );
            graph.Output("relationHead", Side("relationHead", RelationWidth));
        }

        return graph;
    }
}
