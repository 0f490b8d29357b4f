using PosTools.Parts.Decoding;
using PosTools.Parts.Models;

namespace PosTools;

/// <summary>The table that Viterbi fills in for one sentence. Scores are natural logarithms, or costs for a model written in costs.</summary>
public sealed class Trellis
{
    internal Trellis(
        IReadOnlyList<string> words,
        IReadOnlyList<TrellisCell> cells,
        double score,
        bool isCost,
        int tagCount
    ) =>
        (Words, Cells, Score, IsCost, TagCount, BestPath) = (
            words,
            cells,
            score,
            isCost,
            tagCount,
            [.. cells.Where(static cell => cell.IsOnBestPath).Select(static cell => cell.Tag)]
        );

    /// <summary>The words.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>One cell for each word and each tag that a path can give it.</summary>
    public IReadOnlyList<TrellisCell> Cells { get; }

    /// <summary>The chosen tag of each word.</summary>
    public IReadOnlyList<string> BestPath { get; }

    /// <summary>The score of that path.</summary>
    public double Score { get; }

    /// <summary>Whether scores are costs, where the lowest wins.</summary>
    public bool IsCost { get; }

    /// <summary>How many tags the model has, including those with no cell.</summary>
    public int TagCount { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(" ", Words.Zip(BestPath, static (word, tag) => $"{word}/{tag}")) + Invariant($" ({Score:0.##})");

    internal static Trellis Of(LatticeModel model, TaggedBuffer sentence, TagSet set)
    {
        sentence.Choices.Reset(sentence.Count);
        Lattice lattice = model.BuildLattice(sentence);
        DecodedPath path = model.Decode(lattice, sentence);
        var posteriors = new ForwardBackward(lattice);
        string[] words = [.. Enumerable.Range(0, sentence.Count).Select(i => sentence[i].ToString())];
        double Shown(double log) => model.ShowsCosts ? 0 - log : log;
        string[] chosen = [.. path.States.Select((state, i) => model.Header.Tags[lattice.Columns[i].Tags[state]])];
        string NameOf(int word, int state) =>
            InSet(model.Header.Tags[lattice.Columns[word].Tags[state]], words, chosen, word, model.Header.TagSet, set);
        var cells = new List<TrellisCell>();
        for (int i = 0; i < words.Length; i++)
        {
            // A second-order model or a coarser set has several states for a tag. The cell shows the one on the path, or else the best.
            (LatticeColumn column, double[] scores, int onPath) = (lattice.Columns[i], path.Scores[i], path.States[i]);
            foreach (
                IGrouping<string, int> states in Enumerable
                    .Range(0, scores.Length)
                    .Where(state => !double.IsNegativeInfinity(scores[state]))
                    .GroupBy(state => NameOf(i, state))
            )
            {
                int state = states.OrderBy(state => state != onPath).ThenByDescending(state => scores[state]).First();
                int from = path.Backpointers[i][state];
                cells.Add(
                    new TrellisCell(i + 1, words[i], states.Key)
                    {
                        Score = Shown(scores[state]),
                        Backpointer = i == 0 ? null : NameOf(i - 1, from),
                        Transition = Shown(lattice.Transition(i, from, state)),
                        Emission = Shown(column.Emissions[state]),
                        Posterior = Math.Min(1, states.Sum(state => posteriors.Posterior(i, state))),
                        IsOnBestPath = state == onPath,
                    }
                );
            }
        }

        return new Trellis(
            words,
            cells,
            Shown(path.Score),
            model.ShowsCosts,
            set == model.Header.TagSet ? model.Header.Tags.Length : TagInfo.All(set).Count
        );
    }

    /// <summary>What a tag becomes in another set, with the words nearby tagged as on the best path.</summary>
    private static string InSet(string tag, string[] words, string[] chosen, int word, TagSet own, TagSet set)
    {
        const int Reach = 12;
        if (set == own)
        {
            return tag;
        }

        int first = Math.Max(0, word - Reach);
        string[] tags = [.. chosen.Skip(first).Take(2 * Reach).Select((other, i) => first + i == word ? tag : other)];
        return new TagConverter(set)
            .Convert(Sentence.FromTags([.. words.Skip(first).Take(2 * Reach)], tags, own))
            .Words[word - first]
            .Tag;
    }
}

/// <summary>The best way to give one word one tag.</summary>
public sealed class TrellisCell
{
    internal TrellisCell(int index, string word, string tag) => (Index, Word, Tag) = (index, word, tag);

    /// <summary>The number of the word, from 1.</summary>
    public int Index { get; }

    /// <summary>The word.</summary>
    public string Word { get; }

    /// <summary>The tag.</summary>
    public string Tag { get; }

    /// <summary>The previous cell's score plus <see cref="Transition"/> and <see cref="Emission"/>.</summary>
    public double Score { get; internal set; }

    /// <summary>The previous word's tag on that path; null for the first word.</summary>
    public string? Backpointer { get; internal set; }

    /// <summary>The score of the step from the backpointer.</summary>
    public double Transition { get; internal set; }

    /// <summary>The score of the word under the tag.</summary>
    public double Emission { get; internal set; }

    /// <summary>The probability of the tag given the whole sentence, over all paths.</summary>
    public double Posterior { get; internal set; }

    /// <summary>Whether the chosen path goes through this cell.</summary>
    public bool IsOnBestPath { get; internal set; }

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Word}/{Tag} {Score:0.##}") + (Backpointer is null ? string.Empty : $" ({Backpointer})");
}
