using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Learning.Training;
using PosTools.Neural.Training;
using PosTools.Text.Spelling;
using TorchSharp;
using static PosTools.Neural.Transformer.TransformerShape;
using static TorchSharp.torch;
using static TorchSharp.torch.nn.functional;

namespace PosTools.Neural.Transformer;

/// <summary>The encoder and its heads on TorchSharp, for fine-tuning. The word-piece table stays frozen.</summary>
internal class TransformerNetwork : TaggerNetwork
{
    /// <summary>The target that Torch's cross entropy skips.</summary>
    public const long Ignored = -100;

    /// <summary>Taken off a score, it leaves padding no share of a softmax.</summary>
    public const float PaddingPenalty = 1e4f;

    private const int HeadWidth = Width / Heads;
    private const double HeadRate = 1.5e-3;
    private const double EncoderRate = 3e-4;
    private const double BiaffineGain = 0.2;

    private static readonly Mode InTraining = new(DropoutRate: 0.1, Narrow: Narrowed);
    private static readonly Mode InUse = new(DropoutRate: 0, Narrow: static value => value);

    /// <summary>A layer's matrices in the pretrained file's order, with our name and theirs.</summary>
    private static readonly (string Name, string Source)[] LayerParts =
    [
        ("query", "attention.self.query"),
        ("key", "attention.self.key"),
        ("value", "attention.self.value"),
        ("output", "attention.output.dense"),
        ("up", "intermediate.dense"),
        ("down", "output.dense"),
    ];

    private readonly TrainingSet data;
    private readonly Treebank? trees;
    private readonly TransformerShape shape;
    private readonly WordPieces vocabulary;

    public TransformerNetwork(TrainingSet data, Treebank? trees, int layers = AllLayers)
        : base(data.Options.Seed)
    {
        var encoder = new PretrainedEncoder();
        (JointLabels labels, Classes) = JointLabels.Of(data, TagConverter.WithUniversalTags);
        this.data = data;
        this.trees = trees;
        shape = new TransformerShape(layers, labels, trees?.Relations ?? []);
        vocabulary = encoder.Vocabulary;

        using var scope = new TorchScope();
        CopyEmbeddings(encoder);
        for (int layer = 0; layer < layers; layer++)
        {
            CopyLayer(encoder, layer);
        }

        AddLinear("head.tags", WordWidth, labels.Count);
        if (shape.Parses)
        {
            AddLinear("head.arcDependent", WordWidth, ArcWidth);
            AddLinear("head.arcHead", WordWidth, ArcWidth);
            AddLinear("head.relationDependent", WordWidth, RelationWidth);
            AddLinear("head.relationHead", WordWidth, RelationWidth);
            AddLinear("head.arc", ArcWidth, ArcWidth, BiaffineGain);
            AddLinear("head.relation", RelationWidth, shape.RelationScores, BiaffineGain);
        }
    }

    public override int UsualEpochs => shape.Parses ? 5 : 3;

    public override TaggingModel Live => new TransformerTagger(data.Header, shape, vocabulary, Run);

    /// <summary>Each word's class in the corpus.</summary>
    protected int[][] Classes { get; }

    public override double LearningRate(string parameter) =>
        parameter.StartsWith("head.", StringComparison.Ordinal) ? HeadRate : EncoderRate;

    public override TaggingModel Quantize() =>
        TransformerTagger.FromWeights(data.Header, shape, vocabulary, StoreWeights());

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        var windows = new List<Window>();
        foreach (int sentence in sentences)
        {
            string[] original = data.Sentences[sentence].Words;
            string[] forms = data.VaryCase(original, random) ?? original;
            windows.AddRange(WindowsOf(sentence, forms, random));
        }

        var losses = new List<Func<Tensor>>();
        foreach (WindowBatch batch in Batches(windows, batchWords))
        {
            losses.Add(() => Loss(batch) / batchWords);
        }

        return losses;
    }

    /// <summary>A batch is allowed four pieces for every three words.</summary>
    protected static IEnumerable<WindowBatch> Batches(IEnumerable<Window> windows, int batchWords) =>
        WindowBatch.Of(windows, batchWords * 4 / 3);

    /// <summary>A sentence as training shows it to the encoder.</summary>
    protected virtual IEnumerable<Window> WindowsOf(int sentence, string[] forms, SeededRandom random) =>
        Window.Of(sentence, forms, vocabulary);

    /// <summary>The loss on sentences that have classes and no trees.</summary>
    protected Tensor TaggingLoss(WindowBatch batch, int[][] classes) =>
        CrossEntropy(Forward(batch, EncoderTask.Tagging, InTraining), batch, classes);

    private static Tensor CrossEntropy(Tensor[] outputs, WindowBatch batch, int[][] classes)
    {
        var tags = new List<long>();
        foreach (Window window in batch.Windows)
        {
            // The root's row has no tag.
            tags.Add(Ignored);
            foreach (int label in classes[window.Sentence].AsSpan(window.First, window.Pieces.Length))
            {
                tags.Add(label);
            }
        }

        return cross_entropy(outputs[EncoderOutput.Tags], tensor(tags.ToArray()), reduction: nn.Reduction.Sum);
    }

    private void CopyEmbeddings(PretrainedEncoder encoder)
    {
        float[] pieces = encoder["embeddings.word_embeddings.weight"];
        AddFrozen("pieces", tensor(pieces).reshape(Vocabulary, Width));
        float[] positions = encoder["embeddings.position_embeddings.weight"][..(Window.MostPieces * Width)];
        Add("positions", tensor(positions).reshape(-1, Width));

        // Every case starts as the first token type, so that the untrained network is the pretrained one.
        float[] firstType = encoder["embeddings.token_type_embeddings.weight"][..Width];
        Add("cases", tensor(firstType).repeat(Window.CaseCount, 1));
        CopyNorm(encoder, "norm", "embeddings.LayerNorm");
    }

    private void CopyLayer(PretrainedEncoder encoder, int layer)
    {
        string prefix = Invariant($"{layer}.");
        string sourcePrefix = "encoder.layer." + prefix;
        for (int part = 0; part < LayerParts.Length; part++)
        {
            (string name, string source) = LayerParts[part];
            float[] bias = encoder[sourcePrefix + source + ".bias"];
            Tensor inputsByOutputs = tensor(encoder.Matrix(layer, part)).reshape(-1, bias.Length);
            Add(prefix + name + ".weight", inputsByOutputs.t().contiguous());
            Add(prefix + name + ".bias", tensor(bias));
        }

        CopyNorm(encoder, prefix + "attentionNorm", sourcePrefix + "attention.output.LayerNorm");
        CopyNorm(encoder, prefix + "outputNorm", sourcePrefix + "output.LayerNorm");
    }

    private void CopyNorm(PretrainedEncoder encoder, string name, string source)
    {
        Add(name + ".weight", tensor(encoder[source + ".weight"]));
        Add(name + ".bias", tensor(encoder[source + ".bias"]));
    }

    private float[][] Run(WindowBatch batch, EncoderTask task) => Evaluate(() => Forward(batch, task, InUse));

    /// <summary>Gives the task's outputs, in the order of <see cref="EncoderOutput"/>.</summary>
    private Tensor[] Forward(WindowBatch batch, EncoderTask task, Mode mode)
    {
        Tensor byPiece = Encode(batch, mode).reshape(-1, Width);
        Tensor firstPieces = byPiece.index_select(0, tensor(batch.FirstPieces));
        Tensor lastPieces = byPiece.index_select(0, tensor(batch.LastPieces));
        Tensor words = mode.Narrow(Dropout(cat([firstPieces, lastPieces], dim: 1), mode.DropoutRate));
        Tensor Side(string name) => gelu(Linear(words, "head." + name));

        List<Tensor> outputs = [Linear(words, "head.tags")];
        if (task == EncoderTask.Parsing)
        {
            outputs.Add(Linear(Side("arcDependent"), "head.arc"));
            outputs.Add(Side("arcHead"));
            outputs.Add(Linear(Side("relationDependent"), "head.relation"));
            outputs.Add(Side("relationHead"));
        }

        return [.. outputs.Select(static output => output.to(float32))];
    }

    /// <summary>Gives a vector for each piece of each window.</summary>
    private Tensor Encode(WindowBatch batch, Mode mode)
    {
        long windows = batch.Windows.Length;
        long length = batch.Length;
        Tensor mask = tensor(batch.Mask).to(float32).reshape(windows, 1, 1, length);
        Tensor padding = (mask - 1) * PaddingPenalty;

        Tensor spelled = Lookup("pieces", batch.Pieces) + Lookup("cases", batch.Cases);
        Tensor embedded = spelled.reshape(windows, length, Width) + this["positions"].narrow(0, 0, length);
        Tensor states = Dropout(Norm(embedded, "norm"), mode.DropoutRate);
        for (int layer = 0; layer < shape.Layers; layer++)
        {
            string prefix = Invariant($"{layer}.");
            Tensor attended = Attend(states, padding, prefix, mode);
            states = Norm(states + Dropout(attended, mode.DropoutRate), prefix + "attentionNorm");

            Tensor up = gelu(Linear(mode.Narrow(states), prefix + "up"));
            Tensor down = Linear(up, prefix + "down");
            states = Norm(states + Dropout(down, mode.DropoutRate), prefix + "outputNorm");
        }

        return states;
    }

    /// <summary>Scaled dot-product self-attention with several heads.</summary>
    private Tensor Attend(Tensor states, Tensor padding, string prefix, Mode mode)
    {
        long windows = states.shape[0];
        long length = states.shape[1];
        Tensor input = mode.Narrow(states);
        Tensor ByHead(string part) =>
            Linear(input, prefix + part).to(float32).reshape(windows, length, Heads, HeadWidth).transpose(1, 2);

        Tensor query = ByHead("query");
        Tensor key = ByHead("key");
        Tensor scores = query.matmul(key.transpose(2, 3)) / Math.Sqrt(HeadWidth);
        Tensor attention = (scores + padding).softmax(-1);
        Tensor attended = mode.Narrow(attention.matmul(ByHead("value")));
        Tensor joined = attended.transpose(1, 2).reshape(windows, length, Width);
        return Linear(joined, prefix + "output");
    }

    private Tensor Norm(Tensor value, string name) =>
        layer_norm(value, [Width], this[name + ".weight"], this[name + ".bias"], Epsilon);

    private Tensor Loss(WindowBatch batch)
    {
        Tensor[] outputs = Forward(batch, shape.FullTask, InTraining);
        Tensor loss = CrossEntropy(outputs, batch, Classes);
        return trees is null ? loss : loss + new ParsingLoss(batch, trees).Of(outputs);
    }

    /// <summary>What differs between a pass in training and one in use.</summary>
    /// <param name="DropoutRate">The share of values that are dropped.</param>
    /// <param name="Narrow">Brings a value to the precision in which it is multiplied.</param>
    private sealed record Mode(double DropoutRate, Func<Tensor, Tensor> Narrow);
}
