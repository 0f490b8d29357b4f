using System.Runtime.CompilerServices;
using static PosTools.DistilledWeights;
using static PosTools.ScalarKernels;

namespace PosTools;

/// <summary>One thread's cache and buffers, and the forward pass over them. Once warm, it allocates nothing.</summary>
internal sealed class DistilledRun
{
    /// <summary>Rows before the first word and after the last, for the edge's own contributions and the second layer's reach.</summary>
    private const int Margin = 4;

    /// <summary>The confidence of a word with one candidate, which leaves out tags that it takes less than once in 300 uses.</summary>
    private const float OnlyCandidateConfidence = 0.998f;

    private const int RuledOut = -(1 << 20);

    private readonly int[] startingScores = new int[Width];
    private readonly DistilledWeights weights;
    private readonly SpellingCache cache;
    private readonly sbyte[] edge = new sbyte[SpellingCache.EntryLength];
    private readonly sbyte[] secondInput = new sbyte[SecondOffsets.Length * Width];
    private readonly sbyte[] second = new sbyte[Width];
    private readonly int[] products = new int[Width];
    private short[] sums = [];
    private sbyte[] hidden = [];
    private int[] candidates = [];

    public DistilledRun(DistilledWeights weights)
    {
        (this.weights, cache) = (weights, new SpellingCache(weights));
        for (int unused = weights.Labels.Count; unused < Width; unused++)
        {
            startingScores[unused] = RuledOut;
        }

        // The edge of a sentence is the empty word.
        int entry = cache.Find([], 0, 0, out _);
        Array.Copy(cache.Entries, entry, edge, 0, edge.Length);
    }

    /// <summary>Each class's score at the word that was scored last; only its candidates' are set.</summary>
    public int[] Scores { get; } = new int[Width];

    [MethodImpl(Jit.Hot)]
    public void Tag(SentenceBuffer sentence)
    {
        ReadWindows(sentence);
        (TagChoices choices, byte[] lists, JointLabels labels) = (sentence.Choices, weights.CandidateLists, weights.Labels);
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

    /// <summary>The window layer is linear in each word, so every word just adds its cached entry to the five rows around it.</summary>
    [MethodImpl(Jit.Hot)]
    public void ReadWindows(SentenceBuffer sentence)
    {
        int count = sentence.Count, length = (count + (2 * Margin)) * Width;
        if (sums.Length < length)
        {
            (sums, hidden, candidates) = (new short[2 * length], new sbyte[2 * length], new int[2 * length / Width]);
        }

        Array.Clear(sums, 0, length);
        (WordPlace[] places, char[] text) = (sentence.Places, sentence.Chars);
        for (int word = -2; word < count + 2; word++)
        {
            bool isWord = word >= 0 && word < count;
            int entry = isWord ? cache.Find(text, places[word].Start, places[word].Length, out candidates[word]) : 0;
            Kernels.Add(sums, RowOf(word - 2), isWord ? cache.Entries : edge, entry, SpellingCache.EntryLength);
        }

        Kernels.Activate(sums, RowOf(0), hidden, RowOf(0), count * Width);
        Array.Clear(hidden, RowOf(count), Margin * Width);
    }

    /// <summary>Scores a word's candidates with the early head, and adds the second layer where that is unsure.</summary>
    [MethodImpl(Jit.Hot)]
    public int Decide(int word, int list, bool[]? allowed = null)
    {
        (int first, int next) = list == 0 ? ScoreAll(word, allowed) : ScoreCandidates(word, list, weights.EarlyHead);
        if ((first >> 7) - (next >> 7) < weights.SureLead)
        {
            RunSecondLayer(word);
            (first, _) = list == 0 ? Kernels.AddScores(products, weights.FinalHead.Factors, weights.FinalHead.Biases, Scores) : ScoreCandidates(word, list, weights.FinalHead);
        }

        return 127 - (first & 127);
    }

    /// <summary>What the word at <paramref name="offset"/> adds to the early head's lead of one class over another, through the units that are switched on.</summary>
    public double Contribution(SentenceBuffer sentence, int word, int offset, int label, int rival)
    {
        bool isWord = word + offset >= 0 && word + offset < sentence.Count;
        int from = (isWord ? cache.Find(sentence.Chars, sentence.Places[word + offset].Start, sentence.Places[word + offset].Length, out _) : 0) + ((2 - offset) * Width);
        double Weight(int of, int unit) => weights.EarlyRows[(of * Width) + unit] * (double)weights.EarlyHead.Factors[of] / (1 << 20);
        return Enumerable.Range(0, Width).Where(unit => hidden[RowOf(word) + unit] > 0)
            .Sum(unit => (isWord ? cache.Entries : edge)[from + unit] * (Weight(label, unit) - Weight(rival, unit)) * hidden[RowOf(word) + unit] / sums[RowOf(word) + unit]);
    }

    public int CandidatesOf(int word) => candidates[word];

    private static int RowOf(int word) => (word + Margin) * Width;

    [MethodImpl(Jit.Hot)]
    private void RunSecondLayer(int word)
    {
        for (int i = 0; i < SecondOffsets.Length; i++)
        {
            Buffer.BlockCopy(hidden, RowOf(word + SecondOffsets[i]), secondInput, i * Width, Width);
        }

        weights.Second.Multiply(secondInput, 0, products);
        Kernels.Narrow(products, weights.Second.Factors, weights.Second.Biases, 0, second, 0);
        weights.FinalHead.Multiply(second, 0, products);
    }

    [MethodImpl(Jit.Hot)]
    private (int First, int Next) ScoreAll(int word, bool[]? allowed)
    {
        Buffer.BlockCopy(startingScores, 0, Scores, 0, Width * sizeof(int));
        for (int label = 0; allowed is not null && label < weights.Labels.Count; label++)
        {
            Scores[label] = allowed[weights.Labels.Tags[label]] ? 0 : RuledOut;
        }

        weights.EarlyHead.Multiply(hidden, RowOf(word), products);
        return Kernels.AddScores(products, weights.EarlyHead.Factors, weights.EarlyHead.Biases, Scores);
    }

    /// <summary>The early head scores each candidate with one dot product; the final head has run already, and adds its scores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int First, int Next) ScoreCandidates(int word, int list, IntegerLayer head)
    {
        (byte[] lists, int[] scores, bool isEarly) = (weights.CandidateLists, Scores, ReferenceEquals(head, weights.EarlyHead));
        (int first, int next) = (Rank(RuledOut, 0), Rank(RuledOut, 0));
        for (int i = list + 1, end = list + lists[list]; i <= end; i++)
        {
            int label = lists[i];
            scores[label] = isEarly ? head.Score(Kernels.Dot(hidden, RowOf(word), weights.EarlyRows, label * Width), label) : scores[label] + head.Score(products[label], label);

            // The lower of two ranks, without a branch that the processor would often guess wrong.
            int rank = Rank(scores[label], label), lower = first + ((rank - first) & ((rank - first) >> 31));
            (first, next) = (first + rank - lower, lower - ((lower - next) & ((lower - next) >> 31)));
        }

        return (first, next);
    }

    [MethodImpl(Jit.Hot)]
    private void Weigh(TagChoices choices, int word, int list, int best)
    {
        (byte[] lists, float[] odds, JointLabels labels) = (weights.CandidateLists, weights.Odds, weights.Labels);
        (float total, float same, int runnerUp, int group) = (0, 0, -1, labels.GroupOf(best, choices.Coarse));
        for (int i = list + 1; i <= list + lists[list]; i++)
        {
            int label = lists[i], gap = Scores[best] - Scores[label];
            float chance = gap < odds.Length ? odds[gap] : 0;
            bool isSame = labels.GroupOf(label, choices.Coarse) == group;
            (total, same) = (total + chance, same + (isSame ? chance : 0));
            runnerUp = !isSame && (runnerUp < 0 || Scores[label] > Scores[runnerUp]) ? label : runnerUp;
        }

        (choices.Confidence[word], choices.RunnersUp[word]) = (Math.Min(OnlyCandidateConfidence, same / total), runnerUp < 0 ? -1 : labels.Tags[runnerUp]);
    }
}
