using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;

namespace PosTools.Algorithms.Taggers.MaxEnt;

/// <summary>
/// A maximum-entropy Markov model (Ratnaparkhi 1996): a softmax gives P(tag | previous tag, words), and Viterbi finds
/// the best product.
/// </summary>
/// <remarks>
/// For words x and tags y, with f the features of word i and of the tag before it:
/// <code>
/// P(y[i] | y[i-1], x) = softmax over the tags of weights[tag] . f(x, i, y[i-1])
/// P(y | x)            = product over i of P(y[i] | y[i-1], x)
/// </code>
/// </remarks>
internal sealed class MaxEntTagger(ModelHeader header, AmbiguityClasses lexicon, FeatureWeights weights)
    : LatticeModel(header)
{
    /// <summary>A tag is kept if its log probability after some previous tag is within this of the best.</summary>
    private const float Beam = 8;

    public override string Algorithm => "MaxEnt";

    public static MaxEntTagger Read(ModelHeader header, ModelReader reader)
    {
        var lexicon = AmbiguityClasses.Read(reader);
        var weights = FeatureWeights.Read(reader, header.Tags.Length);
        return new MaxEntTagger(header, lexicon, weights);
    }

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

            int[] previousTags = i == 0 ? [Lattice.Start] : columns[i - 1].Tags;
            steps[i] = new float[previousTags.Length][];
            for (int from = 0; from < previousTags.Length; from++)
            {
                Atom previous = i == 0 ? Atom.Edge : Header.AtomAt(previousTags, from);
                features.Clear();
                words.AddPreviousTag(i, previous, features);

                float[] scores = (float[])spelling.Clone();
                weights.AddTo(features, scores);
                Scores.LogSoftmax(scores);
                steps[i][from] = scores;
            }

            // The word's evidence is all in the transitions, which is what sets this model apart from an HMM.
            int[] tags = LikelyTags(steps[i]);
            columns[i] = new LatticeColumn(tags, new double[tags.Length]);
        }

        return new StepLattice(columns, steps);
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        var words = new WordFeatures(sentence.Forms, lexicon);
        var features = FeatureList.WithNames();
        words.AddSpellingAndNeighbours(word, features);
        words.AddPreviousTag(word, Header.AtomAt(sentence.Choices.Tags, word - 1), features);
        return FeatureEvidence.Explain(weights, features, sentence, word, Header.Tags.Length);
    }

    /// <param name="rows">For each previous tag, the log probability of every tag after it.</param>
    private int[] LikelyTags(float[][] rows)
    {
        float[] best = CollectionHelpers.Filled(Header.Tags.Length, float.NegativeInfinity);
        foreach (float[] row in rows)
        {
            for (int tag = 0; tag < best.Length; tag++)
            {
                best[tag] = Math.Max(best[tag], row[tag]);
            }
        }

        return LatticeColumn.Within(best, Beam).Limited().Tags;
    }

    /// <summary>
    /// A lattice in which each word has transitions of its own: a row for each state of the word before.
    /// </summary>
    private sealed class StepLattice(LatticeColumn[] columns, float[][][] steps) : Lattice(columns)
    {
        public override double Transition(int position, int from, int to)
        {
            float[] row = steps[position][from == Start ? 0 : from];
            return row[Columns[position].Tags[to]];
        }
    }
}
