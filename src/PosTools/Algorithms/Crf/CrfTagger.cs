using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Linear;
using PosTools.Parts.Models;

namespace PosTools.Algorithms.Crf;

/// <summary>A linear-chain conditional random field (Lafferty et al. 2001): one softmax over whole paths, whose marginals are the confidence.</summary>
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

    public static CrfTagger Read(ModelHeader header, ModelReader reader) =>
        new(
            header,
            AmbiguityClasses.Read(reader),
            FeatureWeights.Read(reader, header.Tags.Length),
            reader.Weights((header.Tags.Length + 1L) * header.Tags.Length)
        );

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
        var features = new FeatureList(keepsNames: true);
        new WordFeatures(sentence.Forms, lexicon).AddSpellingAndNeighbours(word, features);
        return FeatureEvidence.Explain(weights, features, sentence, word, Header.Tags.Length, rival =>
            TransitionEvidence(Header, transitions, sentence, word, rival)
        );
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
        int[] tags = sentence.Choices.Tags;
        float Step(int from, int to) => transitions[ChainLattice.IndexOf(from, to, header.Tags.Length)];
        int previous = word == 0 ? Lattice.Start : tags[word - 1];
        yield return new Evidence(
            $"transition from {header.NameAt(tags, word - 1)}",
            Step(previous, tags[word]) - Step(previous, rival)
        );
        if (word + 1 < sentence.Count)
        {
            yield return new Evidence(
                $"transition to {header.Tags[tags[word + 1]]}",
                Step(tags[word], tags[word + 1]) - Step(rival, tags[word + 1])
            );
        }
    }
}
