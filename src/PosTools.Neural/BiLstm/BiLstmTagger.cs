using PosTools.Ground.Compatibility;
using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Models;
using PosTools.Parts.Training;

namespace PosTools.Neural;

/// <summary>A BiLSTM-CRF (Huang et al. 2015): the network scores each class at each word, and the shared Viterbi adds learned transitions.</summary>
/// <param name="header">The model's tags and vocabulary.</param>
/// <param name="shape">The network's sizes.</param>
/// <param name="transitions">A row of scores for the start, then one for each previous class.</param>
/// <param name="forward">Scores sentences of one length, on ONNX Runtime or during training on TorchSharp.</param>
/// <param name="weights">Null during training.</param>
internal sealed class BiLstmTagger(
    ModelHeader header,
    BiLstmShape shape,
    float[] transitions,
    Func<Spelling[][], float[]> forward,
    StoredWeights? weights = null
) : LatticeModel(header)
{
    private const float Beam = 10;

    public override string Algorithm => "BiLstm";

    public override bool ChoosesUniversal => true;

    private JointLabels Labels => shape.Labels;

    public static BiLstmTagger Read(ModelHeader header, ModelReader reader) =>
        FromWeights(header, BiLstmShape.Read(reader, header.Tags.Length), StoredWeights.Read(reader));

    public static BiLstmTagger FromWeights(ModelHeader header, BiLstmShape shape, StoredWeights weights) =>
        new(
            header,
            shape,
            weights.Vector("transitions", (shape.Labels.Count + 1) * shape.Labels.Count),
            new BiLstmGraph(shape, weights).Run,
            weights
        );

    public override void Write(ModelWriter writer)
    {
        shape.Write(writer);
        (weights ?? throw new InvalidOperationException("A network in training has no stored weights.")).Write(writer);
    }

    public override Lattice BuildLattice(TaggedBuffer sentence) =>
        new TagLattice(OverClasses(sentence, Score([sentence.Forms])[0]), Labels);

    public override void Tag(IReadOnlyList<TaggedBuffer> sentences)
    {
        float[] probabilities = new float[Labels.Count];
        foreach (
            (TaggedBuffer sentence, float[][] scores) in sentences
                .Zip(Score([.. sentences.Select(static sentence => sentence.Forms)]))
                .Where(static pair => pair.First.Count > 0)
        )
        {
            ChainLattice lattice = OverClasses(sentence, scores);
            (DecodedPath path, var posteriors) = (Decode(lattice, sentence), new ForwardBackward(lattice));
            for (int i = 0; i < sentence.Count; i++)
            {
                posteriors.TagPosteriors(i, probabilities);
                Labels.Choose(sentence.Choices, i, lattice.Columns[i].Tags[path.States[i]], probabilities);
            }
        }
    }

    public override Reasons Explain(TaggedBuffer sentence, int word) =>
        Occlusion.Explain(Labels, sentence, word, Score);

    protected override void Tag(TaggedBuffer sentence) => Tag([sentence]);

    /// <summary>Each class's score at each word. Sentences of one length run together, so none is padded.</summary>
    private float[][][] Score(IReadOnlyList<string[]> sentences)
    {
        float[][][] scores = CollectionHelpers.Filled<float[][]>(sentences.Count, []);
        foreach (
            IGrouping<int, int> batch in Enumerable
                .Range(0, sentences.Count)
                .GroupBy(i => sentences[i].Length)
                .Where(static batch => batch.Key > 0)
        )
        {
            IEnumerable<float[][]> results = forward([
                    .. batch.Select(i => Array.ConvertAll(sentences[i], shape.Spell)),
                ])
                .Chunk(Labels.Count)
                .Chunk(batch.Key);
            batch.Zip(results).ToList().ForEach(pair => scores[pair.First] = pair.Second);
        }

        return scores;
    }

    private ChainLattice OverClasses(TaggedBuffer sentence, float[][] scores) =>
        new(
            [
                .. scores.Select(
                    (word, i) =>
                    {
                        Labels.ApplyRestriction(sentence.Choices, i, word);
                        return LatticeColumn.Within(word, Beam);
                    }
                ),
            ],
            transitions,
            Labels.Count
        );

    /// <summary>The same lattice with each state named by its tag, for the trellis.</summary>
    private sealed class TagLattice(ChainLattice classes, JointLabels labels)
        : Lattice(
            Array.ConvertAll(classes.Columns, column =>
                column with
                {
                    Tags = Array.ConvertAll(column.Tags, label => labels.Tags[label]),
                }
            )
        )
    {
        public override double Transition(int position, int from, int to) => classes.Transition(position, from, to);
    }
}
