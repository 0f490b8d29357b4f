using PosTools.Neural.Onnx;
using PosTools.Neural.Storage;
using static PosTools.Neural.Transformer.TransformerShape;

namespace PosTools.Neural.Transformer;

/// <summary>The forward pass on ONNX Runtime. It mirrors <see cref="TransformerNetwork"/>.</summary>
internal sealed class TransformerGraph
{
    private readonly QuantizedMatrix pieces;
    private readonly QuantizedMatrix positions;
    private readonly QuantizedMatrix cases;
    private readonly Lazy<OnnxSession> tagging;
    private readonly Lazy<OnnxSession> parsing;

    public TransformerGraph(TransformerShape shape, StoredWeights weights, Workload workload)
    {
        pieces = weights.Matrix("pieces", Vocabulary, Width);
        positions = weights.Matrix("positions", Window.MostPieces, Width);
        cases = weights.Matrix("cases", Window.CaseCount, Width);

        // Building a graph checks every size. Each task compiles its own, so that tagging never computes the parser's
        // heads.
        _ = Build(shape, weights, shape.FullTask, Workload.Interactive);
        tagging = new(() => Build(shape, weights, EncoderTask.Tagging, workload).Compile());
        parsing = new(() => Build(shape, weights, EncoderTask.Parsing, workload).Compile());
    }

    public float[][] Run(WindowBatch batch, EncoderTask task)
    {
        float[] embedded = new float[batch.Pieces.Length * Width];
        for (int i = 0; i < batch.Pieces.Length; i++)
        {
            Span<float> vector = embedded.AsSpan(i * Width, Width);
            pieces.AddRow((int)batch.Pieces[i], vector);
            positions.AddRow(i % batch.Length, vector);
            cases.AddRow((int)batch.Cases[i], vector);
        }

        OnnxSession session = task == EncoderTask.Parsing ? parsing.Value : tagging.Value;
        return session.Run(
            EncoderOutput.NamesFor(task),
            OnnxSession.Tensor(embedded, batch.Windows.Length, batch.Length, Width),
            OnnxSession.Tensor(batch.Mask, batch.Windows.Length, batch.Length),
            OnnxSession.Tensor(batch.FirstPieces, batch.RowCount),
            OnnxSession.Tensor(batch.LastPieces, batch.RowCount)
        );
    }

    private static OnnxGraph Build(TransformerShape shape, StoredWeights weights, EncoderTask task, Workload workload)
    {
        var graph = new OnnxGraph(weights, workload);
        string embedded = graph.Input("embedded", OnnxGraph.Float);
        string mask = graph.Input("mask", OnnxGraph.Int32);
        string first = graph.Input("first", OnnxGraph.Int64);
        string last = graph.Input("last", OnnxGraph.Int64);

        string states = Norm(graph, embedded, "norm");
        for (int layer = 0; layer < shape.Layers; layer++)
        {
            states = AddLayer(graph, states, mask, prefix: Invariant($"{layer}."));
        }

        string byPiece = graph.Reshape(states, -1, Width);
        string firstPieces = graph.Node("Gather", [byPiece, first]);
        string lastPieces = graph.Node("Gather", [byPiece, last]);
        string words = graph.Concat([firstPieces, lastPieces], axis: 1);
        graph.Output("tags", graph.Linear(words, "head.tags", WordWidth, shape.Labels.Count));
        if (task == EncoderTask.Parsing)
        {
            AddParsingHeads(graph, words, shape);
        }

        return graph;
    }

    /// <summary>Self-attention and then a feed-forward block, each added to its input and normalised.</summary>
    private static string AddLayer(OnnxGraph graph, string input, string mask, string prefix)
    {
        string query = graph.Linear(input, prefix + "query", Width, Width);
        string key = graph.Linear(input, prefix + "key", Width, Width);
        string value = graph.Linear(input, prefix + "value", Width, Width);
        string[] operands = [query, key, value, OnnxGraph.Omitted, mask];
        string attended = graph.Node("MultiHeadAttention", operands, OnnxGraph.Contrib, ("num_heads", Heads));
        string projected = graph.Linear(attended, prefix + "output", Width, Width);
        string middle = Norm(graph, graph.Node("Add", [input, projected]), prefix + "attentionNorm");

        string up = graph.Gelu(graph.Linear(middle, prefix + "up", Width, FeedForward));
        string down = graph.Linear(up, prefix + "down", FeedForward, Width);
        return Norm(graph, graph.Node("Add", [middle, down]), prefix + "outputNorm");
    }

    private static void AddParsingHeads(OnnxGraph graph, string words, TransformerShape shape)
    {
        string Side(string name, int width) => graph.Gelu(graph.Linear(words, "head." + name, WordWidth, width));

        string arcSide = Side("arcDependent", ArcWidth);
        graph.Output("arcDependent", graph.Linear(arcSide, "head.arc", ArcWidth, ArcWidth));
        graph.Output("arcHead", Side("arcHead", ArcWidth));

        string relationSide = Side("relationDependent", RelationWidth);
        string relationScores = graph.Linear(relationSide, "head.relation", RelationWidth, shape.RelationScores);
        graph.Output("relationDependent", relationScores);
        graph.Output("relationHead", Side("relationHead", RelationWidth));
    }

    private static string Norm(OnnxGraph graph, string value, string name)
    {
        string weight = graph.Vector(name + ".weight", Width);
        string bias = graph.Vector(name + ".bias", Width);
        return graph.Node("LayerNormalization", [value, weight, bias], OnnxGraph.Standard, ("epsilon", Epsilon));
    }
}
