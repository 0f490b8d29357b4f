using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Decoding;
using PosTools.Learning.Training;
using static TorchSharp.torch;

namespace PosTools.Neural.BiLstm;

/// <summary>
/// The BiLSTM-CRF as it learns from a corpus. Its loss is the negative log likelihood of the right path.
/// </summary>
internal sealed class BiLstmNetwork : BiLstmLayers
{
    private const double DropoutRate = 0.3;
    private const double WordDropout = 0.15;

    private readonly TrainingSet data;
    private readonly int[][] classes;
    private readonly Dictionary<string, Spelling> spellings = [];

    public BiLstmNetwork(TrainingSet data)
        : this(data, JointLabels.Of(data, TagConverter.WithUniversalTags)) { }

    private BiLstmNetwork(TrainingSet data, (JointLabels Labels, int[][] Classes) joint)
        : this(data, BiLstmShape.Of(data, joint.Labels), joint.Classes) { }

    private BiLstmNetwork(TrainingSet data, BiLstmShape shape, int[][] classes)
        : base(data.Header, shape, shape.WordRows, data.Options.Seed)
    {
        this.data = data;
        this.classes = classes;
    }

    public override int UsualEpochs => 10;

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
            spelling = Shape.Spell(form);
            spellings[form] = spelling;
        }

        bool isHidden = random.NextFraction() < WordDropout;
        return isHidden ? spelling with { Word = 0 } : spelling;
    }

    /// <summary>The log of the sum over all paths, less the score of the right path.</summary>
    private Tensor Loss(Example[] batch)
    {
        Tensor emissions = Forward([.. batch.Select(static example => example.Words)], DropoutRate);
        Tensor forward = ForwardScores(emissions);
        Tensor right = ScoreOfRightPaths(emissions, batch);
        return forward.logsumexp(1).sum() - right;
    }

    private Tensor ScoreOfRightPaths(Tensor emissions, Example[] batch)
    {
        int count = Shape.Labels.Count;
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
