using PosTools.Infrastructure.Compatibility;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.Neural.Explaining;
using PosTools.Neural.Onnx;
using PosTools.Neural.Storage;

namespace PosTools.Neural.BiLstm;

/// <summary>
/// A BiLSTM-CRF (Huang et al. 2015): the network scores each class at each word, and the shared Viterbi adds learned
/// transitions.
/// </summary>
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

    public override TaggingModel Throttled => field ??= weights is null ? this : For(Workload.Throttled);

    private JointLabels Labels => shape.Labels;

    public static BiLstmTagger Read(ModelHeader header, ModelReader reader)
    {
        var shape = BiLstmShape.Read(reader, header.Tags.Length);
        return FromWeights(header, shape, StoredWeights.Read(reader));
    }

    public static BiLstmTagger FromWeights(ModelHeader header, BiLstmShape shape, StoredWeights weights)
    {
        float[] transitions = weights.Vector("transitions", (shape.Labels.Count + 1) * shape.Labels.Count);
        var graph = new BiLstmGraph(shape, weights, Workload.Interactive);
        return new BiLstmTagger(header, shape, transitions, graph.Run, weights);
    }

    public override void Write(ModelWriter writer)
    {
        if (weights is null)
        {
            throw new InvalidOperationException("A network in training has no stored weights.");
        }

        shape.Write(writer);
        weights.Write(writer);
    }

    public override Lattice BuildLattice(TaggedBuffer sentence)
    {
        float[][] scores = Score([sentence.Forms])[0];
        return new TagLattice(OverClasses(sentence, scores), Labels);
    }

    public override void Tag(IReadOnlyList<TaggedBuffer> sentences)
    {
        float[][][] scores = Score([.. sentences.Select(static sentence => sentence.Forms)]);
        for (int i = 0; i < sentences.Count; i++)
        {
            if (sentences[i].Count > 0)
            {
                ChooseTags(sentences[i], scores[i]);
            }
        }
    }

    public override Reasons Explain(TaggedBuffer sentence, int word) =>
        Occlusion.Explain(Labels, sentence, word, Score);

    protected override void Tag(TaggedBuffer sentence) => Tag([sentence]);

    private BiLstmTagger For(Workload workload) =>
        new(Header, shape, transitions, new BiLstmGraph(shape, weights!, workload).Run, weights);

    private void ChooseTags(TaggedBuffer sentence, float[][] scores)
    {
        ChainLattice lattice = OverClasses(sentence, scores);
        DecodedPath path = Decode(lattice, sentence);
        var posteriors = new ForwardBackward(lattice);
        float[] probabilities = new float[Labels.Count];
        for (int word = 0; word < sentence.Count; word++)
        {
            posteriors.TagPosteriors(word, probabilities);
            int label = lattice.Columns[word].Tags[path.States[word]];
            Labels.Choose(sentence.Choices, word, label, probabilities);
        }
    }

    /// <summary>Each class's score at each word. Sentences of one length run together, so none is padded.</summary>
    private float[][][] Score(IReadOnlyList<string[]> sentences)
    {
        float[][][] scores = CollectionHelpers.Filled<float[][]>(sentences.Count, []);
        IEnumerable<int> withWords = Enumerable.Range(0, sentences.Count).Where(i => sentences[i].Length > 0);
        foreach (IGrouping<int, int> batch in withWords.GroupBy(i => sentences[i].Length))
        {
            Spelling[][] spelled = [.. batch.Select(i => Array.ConvertAll(sentences[i], shape.Spell))];
            IEnumerable<float[]> byWord = forward(spelled).Chunk(Labels.Count);
            IEnumerable<float[][]> bySentence = byWord.Chunk(batch.Key);
            foreach ((int sentence, float[][] words) in batch.Zip(bySentence))
            {
                scores[sentence] = words;
            }
        }

        return scores;
    }

    private ChainLattice OverClasses(TaggedBuffer sentence, float[][] scores)
    {
        var columns = new LatticeColumn[scores.Length];
        for (int word = 0; word < scores.Length; word++)
        {
            Labels.ApplyRestriction(sentence.Choices, word, scores[word]);
            columns[word] = LatticeColumn.Within(scores[word], Beam);
        }

        return new ChainLattice(columns, transitions, Labels.Count);
    }

    /// <summary>The same lattice with each state named by its tag, for the trellis.</summary>
    private sealed class TagLattice(ChainLattice classes, JointLabels labels)
        : Lattice(Array.ConvertAll(classes.Columns, column => WithTags(column, labels)))
    {
        public override double Transition(int position, int from, int to) => classes.Transition(position, from, to);

        private static LatticeColumn WithTags(LatticeColumn column, JointLabels labels) =>
            column with
            {
                Tags = Array.ConvertAll(column.Tags, label => labels.Tags[label]),
            };
    }
}
