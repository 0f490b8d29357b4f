using PosTools.Ground.Numerics;
using PosTools.Parts.Decoding;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using TorchSharp;
using TorchSharp.Modules;
using static PosTools.Neural.BiLstmShape;
using static TorchSharp.torch;

namespace PosTools.Neural;

/// <summary>The BiLSTM-CRF on TorchSharp. Its loss is the negative log likelihood of the right path.</summary>
internal sealed class BiLstmNetwork : Network
{
    private const double DropoutRate = 0.3;
    private const double WordDropout = 0.15;

    private readonly TrainingSet data;
    private readonly BiLstmShape shape;
    private readonly int[][] classes;
    private readonly LSTM lstm;
    private readonly Dictionary<string, Spelling> spellings = [];

    public BiLstmNetwork(TrainingSet data)
        : base(data.Options.Seed)
    {
        (JointLabels labels, classes) = JointLabels.Of(data, TagConverter.WithUniversalTags);
        (this.data, shape) = (data, BiLstmShape.Of(data, labels));
        lstm = nn.LSTM(MixedWidth, Hidden, batchFirst: true, bidirectional: true);
        using var scope = new TorchScope();
        AddRandom("words", shape.WordRows, WordWidth, 0.1);
        AddRandom("affixes", AffixRows, WordWidth, 0.05);
        AddRandom("characters", shape.CharacterRows, CharacterWidth, 0.3);
        AddLinear("mix", InputWidth, MixedWidth);
        AddLinear("tags", (2 * Hidden) + MixedWidth, labels.Count);
        Add("transitions", zeros((labels.Count + 1) * labels.Count));
        foreach ((string name, Parameter parameter) in lstm.named_parameters())
        {
            Adopt(name, parameter, 0.6 / Math.Sqrt(Hidden));
        }
    }

    public override int UsualEpochs => 10;

    public override TaggingModel Live =>
        new BiLstmTagger(data.Header, shape, ToArray(this["transitions"]), sentences =>
            Evaluate(() => [Forward(sentences, 0)])[0]
        );

    public override double LearningRate(string parameter) => parameter is "words" or "affixes" ? 8e-3 : 3e-3;

    public override TaggingModel Quantize() => BiLstmTagger.FromWeights(data.Header, shape, StoreWeights());

    public override List<Func<Tensor>> Epoch(int epoch, int[] sentences, SeededRandom random, int batchWords)
    {
        // Hiding some words teaches it to read the spelling, as it must for unknown ones.
        Spelling Spell(string form) =>
            (spellings.GetValueOrDefault(form) ?? (spellings[form] = shape.Spell(form))) is var spelling
            && random.NextFraction() < WordDropout
                ? spelling with
                {
                    Word = 0,
                }
                : spelling;
        return
        [
            .. sentences
                .Select(i =>
                    (
                        Words: Array.ConvertAll(
                            data.VaryCase(data.Sentences[i].Words, random) ?? data.Sentences[i].Words,
                            Spell
                        ),
                        Classes: classes[i]
                    )
                )
                .GroupBy(static sentence => sentence.Words.Length)
                .SelectMany(group => group.Chunk(Math.Max(1, batchWords / group.Key)))
                .Select(batch =>
                    (Func<Tensor>)(
                        () =>
                            Loss(
                                Forward([.. batch.Select(static sentence => sentence.Words)], DropoutRate),
                                [.. batch.Select(static sentence => sentence.Classes)]
                            ) / batchWords
                    )
                ),
        ];
    }

    private Tensor Forward(Spelling[][] sentences, double dropout)
    {
        Spelling[] words = [.. sentences.SelectMany(static sentence => sentence)];
        Tensor embedded = cat(
            [
                Lookup("words", [.. words.Select(static word => word.Word)]),
                Lookup("affixes", [.. words.SelectMany(static word => word.Affixes)])
                    .reshape(-1, Affixes, WordWidth)
                    .sum(1),
                Lookup("characters", [.. words.SelectMany(static word => word.Characters)]).reshape(words.Length, -1),
            ],
            1
        );
        Tensor mixed = nn
            .functional.gelu(Linear(Dropout(embedded, dropout), "mix"))
            .reshape(sentences.Length, -1, MixedWidth);
        (Tensor states, _, _) = lstm.call(Dropout(mixed, dropout / 2));
        return Linear(Dropout(cat([states, mixed], 2), dropout), "tags");
    }

    /// <summary>The log of the sum over all paths, by the forward algorithm, less the score of the right path.</summary>
    private Tensor Loss(Tensor emissions, int[][] gold)
    {
        int count = shape.Labels.Count;
        Tensor transitions = this["transitions"].reshape(count + 1, count);
        (Tensor[] words, Tensor factors) = (emissions.unbind(1), transitions.narrow(0, 1, count).exp());
        Tensor forward = words[0] + transitions[0];
        foreach (Tensor word in words.Skip(1))
        {
            Tensor highest = forward.detach().amax([1], keepdim: true);
            forward = (forward - highest).exp().matmul(factors).log() + highest + word;
        }

        long[] steps =
        [
            .. gold.SelectMany(path =>
                path.Select(
                    (label, i) => (long)ChainLattice.IndexOf(i == 0 ? Lattice.Start : path[i - 1], label, count)
                )
            ),
        ];
        Tensor right =
            emissions
                .reshape(-1, count)
                .gather(1, tensor(Array.ConvertAll(steps, step => step % count)).unsqueeze(1))
                .sum() + Lookup("transitions", steps).sum();
        return forward.logsumexp(1).sum() - right;
    }
}
