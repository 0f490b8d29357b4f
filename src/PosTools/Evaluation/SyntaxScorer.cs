using PosTools.Analysis.Syntax;
using PosTools.Infrastructure.Numerics;
using PosTools.Text.TagSets;

namespace PosTools.Evaluation;

/// <summary>
/// Scores lemmas and dependencies as CoNLL 2018 does: punctuation counts, and relation subtypes do not.
/// </summary>
internal static class SyntaxScorer
{
    public static void Score(AccuracyReport report, Alignment words)
    {
        int rightLemmas = 0;
        int rightHeads = 0;
        int rightRelations = 0;
        for (int i = 0; i < words.Gold.Count; i++)
        {
            int match = words.Matches[i];
            if (match < 0)
            {
                continue;
            }

            PlacedWord gold = words.Gold[i];
            PlacedWord system = words.System[match];
            if (HasRightLemma(gold.Token, system.Token))
            {
                rightLemmas++;
            }

            if (HasRightHead(gold, system, words.Matches))
            {
                rightHeads++;
                if (MainRelation(gold.Token) == MainRelation(system.Token))
                {
                    rightRelations++;
                }
            }
        }

        if (BothSidesHave(words, static token => token.Lemma is not null))
        {
            report.LemmaAccuracy = Ratios.F1(rightLemmas, words.Gold.Count, words.System.Count);
        }

        if (BothSidesHave(words, static token => token.Head is not null))
        {
            report.Uas = Ratios.F1(rightHeads, words.Gold.Count, words.System.Count);
            report.Las = Ratios.F1(rightRelations, words.Gold.Count, words.System.Count);
        }
    }

    /// <summary>
    /// The F1 of the triples from predicted trees against those from gold trees, compared by their head words.
    /// </summary>
    public static double? TripleF1(IReadOnlyList<Sentence> gold, IReadOnlyList<Sentence> predicted)
    {
        HashSet<TripleHeads> expected = TriplesOf(gold);
        HashSet<TripleHeads> actual = TriplesOf(predicted);
        return Ratios.F1(expected.Count(actual.Contains), expected.Count, actual.Count);
    }

    /// <summary>Any lemma is right for a gold word that has none.</summary>
    private static bool HasRightLemma(Token gold, Token system) =>
        gold.Lemma is null or TagInventory.NoTag || gold.Lemma == system.Lemma;

    /// <summary>Whether both words are roots, or their heads are paired with each other.</summary>
    private static bool HasRightHead(PlacedWord gold, PlacedWord system, int[] matches)
    {
        if (gold.Token.Head is not int goldHead || system.Token.Head is not int systemHead)
        {
            return false;
        }

        if (goldHead <= 0 || systemHead <= 0)
        {
            return goldHead == 0 && systemHead == 0;
        }

        int goldIndex = gold.SentenceStart + goldHead - 1;
        int systemIndex = system.SentenceStart + systemHead - 1;
        return goldHead <= gold.Sentence.Words.Length && matches[goldIndex] == systemIndex;
    }

    private static string MainRelation(Token token) => Dependencies.MainType(token.Relation ?? string.Empty);

    private static bool BothSidesHave(Alignment words, Func<Token, bool> has) =>
        words.Gold.Exists(word => has(word.Token)) && words.System.Exists(word => has(word.Token));

    private static HashSet<TripleHeads> TriplesOf(IReadOnlyList<Sentence> corpus)
    {
        var triples = new HashSet<TripleHeads>();
        for (int sentence = 0; sentence < corpus.Count; sentence++)
        {
            foreach (Triple triple in Triple.Find(corpus[sentence]))
            {
                triples.Add(
                    new TripleHeads(sentence, HeadOf(triple.Subject), HeadOf(triple.Verb), HeadOf(triple.Object))
                );
            }
        }

        return triples;
    }

    private static int? HeadOf(Phrase? phrase) => phrase?.Head?.Index;

    private readonly record struct TripleHeads(int Sentence, int? Subject, int? Verb, int? Object);
}
