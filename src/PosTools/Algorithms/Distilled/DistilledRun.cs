using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Words.Splitting;
using static PosTools.Algorithms.Distilled.DistilledWeights;
using static PosTools.Ground.Numerics.ScalarKernels;

namespace PosTools.Algorithms.Distilled;

/// <summary>One thread's cache and buffers, and the forward pass over them. Once warm, it allocates nothing.</summary>
internal sealed class DistilledRun
{
    /// <summary>How far the window reaches to each side.</summary>
    private const int Reach = Span / 2;

    /// <summary>The confidence of a word with one candidate, which leaves out tags that it takes less than once in 300 uses.</summary>
    private const float OnlyCandidateConfidence = 0.998f;

    private const int RuledOut = -(1 << 20);
    private const int NoRank = -(1 << 29);

    private readonly int[] startingScores = new int[Width];
    private readonly DistilledWeights weights;
    private readonly SpellingCache cache;
    private readonly sbyte[] secondInput = new sbyte[SecondOffsets.Length * Width];
    private readonly sbyte[] second = new sbyte[Width];
    private readonly int[] products = new int[Width];
    private readonly sbyte[] hidden = new sbyte[Width];
    private int[] entries = [];
    private int[] candidates = [];
    private int wordCount;
    private int[]? groups;
    private CoarseTags? groupsFor;

    public DistilledRun(DistilledWeights weights)
    {
        (this.weights, cache) = (weights, new SpellingCache(weights));
        for (int unused = weights.Labels.Count; unused < Width; unused++)
        {
            startingScores[unused] = RuledOut;
        }
    }

    /// <summary>Each class's score at the word that was scored last; only its candidates' are set.</summary>
    public int[] Scores { get; } = new int[Width];

    [MethodImpl(Jit.Hot)]
    public void Tag(TaggedBuffer sentence)
    {
        Read(sentence);
        (TagChoices choices, byte[] lists, JointLabels labels) = (
            sentence.Choices,
            weights.CandidateLists,
            weights.Labels
        );
        for (int word = 0; word < sentence.Count; word++)
        {
            bool[]? allowed = choices.IsRestricted ? choices.AllowedAt(word) : null;
            int list = allowed is null ? candidates[word] : 0;
            bool isSettled = lists[list] <= 1;
            int best = isSettled ? lists[list + lists[list]] : Decide(word, list, allowed);
            (choices.Tags[word], choices.Universal[word]) = (labels.Tags[best], labels.Universal[best]);
            (choices.Confidence[word], choices.RunnersUp[word]) = (OnlyCandidateConfidence, -1);
            if (!isSettled && choices.WantsConfidence)
            {
                Weigh(choices, word, list, best);
            }
        }
    }

    /// <summary>Looks each word up. The window layer is linear in each word, so a word's row is then just the sum of five cached ones.</summary>
    [MethodImpl(Jit.Hot)]
    public void Read(TaggedBuffer sentence)
    {
        wordCount = sentence.Count;
        if (candidates.Length < wordCount)
        {
            (entries, candidates) = (new int[(2 * wordCount) + Span], new int[2 * wordCount]);
        }

        cache.StartSentence();
        (WordPlace[] places, char[] text, int[] offsets) = (sentence.Words.Places, sentence.Words.Chars, entries);
        for (int word = 0; word < wordCount; word++)
        {
            offsets[Reach + word] = cache.Find(text, places[word].Start, places[word].Length, out candidates[word]);
        }

        offsets[Reach + wordCount] = offsets[Reach + wordCount + 1] = SpellingCache.Edge;
    }

    /// <summary>Scores a word's candidates with the early head, and adds the second layer where that is unsure.</summary>
    [MethodImpl(Jit.Hot)]
    public int Decide(int word, int list, bool[]? allowed = null)
    {
        Kernels.SumFive(cache.Entries, entries, word, hidden, 0);
        (int first, int next) = list == 0 ? ScoreAll(allowed) : ScoreCandidates(list, weights.EarlyHead);
        if ((first >> 7) - (next >> 7) < weights.SureLead)
        {
            RunSecondLayer(word);
            (first, _) =
                list == 0
                    ? Kernels.AddScores(products, weights.FinalHead.Factors, weights.FinalHead.Biases, Scores)
                    : ScoreCandidates(list, weights.FinalHead);
        }

        return LabelOf(first);
    }

    /// <summary>After <see cref="Decide"/>: what the word at <paramref name="offset"/> adds to the early head's lead of one class over another, through the units that are on.</summary>
    public double Contribution(int word, int offset, int label, int rival)
    {
        int Input(int from, int unit) => cache.Entries[entries[Reach + word + from] + ((Reach - from) * Width) + unit];
        double Weight(int of, int unit) =>
            weights.EarlyRows[(of * Width) + unit] * (double)weights.EarlyHead.Factors[of] / (1 << 20);
        return Enumerable
            .Range(0, Width)
            .Where(unit => hidden[unit] > 0)
            .Sum(unit =>
                Input(offset, unit)
                * (Weight(label, unit) - Weight(rival, unit))
                * hidden[unit]
                / Enumerable.Range(-Reach, Span).Sum(from => Input(from, unit))
            );
    }

    public int CandidatesOf(int word) => candidates[word];

    [MethodImpl(Jit.Hot)]
    private void RunSecondLayer(int word)
    {
        for (int i = 0; i < SecondOffsets.Length; i++)
        {
            int place = word + SecondOffsets[i];
            if (place >= 0 && place < wordCount)
            {
                Kernels.SumFive(cache.Entries, entries, place, secondInput, i * Width);
            }
            else
            {
                Array.Clear(secondInput, i * Width, Width);
            }
        }

        weights.Second.Multiply(secondInput, 0, products);
        Kernels.Narrow(products, weights.Second.Factors, weights.Second.Biases, 0, second, 0);
        weights.FinalHead.Multiply(second, 0, products);
    }

    [MethodImpl(Jit.Hot)]
    private (int First, int Next) ScoreAll(bool[]? allowed)
    {
        Buffer.BlockCopy(startingScores, 0, Scores, 0, Width * sizeof(int));
        for (int label = 0; allowed is not null && label < weights.Labels.Count; label++)
        {
            Scores[label] = allowed[weights.Labels.Tags[label]] ? 0 : RuledOut;
        }

        weights.EarlyHead.Multiply(hidden, 0, products);
        return Kernels.AddScores(products, weights.EarlyHead.Factors, weights.EarlyHead.Biases, Scores);
    }

    /// <summary>The early head scores each candidate with one dot product; the final head has run already, and adds its scores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int First, int Next) ScoreCandidates(int list, IntegerLayer head)
    {
        (byte[] lists, int[] scores, bool isEarly) = (
            weights.CandidateLists,
            Scores,
            ReferenceEquals(head, weights.EarlyHead)
        );
        (int first, int next) = (Rank(RuledOut, 0), Rank(RuledOut, 0));
        for (int i = list + 1, end = list + lists[list]; i <= end; i++)
        {
            int label = lists[i];
            scores[label] = isEarly
                ? head.Score(Kernels.Dot(hidden, 0, weights.EarlyRows, label * Width), label)
                : scores[label] + head.Score(products[label], label);

            // The lower of two ranks, without a branch that the processor would often guess wrong.
            int rank = Rank(scores[label], label),
                lower = first + ((rank - first) & ((rank - first) >> 31));
            (first, next) = (first + rank - lower, lower - ((lower - next) & ((lower - next) >> 31)));
        }

        return (first, next);
    }

    [MethodImpl(Jit.Hot)]
    private void Weigh(TagChoices choices, int word, int list, int best)
    {
        if (groups is null || !ReferenceEquals(groupsFor, choices.Coarse))
        {
            FindGroups(choices.Coarse);
        }

        // Masks stand in for branches, which the processor would often guess wrong.
        (byte[] lists, float[] odds, int[] scores, int[] groupOf) = (
            weights.CandidateLists,
            weights.Odds,
            Scores,
            groups
        );
        (float total, float same, int rival, int group, int top) = (0, 0, NoRank, groupOf[best], scores[best]);
        for (int i = list + 1, end = list + lists[list]; i <= end; i++)
        {
            int label = lists[i],
                gap = top - scores[label],
                isSame = groupOf[label] == group ? 1 : 0;
            float chance = (uint)gap < (uint)odds.Length ? odds[gap] : 0;
            (total, same) = (total + chance, same + (isSame * chance));
            int lead = (Rank(scores[label], label) - rival) & (isSame - 1);
            rival += lead & ~(lead >> 31);
        }

        (choices.Confidence[word], choices.RunnersUp[word]) = (
            Math.Min(OnlyCandidateConfidence, same / total),
            rival == NoRank ? -1 : weights.Labels.Tags[LabelOf(rival)]
        );
    }

    [MemberNotNull(nameof(groups))]
    private void FindGroups(CoarseTags? coarse) =>
        (groupsFor, groups) = (
            coarse,
            [.. Enumerable.Range(0, weights.Labels.Count).Select(label => weights.Labels.GroupOf(label, coarse))]
        );
}
