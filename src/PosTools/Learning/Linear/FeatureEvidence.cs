using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;

namespace PosTools.Learning.Linear;

/// <summary>
/// Explains a linear model's choice by the features that weigh most for the tag or for its runner-up.
/// </summary>
internal static class FeatureEvidence
{
    private const int Shown = 8;

    /// <param name="weights">The model.</param>
    /// <param name="features">The word's features, with their names.</param>
    /// <param name="sentence">The tagged sentence.</param>
    /// <param name="word">The word to explain.</param>
    /// <param name="tagCount">The number of tags.</param>
    /// <param name="further">Gives the model's other evidence against a runner-up.</param>
    public static Reasons Explain(
        FeatureWeights weights,
        FeatureList features,
        TaggedBuffer sentence,
        int word,
        int tagCount,
        Func<int, IEnumerable<Evidence>>? further = null
    )
    {
        int tag = sentence.Choices.Tags[word];
        int rival = sentence.Choices.RunnersUp[word];
        if (rival < 0)
        {
            float[] scores = new float[tagCount];
            weights.Score(features, scores);
            rival = Scores.Best(scores, except: tag);
        }

        var all = new List<Evidence>();
        List<string> names = features.Names!;
        for (int i = 0; i < names.Count; i++)
        {
            uint feature = features.Hashes[i];
            float lead = weights.WeightOf(feature, tag) - weights.WeightOf(feature, rival);
            all.Add(new Evidence(names[i], lead));
        }

        if (further is not null)
        {
            all.AddRange(further(rival));
        }

        var strongestFirst = all.Where(static evidence => evidence.Weight != 0)
            .OrderByDescending(static evidence => Math.Abs(evidence.Weight ?? 0))
            .ToList();
        double? rest = strongestFirst.Skip(Shown).Sum(static evidence => evidence.Weight);
        return new Reasons(rival, [.. strongestFirst.Take(Shown), new Evidence("all weaker features", rest)]);
    }
}
