using PosTools.Learning.Decoding;
using PosTools.Learning.Models;

namespace PosTools.Inspection;

/// <summary>Decodes one sentence, and turns the decoder's states into a cell for each word and tag.</summary>
internal sealed class TrellisBuilder
{
    /// <summary>How many words to either side are read when a tag is converted.</summary>
    private const int ConversionReach = 12;

    private readonly LatticeModel model;
    private readonly TagSet set;
    private readonly Lattice lattice;
    private readonly DecodedPath path;
    private readonly ForwardBackward posteriors;
    private readonly string[] words;
    private readonly Dictionary<(int Word, string OwnTag), string> convertedTags = [];

    /// <summary>Cells find their candidates later, on any thread, and a lattice may keep working state.</summary>
    private readonly object gate = new();

    private TrellisBuilder(LatticeModel model, TaggedBuffer sentence, TagSet set)
    {
        this.model = model;
        this.set = set;
        sentence.Choices.Reset(sentence.Count);
        lattice = model.BuildLattice(sentence);
        path = model.Decode(lattice, sentence);
        posteriors = new ForwardBackward(lattice);
        words = [.. Enumerable.Range(0, sentence.Count).Select(word => sentence[word].ToString())];
    }

    private bool IsOwnSet => set == model.Header.TagSet;

    public static Trellis Build(LatticeModel model, TaggedBuffer sentence, TagSet set) =>
        new TrellisBuilder(model, sentence, set).Build();

    private Trellis Build()
    {
        List<TrellisCell> cells = [.. Enumerable.Range(0, words.Length).SelectMany(CellsOf)];
        int tagCount = IsOwnSet ? model.Header.Tags.Length : TagInfo.All(set).Count;
        bool isSecondOrder = Array.Exists(lattice.Columns, static column => column.FirstPredecessors is not null);
        return new Trellis(words, cells, Shown(path.Score), model.ShowsCosts, tagCount)
        {
            IsGreedy = model.IsGreedy,
            MergesStates = isSecondOrder || !IsOwnSet,
            Rival = RivalPath(),
            Tables = IsOwnSet ? TrellisTables.Of(model, lattice) : null,
        };
    }

    private TrellisPath? RivalPath()
    {
        DecodedPath rival = model.IsGreedy ? Viterbi.Decode(lattice) : Viterbi.DecodeGreedily(lattice);
        if (rival.DeadEnd >= 0)
        {
            return null;
        }

        string[] tags = [.. rival.States.Select((state, word) => ShownTag(word, state))];
        return new TrellisPath(tags, Shown(rival.Score));
    }

    private IEnumerable<TrellisCell> CellsOf(int word)
    {
        double[] scores = path.Scores[word];
        return Enumerable
            .Range(0, scores.Length)
            .Where(state => !double.IsNegativeInfinity(scores[state]))
            .GroupBy(state => ShownTag(word, state))
            .Select(states => Cell(word, states.Key, states));
    }

    /// <summary>
    /// A second-order model or a coarser set has several states for a tag. The cell shows the one on the path, or else
    /// the best.
    /// </summary>
    private TrellisCell Cell(int word, string tag, IEnumerable<int> states)
    {
        double[] scores = path.Scores[word];
        int onPath = path.States[word];
        int shown = states.Contains(onPath) ? onPath : states.OrderByDescending(state => scores[state]).First();
        int from = path.Backpointers[word][shown];
        double posterior = states.Sum(state => posteriors.Posterior(word, state));
        return new TrellisCell(word + 1, words[word], tag, () => Candidates(word, states, shown))
        {
            Score = Shown(scores[shown]),
            Backpointer = TagBefore(word, from),
            Transition = Shown(lattice.Transition(word, from, shown)),
            Emission = Shown(lattice.Columns[word].Emissions[shown]),
            Posterior = Math.Min(1, posterior),
            IsOnBestPath = shown == onPath,
        };
    }

    /// <summary>The way that the shown state keeps, and the best way from each other tag into any state.</summary>
    private List<TrellisCandidate> Candidates(int word, IEnumerable<int> states, int shown)
    {
        lock (gate)
        {
            int keptFrom = path.Backpointers[word][shown];
            TrellisCandidate kept = Candidate(word, keptFrom, shown, isBest: true);
            IEnumerable<TrellisCandidate> others = states
                .SelectMany(state => StatesTried(word, state), (state, from) => (From: from, To: state))
                .Select(step => (step.From, step.To, Score: ScoreOfStep(word, step.From, step.To)))
                .Where(static step => !double.IsNegativeInfinity(step.Score))
                .OrderByDescending(static step => step.Score)
                .GroupBy(step => TagBefore(word, step.From))
                .Where(steps => steps.Key != kept.From)
                .Select(static steps => steps.First())
                .Select(step => Candidate(word, step.From, step.To, isBest: false));
            return [kept, .. others];
        }
    }

    private IEnumerable<int> StatesTried(int word, int state)
    {
        if (model.IsGreedy)
        {
            return [path.Backpointers[word][state]];
        }

        (int first, int end) = lattice.Predecessors(word, state);
        return Enumerable.Range(first, end - first);
    }

    private TrellisCandidate Candidate(int word, int from, int to, bool isBest) =>
        new(TagBefore(word, from), Shown(ScoreOfStep(word, from, to)), isBest)
        {
            Previous = Shown(ScoreBefore(word, from)),
            Emission = Shown(lattice.Columns[word].Emissions[to]),
        };

    private double ScoreOfStep(int word, int from, int to) =>
        ScoreBefore(word, from) + lattice.Transition(word, from, to) + lattice.Columns[word].Emissions[to];

    private double ScoreBefore(int word, int from) => word == 0 ? 0 : path.Scores[word - 1][from];

    private string? TagBefore(int word, int from) => word == 0 ? null : ShownTag(word - 1, from);

    /// <summary>A cost is subtracted from 0, since negating 0 would show as "-0".</summary>
    private double Shown(double logScore) => model.ShowsCosts ? 0 - logScore : logScore;

    private string OwnTag(int word, int state) => model.Header.Tags[lattice.Columns[word].Tags[state]];

    private string ShownTag(int word, int state)
    {
        string ownTag = OwnTag(word, state);
        if (IsOwnSet)
        {
            return ownTag;
        }

        if (!convertedTags.TryGetValue((word, ownTag), out string? converted))
        {
            converted = Convert(word, ownTag);
            convertedTags[(word, ownTag)] = converted;
        }

        return converted;
    }

    /// <summary>What a tag becomes in the wanted set, with the words nearby tagged as on the best path.</summary>
    private string Convert(int word, string ownTag)
    {
        int first = Math.Max(0, word - ConversionReach);
        int count = Math.Min(2 * ConversionReach, words.Length - first);
        int[] nearby = [.. Enumerable.Range(first, count)];
        string[] texts = Array.ConvertAll(nearby, i => words[i]);
        string[] tags = Array.ConvertAll(nearby, i => OwnTag(i, path.States[i]));
        tags[word - first] = ownTag;

        Sentence context = Sentence.FromTags(texts, tags, model.Header.TagSet);
        Sentence converted = new TagConverter(set).Convert(context);
        return converted.Words[word - first].Tag;
    }
}
