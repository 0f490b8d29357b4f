using PosTools.Answers.Syntax;
using PosTools.Ground.Numerics;
using PosTools.Words.TagSets;

namespace PosTools.Answers.Evaluation;

/// <summary>Scores lemmas and dependencies as CoNLL 2018 does: punctuation counts, and relation subtypes do not.</summary>
internal static class SyntaxScorer
{
    public static void Score(AccuracyReport report, Alignment words)
    {
        int lemmas = 0,
            attached = 0,
            labelled = 0;
        for (int i = 0; i < words.Gold.Count; i++)
        {
            if (words.Matches[i] < 0)
            {
                continue;
            }

            (Alignment.Word gold, Alignment.Word system) = (words.Gold[i], words.System[words.Matches[i]]);
            lemmas += gold.Token.Lemma is null or TagInventory.NoTag || gold.Token.Lemma == system.Token.Lemma ? 1 : 0;
            bool hasHead =
                (gold.Token.Head, system.Token.Head) is (0, 0)
                || (
                    (gold.Token.Head, system.Token.Head) is (> 0 and int right, > 0 and int given)
                    && right <= gold.Sentence.Words.Length
                    && words.Matches[gold.SentenceStart + right - 1] == system.SentenceStart + given - 1
                );
            attached += hasHead ? 1 : 0;
            labelled +=
                hasHead
                && Dependencies.MainType(gold.Token.Relation ?? string.Empty)
                    == Dependencies.MainType(system.Token.Relation ?? string.Empty)
                    ? 1
                    : 0;
        }

        double? Share(int correct, Func<Token, bool> has) =>
            words.Gold.Exists(word => has(word.Token)) && words.System.Exists(word => has(word.Token))
                ? Ratios.F1(correct, words.Gold.Count, words.System.Count)
                : null;
        report.LemmaAccuracy = Share(lemmas, static token => token.Lemma is not null);
        report.Uas = Share(attached, static token => token.Head is not null);
        report.Las = Share(labelled, static token => token.Head is not null);
    }

    /// <summary>The F1 of the triples from predicted trees against those from gold trees, compared by their head words.</summary>
    public static double? TripleF1(IReadOnlyList<Sentence> gold, IReadOnlyList<Sentence> predicted)
    {
        static HashSet<(int, int?, int?, int?)> Heads(IReadOnlyList<Sentence> corpus) =>
            [
                .. corpus.SelectMany(
                    static (sentence, number) =>
                        Triple
                            .Find(sentence)
                            .Select(triple =>
                                (
                                    number,
                                    triple.Subject?.Head?.Index,
                                    triple.Verb.Head?.Index,
                                    triple.Object?.Head?.Index
                                )
                            )
                ),
            ];
        (HashSet<(int, int?, int?, int?)> expected, HashSet<(int, int?, int?, int?)> actual) = (
            Heads(gold),
            Heads(predicted)
        );
        return Ratios.F1(expected.Count(actual.Contains), expected.Count, actual.Count);
    }
}
