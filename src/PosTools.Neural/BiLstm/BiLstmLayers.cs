using PosTools.Learning.Models;
using PosTools.Neural.Training;
using TorchSharp;
using TorchSharp.Modules;
using static PosTools.Neural.BiLstm.BiLstmShape;
using static TorchSharp.torch;

namespace PosTools.Neural.BiLstm;

/// <summary>The layers of the BiLSTM-CRF on TorchSharp, whatever it learns from.</summary>
internal abstract class BiLstmLayers : TaggerNetwork
{
    private const double EmbeddingRate = 8e-3;
    private const double LayerRate = 3e-3;

    private readonly LSTM lstm;

    /// <param name="header">The model's tags and vocabulary.</param>
    /// <param name="shape">The network's sizes.</param>
    /// <param name="wordRows">How many words have a vector of their own.</param>
    /// <param name="seed">For the first weights.</param>
    protected BiLstmLayers(ModelHeader header, BiLstmShape shape, int wordRows, int seed)
        : base(seed)
    {
        Header = header;
        Shape = shape;
        lstm = nn.LSTM(MixedWidth, Hidden, batchFirst: true, bidirectional: true);
        using var scope = new TorchScope();
        AddRandom("words", wordRows, WordWidth, spread: 0.1);
        AddRandom("affixes", AffixRows, WordWidth, spread: 0.05);
        AddRandom("characters", shape.CharacterRows, CharacterWidth, spread: 0.3);
        AddLinear("mix", InputWidth, MixedWidth);
        AddLinear("tags", OutputWidth, shape.Labels.Count);
        Add("transitions", zeros((shape.Labels.Count + 1) * shape.Labels.Count));
        foreach ((string name, Parameter parameter) in lstm.named_parameters())
        {
            Adopt(name, parameter, spread: 0.6 / Math.Sqrt(Hidden));
        }
    }

    public override TaggingModel Live => new BiLstmTagger(Header, Shape, ToArray(this["transitions"]), Score);

    protected ModelHeader Header { get; }

    protected BiLstmShape Shape { get; }

    /// <summary>A row for the start of the sentence, and then one for each previous class.</summary>
    protected Tensor Transitions => this["transitions"].reshape(Shape.Labels.Count + 1, Shape.Labels.Count);

    public override double LearningRate(string parameter) =>
        parameter is "words" or "affixes" ? EmbeddingRate : LayerRate;

    public override TaggingModel Quantize() => BiLstmTagger.FromWeights(Header, Shape, StoreWeights());

    protected virtual Tensor WordVectors(long[] rows, double dropout) => Lookup("words", rows);

    protected Tensor Forward(Spelling[][] sentences, double dropout)
    {
        Tensor embedded = Embed([.. sentences.SelectMany(static sentence => sentence)], dropout);
        Tensor projected = Linear(Dropout(embedded, dropout), "mix");
        Tensor mixed = nn.functional.gelu(projected).reshape(sentences.Length, -1, MixedWidth);
        (Tensor states, _, _) = lstm.call(Dropout(mixed, dropout / 2));
        Tensor features = cat([states, mixed], dim: 2);
        return Linear(Dropout(features, dropout), "tags");
    }

    /// <summary>The forward algorithm: the log of the sum over the paths that end in each class.</summary>
    protected Tensor ForwardScores(Tensor emissions)
    {
        int count = Shape.Labels.Count;
        Tensor transitions = Transitions;
        Tensor[] words = emissions.unbind(1);
        Tensor factors = transitions.narrow(0, 1, count).exp();
        Tensor forward = words[0] + transitions[0];
        foreach (Tensor word in words.Skip(1))
        {
            // Taking the highest score out keeps the exponentials from overflowing.
            Tensor highest = forward.detach().amax([1], keepdim: true);
            Tensor sums = (forward - highest).exp().matmul(factors);
            forward = sums.log() + highest + word;
        }

        return forward;
    }

    private float[] Score(Spelling[][] sentences) => Evaluate(() => [Forward(sentences, dropout: 0)])[0];

    private Tensor Embed(Spelling[] words, double dropout)
    {
        long[] wordRows = [.. words.Select(static word => word.Word)];
        long[] affixRows = [.. words.SelectMany(static word => word.Affixes)];
        long[] characterRows = [.. words.SelectMany(static word => word.Characters)];
        Tensor own = WordVectors(wordRows, dropout);
        Tensor affixes = Lookup("affixes", affixRows).reshape(-1, Affixes, WordWidth).sum(1);
        Tensor characters = Lookup("characters", characterRows).reshape(words.Length, -1);
        return cat([own, affixes, characters], dim: 1);
    }
}
