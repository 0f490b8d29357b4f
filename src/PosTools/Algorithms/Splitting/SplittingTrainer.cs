using PosTools.Ground.Numerics;
using PosTools.Parts.Linear;
using PosTools.Words.Splitting;

namespace PosTools.Algorithms.Splitting;

/// <summary>
/// Learns a <see cref="SplittingModel"/>. It stands in as the splitter's judge, so that it meets exactly the questions
/// that the model will, and gives the right answer to each.
/// </summary>
internal sealed class SplittingTrainer(FlatTable traits) : ISplittingJudge
{
    private const int Epochs = 12;
    private const float Rate = 0.1f;
    private const float L2 = 1e-4f;

    /// <summary>Hiding features at random spreads the weight over all of them, and off the rare ones.</summary>
    private const double HiddenShare = 0.25;

    private readonly GapFeatures features = new(traits);
    private readonly List<Example> examples = [];
    private MarkedText current = new(string.Empty, Starts: null, Contractions: []);
    private float currentWeight;

    /// <summary>Trains on a treebank alone, in any language that puts spaces between its words.</summary>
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

    public SplittingModel Train()
    {
        float[] weights = new float[GapFeatures.RowCount];
        float[] history = new float[GapFeatures.RowCount];
        var descent = new AdaGrad(Rate, L2);
        var random = new SeededRandom(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            foreach (Example example in examples)
            {
                int[] rows = Array.FindAll(example.Rows, _ => random.NextFraction() >= HiddenShare);
                double logOdds = rows.Sum(row => weights[row]);
                double probability = 1 / (1 + Math.Exp(-logOdds));
                float gradient = example.Weight * (float)(probability - (example.IsYes ? 1 : 0));
                foreach (int row in rows)
                {
                    descent.Step(ref weights[row], ref history[row], gradient);
                }
            }
        }

        return new SplittingModel(traits, Array.ConvertAll(weights, Round));
    }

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

    /// <summary>In use no feature is hidden, so each weight shrinks to match.</summary>
    private static sbyte Round(float weight)
    {
        double units = Math.Round(weight * (1 - HiddenShare) * SplittingModel.WeightUnit);
        return (sbyte)Math.Max(-sbyte.MaxValue, Math.Min(sbyte.MaxValue, units));
    }

    private bool Note(bool answer)
    {
        examples.Add(new Example([.. features.Rows.Take(features.Count)], answer, currentWeight));
        return answer;
    }

    private sealed record Example(int[] Rows, bool IsYes, float Weight);
}
