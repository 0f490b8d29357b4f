using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;

namespace PosTools.Algorithms.Taggers.Crf;

/// <summary>
/// A linear-chain conditional random field (Lafferty et al. 2001): one softmax over whole paths, whose marginals are
/// the confidence.
/// </summary>
/// <remarks>
/// For words x and tags y, with f(x, i) the features of word i:
/// <code>
/// score(x, y) = sum over i of weights[y[i]] . f(x, i) + transitions[y[i-1], y[i]]
/// P(y | x)    = exp(score(x, y)) / Z(x)
/// </code>
/// Z(x) adds up exp(score) over all paths. <see cref="Viterbi"/> finds the best path, and
/// <see cref="ForwardBackward"/> gives Z and the marginals.
/// </remarks>
internal sealed class CrfTagger(
    ModelHeader header,
    AmbiguityClasses lexicon,
    FeatureWeights weights,
    float[] transitions
) : LatticeModel(header)
{
    /// <summary>Tags whose features score this far below the best are left out of the lattice.</summary>
    public const float Beam = 9;

    public override string Algorithm => "Crf";

    public static CrfTagger Read(ModelHeader header, ModelReader reader)
    {
        int tagCount = header.Tags.Length;
        var lexicon = AmbiguityClasses.Read(reader);
        var weights = FeatureWeights.Read(reader, tagCount);

        // A row for the start, and one for each previous tag.
        float[] transitions = reader.Weights((tagCount + 1L) * tagCount);
        return new CrfTagger(header, lexicon, weights, transitions);
    }

    public override void Write(ModelWriter writer)
    {
        lexicon.Write(writer);
        weights.Write(writer);
        writer.Array(transitions);
    }

    public override Lattice BuildLattice(TaggedBuffer sentence)
    {
        var words = new WordFeatures(sentence.Forms, lexicon);
        var features = new FeatureList();
        var columns = new LatticeColumn[sentence.Count];
        float[] scores = new float[Header.Tags.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            features.Clear();
            words.AddSpellingAndNeighbours(i, features);
            weights.Score(features, scores);
            sentence.Choices.ApplyRestriction(i, scores);
            columns[i] = LatticeColumn.Within(scores, Beam);
        }

        return new ChainLattice(columns, transitions, Header.Tags.Length);
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        var words = new WordFeatures(sentence.Forms, lexicon);
        var features = FeatureList.WithNames();
        words.AddSpellingAndNeighbours(word, features);

        IEnumerable<Evidence> Against(int rival) => TransitionEvidence(Header, transitions, sentence, word, rival);
        return FeatureEvidence.Explain(weights, features, sentence, word, Header.Tags.Length, Against);
    }

    /// <summary>How much better the steps into and out of a word's tag score than they would for its rival.</summary>
    public static IEnumerable<Evidence> TransitionEvidence(
        ModelHeader header,
        float[] transitions,
        TaggedBuffer sentence,
        int word,
        int rival
    )
    {
        float Step(int from, int to) => transitions[ChainLattice.IndexOf(from, to, header.Tags.Length)];

        int[] tags = sentence.Choices.Tags;
        int tag = tags[word];
        int previous = Lattice.TagAt(tags, word - 1);
        float leadInto = Step(previous, tag) - Step(previous, rival);
        yield return new Evidence($"transition from {header.NameAt(tags, word - 1)}", leadInto);

        if (word + 1 < sentence.Count)
        {
            int next = tags[word + 1];
            float leadOutOf = Step(tag, next) - Step(rival, next);
            yield return new Evidence($"transition to {header.Tags[next]}", leadOutOf);
        }
    }
}
