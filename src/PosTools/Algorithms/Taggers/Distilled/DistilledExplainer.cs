using PosTools.Learning.Models;
using static PosTools.Algorithms.Taggers.Distilled.DistilledWeights;

namespace PosTools.Algorithms.Taggers.Distilled;

/// <summary>Shares the chosen tag's lead over its rival out among the words of the window.</summary>
internal static class DistilledExplainer
{
    public static Reasons Explain(DistilledWeights weights, DistilledRun run, TaggedBuffer sentence, int word)
    {
        run.Read(sentence);

        // A word whose candidates all share its tag is compared with the best of all other classes.
        bool isSettled = sentence.Choices.RunnersUp[word] < 0;
        int list = isSettled ? AllClasses : run.CandidatesOf(word);
        run.Decide(word, list);
        float[] scores = ScoresOfCandidates(weights, run, list);
        (int chosen, int rival) = weights.Labels.Contenders(scores, sentence.Choices.Tags[word]);

        double logOddsPerPoint = weights.Odds.Length > 1 ? -Math.Log(weights.Odds[1]) : 0;
        var evidence = new List<Evidence>();
        for (int offset = -Reach; offset <= Reach; offset++)
        {
            double weight = logOddsPerPoint * run.Contribution(word, offset, chosen, rival);
            evidence.Add(new Evidence(Describe(sentence, word, offset), weight));
        }

        double lead = logOddsPerPoint * (scores[chosen] - scores[rival]);
        double? rest = lead - evidence.Sum(static part => part.Weight);
        evidence.Add(new Evidence("wider context, and how common the two tags are", rest));
        if (isSettled && run.CandidatesOf(word) != AllClasses)
        {
            evidence.Add(new Evidence("in training this spelling all but always had this tag, which settles it"));
        }

        return new Reasons(weights.Labels.Tags[rival], evidence);
    }

    /// <summary>Each class's score, with minus infinity for those that are not on the list.</summary>
    private static float[] ScoresOfCandidates(DistilledWeights weights, DistilledRun run, int list)
    {
        byte[] lists = weights.CandidateLists;
        float[] scores = new float[weights.Labels.Count];
        for (int label = 0; label < scores.Length; label++)
        {
            bool isCandidate = Array.IndexOf(lists, (byte)label, list + 1, lists[list]) >= 0;
            scores[label] = isCandidate ? run.Scores[label] : float.NegativeInfinity;
        }

        return scores;
    }

    private static string Describe(TaggedBuffer sentence, int word, int offset)
    {
        if (offset == 0)
        {
            return $"the word itself, '{sentence[word]}'";
        }

        string side = offset < 0 ? "before" : "after";
        return Invariant($"{NameAt(sentence, word + offset)}, {Math.Abs(offset)} {side}");
    }

    private static string NameAt(TaggedBuffer sentence, int place)
    {
        if (place < 0)
        {
            return "the start";
        }

        return place < sentence.Count ? $"'{sentence[place]}'" : "the end";
    }
}
