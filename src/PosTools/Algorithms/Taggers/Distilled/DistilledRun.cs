using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.Text.Splitting;
using static PosTools.Algorithms.Taggers.Distilled.DistilledWeights;
using static PosTools.Infrastructure.Numerics.ScalarKernels;

namespace PosTools.Algorithms.Taggers.Distilled;

/// <summary>One thread's cache and buffers, and the forward pass over them. Once warm, it allocates nothing.</summary>
internal sealed class DistilledRun
{
    /// <summary>
    /// The confidence of a word with one candidate, which leaves out tags that it takes less than once in 300 uses.
    /// </summary>
    private const float OnlyCandidateConfidence = 0.998f;

    /// <summary>A score so low that its class never wins.</summary>
    private const int RuledOut = -(1 << 20);

    /// <summary>Lower than the rank of any class.</summary>
    private const int NoRank = -(1 << 29);

    /// <summary>A rank holds its class in this many low bits, under its score.</summary>
    private const int LabelBits = 7;

    private const int NoRunnerUp = -1;

    private readonly int[] startingScores = new int[Width];
    private readonly DistilledWeights weights;
    private readonly SpellingCache cache;
    private readonly sbyte[] secondInput = new sbyte[SecondOffsets.Length * Width];
    private readonly sbyte[] second = new sbyte[Width];
    private readonly int[] products = new int[Width];
    private readonly sbyte[] hidden = new sbyte[Width];

    /// <summary>Each word's entry in the cache, with <see cref="Reach"/> edges before and after the sentence.</summary>
    private int[] entries = [];

    /// <summary>The offset of each word's candidate list.</summary>
    private int[] candidates = [];
    private int wordCount;

    /// <summary>For each class, the group of those that the user sees as the same tag.</summary>
    private int[]? groups;
    private CoarseTags? groupsFor;

    public DistilledRun(DistilledWeights weights)
    {
        this.weights = weights;
        cache = new SpellingCache(weights);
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
        TagChoices choices = sentence.Choices;
        byte[] lists = weights.CandidateLists;
        JointLabels labels = weights.Labels;
        for (int word = 0; word < sentence.Count; word++)
        {
            bool[]? allowed = choices.IsRestricted ? choices.AllowedAt(word) : null;
            int list = allowed is null ? candidates[word] : AllClasses;
            int candidateCount = lists[list];
            bool isSettled = candidateCount <= 1;
            int best = isSettled ? lists[list + candidateCount] : Decide(word, list, allowed);
            choices.Tags[word] = labels.Tags[best];
            choices.Universal[word] = labels.Universal[best];
            choices.Confidence[word] = OnlyCandidateConfidence;
            choices.RunnersUp[word] = NoRunnerUp;
            if (!isSettled && choices.WantsConfidence)
            {
                Weigh(choices, word, list, best);
            }
        }
    }

    /// <summary>
    /// Looks each word up. The window layer is linear in each word, so a word's row is then just the sum of five cached
    /// ones.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Read(TaggedBuffer sentence)
    {
        wordCount = sentence.Count;
        if (candidates.Length < wordCount)
        {
            int capacity = 2 * wordCount;
            entries = new int[capacity + Span];
            candidates = new int[capacity];
        }

        cache.StartSentence();
        WordPlace[] places = sentence.Words.Places;
        char[] text = sentence.Words.Chars;
        int[] offsets = entries;
        for (int word = 0; word < wordCount; word++)
        {
            offsets[Reach + word] = cache.Find(text, places[word].Start, places[word].Length, out candidates[word]);
        }

        offsets[Reach + wordCount] = SpellingCache.Edge;
        offsets[Reach + wordCount + 1] = SpellingCache.Edge;
    }

    /// <summary>
    /// Scores a word's candidates with the early head, and adds the second layer where that is unsure.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public int Decide(int word, int list, bool[]? allowed = null)
    {
        Kernels.SumFive(cache.Entries, entries, word, hidden, 0);
        (int first, int next) = list == AllClasses ? ScoreAll(allowed) : ScoreCandidates(list);
        int lead = ScoreOf(first) - ScoreOf(next);
        if (lead < weights.SureLead)
        {
            RunSecondLayer(word);
            first = list == AllClasses ? RescoreAll() : RescoreCandidates(list);
        }

        return LabelOf(first);
    }

    /// <summary>
    /// After <see cref="Decide"/>: what the word at <paramref name="offset"/> adds to the early head's lead of one
    /// class over another, through the units that are on.
    /// </summary>
    public double Contribution(int word, int offset, int label, int rival)
    {
        double contribution = 0;
        for (int unit = 0; unit < Width; unit++)
        {
            if (hidden[unit] <= 0)
            {
                continue;
            }

            int allInputs = 0;
            for (int neighbour = -Reach; neighbour <= Reach; neighbour++)
            {
                allInputs += WindowInput(word, neighbour, unit);
            }

            // The unit's activation is shared out among the words, in proportion to their inputs.
            double lead = EarlyWeight(label, unit) - EarlyWeight(rival, unit);
            contribution += WindowInput(word, offset, unit) * lead * hidden[unit] / allInputs;
        }

        return contribution;
    }

    public int CandidatesOf(int word) => candidates[word];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ScoreOf(int rank) => rank >> LabelBits;

    /// <summary>What the word at an offset from another adds to one of that word's hidden units.</summary>
    private int WindowInput(int word, int offset, int unit)
    {
        int entry = entries[Reach + word + offset];
        int row = Reach - offset;
        return cache.Entries[entry + (row * Width) + unit];
    }

    private double EarlyWeight(int label, int unit)
    {
        double factor = weights.EarlyHead.Factors[label];
        return weights.EarlyRows[(label * Width) + unit] * factor / IntegerLayer.FactorUnit;
    }

    /// <summary>Leaves the final head's sums in <see cref="products"/>.</summary>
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

    /// <summary>The early head scores every class. Gives the two highest ranks.</summary>
    [MethodImpl(Jit.Hot)]
    private (int First, int Next) ScoreAll(bool[]? allowed)
    {
        Buffer.BlockCopy(startingScores, 0, Scores, 0, Width * sizeof(int));
        if (allowed is not null)
        {
            for (int label = 0; label < weights.Labels.Count; label++)
            {
                Scores[label] = allowed[weights.Labels.Tags[label]] ? 0 : RuledOut;
            }
        }

        weights.EarlyHead.Multiply(hidden, 0, products);
        return Kernels.AddScores(products, weights.EarlyHead.Factors, weights.EarlyHead.Biases, Scores);
    }

    /// <summary>Adds the final head's score to every class. Gives the highest rank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RescoreAll() =>
        Kernels.AddScores(products, weights.FinalHead.Factors, weights.FinalHead.Biases, Scores).First;

    /// <summary>The early head scores each candidate with one dot product. Gives the two highest ranks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int First, int Next) ScoreCandidates(int list)
    {
        byte[] lists = weights.CandidateLists;
        IntegerLayer head = weights.EarlyHead;
        int[] scores = Scores;
        int first = Rank(RuledOut, 0);
        int next = first;
        int last = list + lists[list];
        for (int i = list + 1; i <= last; i++)
        {
            int label = lists[i];
            int sum = Kernels.Dot(hidden, 0, weights.EarlyRows, label * Width);
            scores[label] = head.Score(sum, label);
            BranchFree.KeepTopTwo(Rank(scores[label], label), ref first, ref next);
        }

        return (first, next);
    }

    /// <summary>Adds the final head's score to each candidate. Gives the highest rank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RescoreCandidates(int list)
    {
        byte[] lists = weights.CandidateLists;
        IntegerLayer head = weights.FinalHead;
        int[] scores = Scores;
        int first = Rank(RuledOut, 0);
        int last = list + lists[list];
        for (int i = list + 1; i <= last; i++)
        {
            int label = lists[i];
            scores[label] += head.Score(products[label], label);
            first = BranchFree.Max(first, Rank(scores[label], label));
        }

        return first;
    }

    /// <summary>
    /// Sets a word's confidence, which is the share of the odds that the best class's group holds, and its runner-up,
    /// which is the best class of any other group.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Weigh(TagChoices choices, int word, int list, int best)
    {
        if (groups is null || !ReferenceEquals(groupsFor, choices.Coarse))
        {
            FindGroups(choices.Coarse);
        }

        byte[] lists = weights.CandidateLists;
        float[] odds = weights.Odds;
        int[] scores = Scores;
        int[] groupOf = groups;
        int bestGroup = groupOf[best];
        int bestScore = scores[best];
        float allOdds = 0;
        float groupOdds = 0;
        int rival = NoRank;
        int last = list + lists[list];
        for (int i = list + 1; i <= last; i++)
        {
            int label = lists[i];
            int gap = bestScore - scores[label];

            // A number stands in for a branch, which the processor would often guess wrong.
            int isInGroup = groupOf[label] == bestGroup ? 1 : 0;
            float chance = (uint)gap < (uint)odds.Length ? odds[gap] : 0;
            allOdds += chance;
            groupOdds += isInGroup * chance;
            rival = BranchFree.MaxUnless(isInGroup, rival, Rank(scores[label], label));
        }

        choices.Confidence[word] = Math.Min(OnlyCandidateConfidence, groupOdds / allOdds);
        choices.RunnersUp[word] = rival == NoRank ? NoRunnerUp : weights.Labels.Tags[LabelOf(rival)];
    }

    [MemberNotNull(nameof(groups))]
    private void FindGroups(CoarseTags? coarse)
    {
        groupsFor = coarse;
        groups = new int[weights.Labels.Count];
        for (int label = 0; label < groups.Length; label++)
        {
            groups[label] = weights.Labels.GroupOf(label, coarse);
        }
    }
}
