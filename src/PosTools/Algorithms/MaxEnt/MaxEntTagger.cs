using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;

namespace PosTools.Algorithms.MaxEnt;

/// <summary>A maximum-entropy Markov model (Ratnaparkhi 1996): a softmax gives P(tag | previous tag, words), and Viterbi finds the best product.</summary>
internal sealed class MaxEntTagger(ModelHeader header, AmbiguityClasses lexicon, FeatureWeights weights)
    : LatticeModel(header)
{
    /// <summary>A tag is kept if its log probability after some previous tag is within this of the best.</summary>
    private const float Beam = 8;

    public override string Algorithm => "MaxEnt";

    public static MaxEntTagger Read(ModelHeader header, ModelReader reader) =>
        new(header, AmbiguityClasses.Read(reader), FeatureWeights.Read(reader, header.Tags.Length));

    public override void Write(ModelWriter writer)
    {
        lexicon.Write(writer);
        weights.Write(writer);
    }

    public override Lattice BuildLattice(TaggedBuffer sentence)
    {
        var words = new WordFeatures(sentence.Forms, lexicon);
        var features = new FeatureList();
        var columns = new LatticeColumn[sentence.Count];
        float[][][] steps = new float[sentence.Count][][];
        float[] spelling = new float[Header.Tags.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            features.Clear();
            words.AddSpellingAndNeighbours(i, features);
            weights.Score(features, spelling);
            sentence.Choices.ApplyRestriction(i, spelling);

            int[] previous = i == 0 ? [Lattice.Start] : columns[i - 1].Tags;
            float[] best = CollectionHelpers.Filled(spelling.Length, float.NegativeInfinity);
            steps[i] = new float[previous.Length][];
            for (int from = 0; from < previous.Length; from++)
            {
                float[] scores = steps[i][from] = (float[])spelling.Clone();
                features.Clear();
                words.AddPreviousTag(i, Header.AtomAt(previous, i == 0 ? -1 : from), features);
                weights.AddTo(features, scores);
                Scores.LogSoftmax(scores);
                for (int tag = 0; tag < best.Length; tag++)
                {
                    best[tag] = Math.Max(best[tag], scores[tag]);
                }
            }

            // The word's evidence is all in the transitions, which is what sets this model apart from an HMM.
            int[] tags = LatticeColumn.Within(best, Beam).Limited().Tags;
            columns[i] = new LatticeColumn(tags, new double[tags.Length]);
        }

        return new StepLattice(columns, steps);
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        var words = new WordFeatures(sentence.Forms, lexicon);
        var features = new FeatureList(keepsNames: true);
        words.AddSpellingAndNeighbours(word, features);
        words.AddPreviousTag(word, Header.AtomAt(sentence.Choices.Tags, word - 1), features);
        return FeatureEvidence.Explain(weights, features, sentence, word, Header.Tags.Length);
    }

    private sealed class StepLattice(LatticeColumn[] columns, float[][][] steps) : Lattice(columns)
    {
        public override double Transition(int position, int from, int to) =>
            steps[position][Math.Max(0, from)][Columns[position].Tags[to]];
    }
}
