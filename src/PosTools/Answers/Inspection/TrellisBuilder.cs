using PosTools.Parts.Decoding;
using PosTools.Parts.Models;

namespace PosTools.Answers.Inspection;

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
        return new Trellis(words, cells, Shown(path.Score), model.ShowsCosts, tagCount);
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
        return new TrellisCell(word + 1, words[word], tag)
        {
            Score = Shown(scores[shown]),
            Backpointer = word == 0 ? null : ShownTag(word - 1, from),
            Transition = Shown(lattice.Transition(word, from, shown)),
            Emission = Shown(lattice.Columns[word].Emissions[shown]),
            Posterior = Math.Min(1, posterior),
            IsOnBestPath = shown == onPath,
        };
    }

    /// <summary>A cost is subtracted from 0, since negating 0 would show as "-0".</summary>
    private double Shown(double logScore) => model.ShowsCosts ? 0 - logScore : logScore;

    private string OwnTag(int word, int state) => model.Header.Tags[lattice.Columns[word].Tags[state]];

    /// <summary>
    /// What a state's tag becomes in the wanted set, with the words nearby tagged as on the best path.
    /// </summary>
    private string ShownTag(int word, int state)
    {
        if (IsOwnSet)
        {
            return OwnTag(word, state);
        }

        int first = Math.Max(0, word - ConversionReach);
        int count = Math.Min(2 * ConversionReach, words.Length - first);
        int[] nearby = [.. Enumerable.Range(first, count)];
        string[] texts = Array.ConvertAll(nearby, i => words[i]);
        string[] tags = Array.ConvertAll(nearby, i => OwnTag(i, path.States[i]));
        tags[word - first] = OwnTag(word, state);

        Sentence context = Sentence.FromTags(texts, tags, model.Header.TagSet);
        Sentence converted = new TagConverter(set).Convert(context);
        return converted.Words[word - first].Tag;
    }
}
