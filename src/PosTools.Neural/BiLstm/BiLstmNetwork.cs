using PosTools.Ground.Numerics;
using PosTools.Neural.Training;
using PosTools.Parts.Decoding;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using TorchSharp;
using TorchSharp.Modules;
using static PosTools.Neural.BiLstm.BiLstmShape;
using static TorchSharp.torch;

namespace PosTools.Neural.BiLstm;

/// <summary>The BiLSTM-CRF on TorchSharp. Its loss is the negative log likelihood of the right path.</summary>
internal sealed class BiLstmNetwork : Network
{
    private const double DropoutRate = 0.3;
    private const double WordDropout = 0.15;
    private const double EmbeddingRate = 8e-3;
    private const double LayerRate = 3e-3;

    private readonly TrainingSet data;
    private readonly BiLstmShape shape;
    private readonly int[][] classes;
    private readonly LSTM lstm;
    private readonly Dictionary<string, Spelling> spellings = [];

    public BiLstmNetwork(TrainingSet data)
        : base(data.Options.Seed)
    {
        (JointLabels labels, classes) = JointLabels.Of(data, TagConverter.WithUniversalTags);
        this.data = data;
        shape = BiLstmShape.Of(data, labels);
        lstm = nn.LSTM(MixedWidth, Hidden, batchFirst: true, bidirectional: true);
        using var scope = new TorchScope();
        AddRandom("words", shape.WordRows, WordWidth, spread: 0.1);
        AddRandom("affixes", AffixRows, WordWidth, spread: 0.05);
        AddRandom("characters", shape.CharacterRows, CharacterWidth, spread: 0.3);
        AddLinear("mix", InputWidth, MixedWidth);
        AddLinear("tags", OutputWidth, labels.Count);
        Add("transitions", zeros((labels.Count + 1) * labels.Count));
        foreach ((string name, Parameter parameter) in lstm.named_parameters())
        {
            Adopt(name, parameter, spread: 0.6 / Math.Sqrt(Hidden));
        }
    }

    public override int UsualEpochs => 10;

    public override TaggingModel Live => new BiLstmTagger(data.Header, shape, ToArray(this["transitions"]), Score);

    public override double LearningRate(string parameter) =>
        parameter is "words" or "affixes" ? EmbeddingRate : LayerRate;

    public override TaggingModel Quantize() => BiLstmTagger.FromWeights(data.Header, shape, StoreWeights());

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        var examples = new List<Example>();
        foreach (int sentence in sentences)
        {
            string[] original = data.Sentences[sentence].Words;
            string[] forms = data.VaryCase(original, random) ?? original;
            Spelling[] words = Array.ConvertAll(forms, form => SpellForTraining(form, random));
            examples.Add(new Example(words, classes[sentence]));
        }

        var losses = new List<Func<Tensor>>();
        foreach (IGrouping<int, Example> ofOneLength in examples.GroupBy(static example => example.Words.Length))
        {
            int batchSentences = Math.Max(1, batchWords / ofOneLength.Key);
            foreach (Example[] batch in ofOneLength.Chunk(batchSentences))
            {
                losses.Add(() => Loss(batch) / batchWords);
            }
        }

        return losses;
    }

    /// <summary>Hiding some words teaches it to read the spelling, as it must for unknown ones.</summary>
    private Spelling SpellForTraining(string form, SeededRandom random)
    {
        if (!spellings.TryGetValue(form, out Spelling? spelling))
        {
            spelling = shape.Spell(form);
            spellings[form] = spelling;
        }

        bool isHidden = random.NextFraction() < WordDropout;
        return isHidden ? spelling with { Word = 0 } : spelling;
    }

    private float[] Score(Spelling[][] sentences) => Evaluate(() => [Forward(sentences, dropout: 0)])[0];

    private Tensor Forward(Spelling[][] sentences, double dropout)
    {
        Tensor embedded = Embed([.. sentences.SelectMany(static sentence => sentence)]);
        Tensor projected = Linear(Dropout(embedded, dropout), "mix");
        Tensor mixed = nn.functional.gelu(projected).reshape(sentences.Length, -1, MixedWidth);
        (Tensor states, _, _) = lstm.call(Dropout(mixed, dropout / 2));
        Tensor features = cat([states, mixed], dim: 2);
        return Linear(Dropout(features, dropout), "tags");
    }

    private Tensor Embed(Spelling[] words)
    {
        long[] wordRows = [.. words.Select(static word => word.Word)];
        long[] affixRows = [.. words.SelectMany(static word => word.Affixes)];
        long[] characterRows = [.. words.SelectMany(static word => word.Characters)];
        Tensor own = Lookup("words", wordRows);
        Tensor affixes = Lookup("affixes", affixRows).reshape(-1, Affixes, WordWidth).sum(1);
        Tensor characters = Lookup("characters", characterRows).reshape(words.Length, -1);
        return cat([own, affixes, characters], dim: 1);
    }

    /// <summary>The log of the sum over all paths, less the score of the right path.</summary>
    private Tensor Loss(Example[] batch)
    {
        Tensor emissions = Forward([.. batch.Select(static example => example.Words)], DropoutRate);
        Tensor forward = ForwardScores(emissions);
        Tensor right = ScoreOfRightPaths(emissions, batch);
        return forward.logsumexp(1).sum() - right;
    }

    /// <summary>The forward algorithm: the log of the sum over the paths that end in each class.</summary>
    private Tensor ForwardScores(Tensor emissions)
    {
        int count = shape.Labels.Count;

        // Row 0 is for the start of the sentence.
        Tensor transitions = this["transitions"].reshape(count + 1, count);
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

    private Tensor ScoreOfRightPaths(Tensor emissions, Example[] batch)
    {
        int count = shape.Labels.Count;
        var labels = new List<long>();
        var steps = new List<long>();
        foreach (Example example in batch)
        {
            int previous = Lattice.Start;
            foreach (int label in example.Classes)
            {
                labels.Add(label);
                steps.Add(ChainLattice.IndexOf(previous, label, count));
                previous = label;
            }
        }

        Tensor emitted = emissions.reshape(-1, count).gather(1, tensor(labels.ToArray()).unsqueeze(1)).sum();
        return emitted + Lookup("transitions", [.. steps]).sum();
    }

    private sealed record Example(Spelling[] Words, int[] Classes);
}
