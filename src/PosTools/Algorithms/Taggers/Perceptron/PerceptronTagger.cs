using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;

namespace PosTools.Algorithms.Taggers.Perceptron;

/// <summary>Tags from left to right, giving each word the tag whose features' weights add up highest.</summary>
internal sealed class PerceptronTagger(ModelHeader header, AmbiguityClasses lexicon, FeatureWeights weights)
    : TaggingModel(header)
{
    public override string Algorithm => "Perceptron";

    public static PerceptronTagger Read(ModelHeader header, ModelReader reader)
    {
        var lexicon = AmbiguityClasses.Read(reader);
        var weights = FeatureWeights.Read(reader, header.Tags.Length);
        return new PerceptronTagger(header, lexicon, weights);
    }

    public override void Write(ModelWriter writer)
    {
        lexicon.Write(writer);
        weights.Write(writer);
    }

    public override Reasons Explain(TaggedBuffer sentence, int word)
    {
        var features = FeatureList.WithNames();
        var words = new WordFeatures(sentence.Forms, lexicon);
        Describe(words, sentence.Choices.Tags, word, features);
        return FeatureEvidence.Explain(weights, features, sentence, word, Header.Tags.Length);
    }

    protected override void Tag(TaggedBuffer sentence)
    {
        var words = new WordFeatures(sentence.Forms, lexicon);
        var features = new FeatureList();
        float[] scores = new float[Header.Tags.Length];
        for (int i = 0; i < sentence.Count; i++)
        {
            Describe(words, sentence.Choices.Tags, i, features);
            weights.Score(features, scores);
            sentence.Choices.ApplyRestriction(i, scores);
            int best = Scores.Best(scores);
            Scores.Softmax(scores);
            sentence.Choices.Choose(i, best, scores);
        }
    }

    private void Describe(WordFeatures words, int[] tags, int i, FeatureList features)
    {
        features.Clear();
        words.AddSpellingAndNeighbours(i, features);
        Atom twoBack = Header.AtomAt(tags, i - 2);
        Atom previous = Header.AtomAt(tags, i - 1);
        words.AddPreviousTwoTags(i, twoBack, previous, features);
    }
}
