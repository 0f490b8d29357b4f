using PosTools.Ground.Compatibility;
using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;
using PosTools.Parts.Training;
using PosTools.Words.Spelling;
using TorchSharp;
using static PosTools.Neural.TransformerShape;
using static TorchSharp.torch;
using static TorchSharp.torch.nn.functional;

namespace PosTools.Neural;

/// <summary>The encoder and its heads on TorchSharp, for fine-tuning. The word-piece table stays frozen.</summary>
internal sealed class TransformerNetwork : Network
{
    private const double DropoutRate = 0.1;
    private const long Ignored = -100;

    private readonly TrainingSet data;
    private readonly Treebank? trees;
    private readonly TransformerShape shape;
    private readonly WordPieces vocabulary;
    private readonly int[][] classes;

    public TransformerNetwork(TrainingSet data, Treebank? trees, int layers = AllLayers)
        : base(data.Options.Seed)
    {
        var encoder = new PretrainedEncoder();
        (JointLabels labels, classes) = JointLabels.Of(data, TagConverter.WithUniversalTags);
        (this.data, this.trees, shape, vocabulary) = (
            data,
            trees,
            new TransformerShape(layers, labels, trees?.Relations ?? []),
            encoder.Vocabulary
        );
        using var scope = new TorchScope();
        void CopyNorm(string name, string from) =>
            Array.ForEach([".weight", ".bias"], part => Add(name + part, tensor(encoder[from + part])));
        Add("pieces", tensor(encoder["embeddings.word_embeddings.weight"]).reshape(Vocabulary, Width), isFrozen: true);
        Add(
            "positions",
            tensor(encoder["embeddings.position_embeddings.weight"][..(Window.MostPieces * Width)]).reshape(-1, Width)
        );
        Add("cases", tensor(encoder["embeddings.token_type_embeddings.weight"][..Width]).repeat(Window.CaseCount, 1));
        CopyNorm("norm", "embeddings.LayerNorm");
        (string Name, string Source)[] parts =
        [
            ("query", "attention.self.query"),
            ("key", "attention.self.key"),
            ("value", "attention.self.value"),
            ("output", "attention.output.dense"),
            ("up", "intermediate.dense"),
            ("down", "output.dense"),
        ];
        for (int layer = 0; layer < layers; layer++)
        {
            for (int part = 0; part < parts.Length; part++)
            {
                float[] bias = encoder[Invariant($"encoder.layer.{layer}.{parts[part].Source}.bias")];
                Add(
                    Invariant($"{layer}.{parts[part].Name}.weight"),
                    tensor(encoder.Matrix(layer, part)).reshape(-1, bias.Length).t().contiguous()
                );
                Add(Invariant($"{layer}.{parts[part].Name}.bias"), tensor(bias));
            }

            CopyNorm(
                Invariant($"{layer}.attentionNorm"),
                Invariant($"encoder.layer.{layer}.attention.output.LayerNorm")
            );
            CopyNorm(Invariant($"{layer}.outputNorm"), Invariant($"encoder.layer.{layer}.output.LayerNorm"));
        }

        AddLinear("head.tags", 2 * Width, labels.Count);
        if (shape.Parses)
        {
            Array.ForEach(OutputNames[1..], side =>
                AddLinear(
                    "head." + side,
                    2 * Width,
                    side.StartsWith("arc", StringComparison.Ordinal) ? ArcWidth : RelationWidth
                )
            );
            AddLinear("head.arc", ArcWidth, ArcWidth, gain: 0.2);
            AddLinear("head.relation", RelationWidth, shape.RelationScores, gain: 0.2);
        }
    }

    public override int UsualEpochs => shape.Parses ? 5 : 3;

    public override TaggingModel Live =>
        new TransformerTagger(data.Header, shape, vocabulary, (batch, parses) =>
            Evaluate(() => Forward(batch, parses, isTraining: false))
        );

    public override double LearningRate(string parameter) =>
        parameter.StartsWith("head.", StringComparison.Ordinal) ? 1.5e-3 : 3e-4;

    public override TaggingModel Quantize() =>
        TransformerTagger.FromWeights(data.Header, shape, vocabulary, StoreWeights());

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        IEnumerable<Window> windows = sentences.SelectMany(i =>
            Window.Of(i, data.VaryCase(data.Sentences[i].Words, random) ?? data.Sentences[i].Words, vocabulary)
        );
        return
        [
            .. WindowBatch
                .Of(windows, batchWords * 4 / 3)
                .Select(batch => (Func<Tensor>)(() => Loss(batch) / batchWords)),
        ];
    }

    private Tensor[] Forward(WindowBatch batch, bool parses, bool isTraining)
    {
        (long rows, long length) = (batch.Windows.Length, batch.Length);
        Tensor Drop(Tensor value) => Dropout(value, isTraining ? DropoutRate : 0);
        Tensor Norm(Tensor value, string name) =>
            layer_norm(value, [Width], this[name + ".weight"], this[name + ".bias"], Epsilon);
        Tensor padding = (tensor(batch.Mask).to(float32).reshape(rows, 1, 1, length) - 1) * 1e4f;
        Tensor x =
            (Lookup("pieces", batch.Pieces) + Lookup("cases", batch.Cases)).reshape(rows, length, Width)
            + this["positions"].narrow(0, 0, length);
        x = Drop(Norm(x, "norm"));
        for (int layer = 0; layer < shape.Layers; layer++)
        {
            string Name(string part) => Invariant($"{layer}.{part}");
            Tensor input = Narrowed(x, isTraining);
            Tensor ByHead(string part) =>
                Linear(input, Name(part)).to(float32).reshape(rows, length, Heads, Width / Heads).transpose(1, 2);
            Tensor attention = (
                (ByHead("query").matmul(ByHead("key").transpose(2, 3)) / Math.Sqrt(Width / Heads)) + padding
            ).softmax(-1);
            Tensor attended = Narrowed(attention.matmul(ByHead("value")), isTraining)
                .transpose(1, 2)
                .reshape(rows, length, Width);
            x = Norm(x + Drop(Linear(attended, Name("output"))), Name("attentionNorm"));
            x = Norm(
                x + Drop(Linear(gelu(Linear(Narrowed(x, isTraining), Name("up"))), Name("down"))),
                Name("outputNorm")
            );
        }

        x = x.reshape(-1, Width);
        Tensor words = Narrowed(
            Drop(cat([x.index_select(0, tensor(batch.FirstPieces)), x.index_select(0, tensor(batch.LastPieces))], 1)),
            isTraining
        );
        Tensor Side(string name) => gelu(Linear(words, "head." + name));
        Tensor[] outputs = !parses
            ? [Linear(words, "head.tags")]
            :
            [
                Linear(words, "head.tags"),
                Linear(Side("arcDependent"), "head.arc"),
                Side("arcHead"),
                Linear(Side("relationDependent"), "head.relation"),
                Side("relationHead"),
            ];
        return Array.ConvertAll(outputs, static output => output.to(float32));
    }

    private Tensor Loss(WindowBatch batch)
    {
        Tensor[] outputs = Forward(batch, shape.Parses, isTraining: true);
        long[] tags =
        [
            .. batch.Windows.SelectMany(window =>
                classes[window.Sentence]
                    .Skip(window.First)
                    .Take(window.Pieces.Length)
                    .Select(static label => (long)label)
                    .Prepend(Ignored)
            ),
        ];
        Tensor loss = cross_entropy(outputs[0], tensor(tags), reduction: nn.Reduction.Sum);
        return trees is null ? loss : loss + ParsingLoss(batch, outputs, trees);
    }

    /// <summary>Each word picks its head among its window's rows, and its relation given the right head. A head outside the window is not trained on.</summary>
    private Tensor ParsingLoss(WindowBatch batch, Tensor[] outputs, Treebank treebank)
    {
        int rows = batch.FirstPieces.Length,
            widest = batch.Windows.Max(static window => window.Pieces.Length) + 1;
        (long[] padded, float[] absent) = (
            new long[batch.Windows.Length * widest],
            CollectionHelpers.Filled(batch.Windows.Length * widest, -1e4f)
        );
        (long[] heads, long[] headRows, long[] relations) = (
            CollectionHelpers.Filled(padded.Length, Ignored),
            new long[rows],
            CollectionHelpers.Filled(rows, Ignored)
        );
        for (int number = 0, root = 0; number < batch.Windows.Length; root += batch.Windows[number++].Pieces.Length + 1)
        {
            Window window = batch.Windows[number];
            DependencyTree tree = treebank.Trees[window.Sentence];
            for (int word = 0; word <= window.Pieces.Length; word++)
            {
                int at = (number * widest) + word,
                    gold = tree.Heads[window.First + word],
                    head = gold == 0 ? 0 : gold - window.First;
                (padded[at], absent[at]) = (root + word, 0);
                if (word > 0 && (gold == 0 || (head > 0 && head <= window.Pieces.Length)))
                {
                    (heads[at], headRows[root + word]) = (head, root + head);
                    relations[root + word] =
                        gold == 0 ? Ignored : Array.IndexOf(shape.Relations, tree.Relations[window.First + word]);
                }
            }
        }

        Tensor Padded(Tensor side) => side.index_select(0, tensor(padded)).reshape(-1, widest, ArcWidth);
        Tensor arcs =
            Padded(outputs[1]).bmm(Padded(outputs[2]).transpose(1, 2)) + tensor(absent).reshape(-1, 1, widest);
        Tensor headSide = cat([outputs[4].index_select(0, tensor(headRows)), ones(rows, 1)], 1);
        Tensor relationScores = (outputs[3].reshape(rows, -1, RelationWidth + 1) * headSide.unsqueeze(1)).sum(2);
        return cross_entropy(arcs.reshape(-1, widest), tensor(heads), reduction: nn.Reduction.Sum)
            + cross_entropy(relationScores, tensor(relations), reduction: nn.Reduction.Sum);
    }
}
