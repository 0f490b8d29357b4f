using PosTools.Ground.Numerics;
using PosTools.Parts.Models;

namespace PosTools.Parts.Linear;

/// <summary>Explains a linear model's choice by the features that weigh most for the tag or for its runner-up.</summary>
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
        float[] scores = new float[tagCount];
        weights.Score(features, scores);
        int tag = sentence.Choices.Tags[word];
        int rival = sentence.Choices.RunnersUp[word] is >= 0 and int second ? second : Scores.Best(scores, except: tag);
        List<Evidence> all =
        [
            .. features
                .Names!.Select(
                    (name, i) =>
                        new Evidence(
                            name,
                            weights.WeightOf(features.Hashes[i], tag) - weights.WeightOf(features.Hashes[i], rival)
                        )
                )
                .Concat(further?.Invoke(rival) ?? [])
                .Where(static evidence => evidence.Weight != 0)
                .OrderByDescending(static evidence => Math.Abs(evidence.Weight ?? 0)),
        ];
        return new Reasons(
            rival,
            [
                .. all.Take(Shown),
                new Evidence("all weaker features", all.Skip(Shown).Sum(static evidence => evidence.Weight)),
            ]
        );
    }
}
