using PosTools.Learning.Linear;
using PosTools.Text.Splitting;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>
/// Learns a <see cref="SplittingModel"/>. It stands in as the splitter's judge, so that it meets exactly the questions
/// that the model will, and gives the right answer to each.
/// </summary>
internal sealed class SplittingTrainer(FlatTable traits) : ISplittingJudge
{
    private readonly GapFeatures features = new(traits);
    private readonly GapExamples examples = new();
    private MarkedText current = new(string.Empty, Starts: null, Contractions: []);
    private float currentWeight;

    /// <summary>Trains on a treebank alone, for the gaps that the English rules leave in doubt.</summary>
    public static SplittingModel Train(IReadOnlyList<Sentence> corpus)
    {
        var counter = new TraitCounter();
        counter.AddTreebank(corpus);
        var trainer = new SplittingTrainer(counter.ToTable());
        trainer.Add(MarkedText.Of(corpus), weight: 1);
        return trainer.Train();
    }

    public void Add(MarkedText text, float weight)
    {
        current = text;
        currentWeight = weight;
        TextSplitter.Split(text.Text, this);
    }

    public SplittingModel Train() => examples.Fit(traits);

    public bool EndsSentence(SentenceBuffer words, int first, int last)
    {
        if (current.Starts is null)
        {
            return RuleJudge.Instance.EndsSentence(words, first, last);
        }

        features.ReadEnd(words, first, last);
        return Note(current.Starts.Contains(words.Places[last + 1].Offset));
    }

    public bool IsContraction(SentenceBuffer sentence, int word)
    {
        features.ReadContraction(sentence, word);
        return Note(current.Contractions.Contains(sentence.Places[word].Offset));
    }

    public bool IsAbbreviation(SentenceBuffer sentence, int word) => false;

    public bool IsName(SentenceBuffer sentence, int first, int last) => false;

    private bool Note(bool answer)
    {
        examples.Add(features, answer, currentWeight);
        return answer;
    }
}
