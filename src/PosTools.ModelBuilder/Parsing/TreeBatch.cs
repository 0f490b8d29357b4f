using PosTools.Algorithms.Parsers.Recurrent;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Parsing;

namespace PosTools.ModelBuilder.Parsing;

/// <summary>Sentences of one length, with all their steps, as the numbers that the student looks up.</summary>
internal sealed class TreeBatch
{
    private const double UnknownShare = 0.04;

    /// <summary>Hiding some words' tags teaches it to doubt them.</summary>
    private const double UntaggedShare = 0.04;

    public TreeBatch(TreeLesson[] lessons, SeededRandom random)
    {
        int length = lessons[0].Length + 1;
        int wordCount = lessons.Length * length;
        for (int sentence = 0; sentence < lessons.Length; sentence++)
        {
            AddWords(lessons[sentence].Rows, random);
            foreach ((StepView view, Move move, int relation) in lessons[sentence].Steps())
            {
                for (int place = 0; place < StepView.WordCount; place++)
                {
                    int word =
                        view.Words[place] == StepView.NoWord ? wordCount : (sentence * length) + view.Words[place];
                    Places.Add((word * StepView.WordCount) + place);
                }

                AddStep(view, move, relation);
            }
        }
    }

    /// <summary>For each word, the rows of its tags, shape and ending.</summary>
    public List<long> Traits { get; } = [];

    /// <summary>Each word's number in the vocabulary, or 0.</summary>
    public List<long> Spellings { get; } = [];

    /// <summary>For each step, a row for each of its words in its place. No word is one past the last.</summary>
    public List<long> Places { get; } = [];

    public List<long> Facts { get; } = [];

    public List<long> Moves { get; } = [];

    /// <summary>The steps that make an arc with a known relation.</summary>
    public List<long> Arcs { get; } = [];

    /// <summary>For each of those, twice its number, and one more if its head is on the left.</summary>
    public List<long> Sides { get; } = [];

    public List<long> Relations { get; } = [];

    private void AddWords(int[] rows, SeededRandom random)
    {
        for (int start = 0; start < rows.Length; start += WordRows.PerWord)
        {
            bool isUntagged = random.NextFraction() < UntaggedShare;
            for (int place = 0; place < WordRows.Spelling; place++)
            {
                Traits.Add(isUntagged && place <= WordRows.CoarseTag ? 0 : rows[start + place]);
            }

            bool isUnknown = random.NextFraction() < UnknownShare;
            Spellings.Add(isUnknown ? 0 : rows[start + WordRows.Spelling] - WordRows.FirstSpelling);
        }
    }

    private void AddStep(StepView view, Move move, int relation)
    {
        if (relation >= 0)
        {
            Sides.Add((2 * Arcs.Count) + (move == Move.Left ? 0 : 1));
            Arcs.Add(Moves.Count);
            Relations.Add(relation);
        }

        Moves.Add((long)move);
        foreach (int fact in view.Facts)
        {
            Facts.Add(fact);
        }
    }
}
