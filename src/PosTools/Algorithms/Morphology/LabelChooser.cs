using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;
using PosTools.Text.TagSets;

namespace PosTools.Algorithms.Morphology;

/// <summary>
/// Gives tagged words a further label, such as their features: from left to right, a perceptron picks one of those
/// that the word's tag was seen with.
/// </summary>
internal sealed class LabelChooser(LabelInventory inventory, AmbiguityClasses lexicon, FeatureWeights weights)
{
    public const string FileKind = "labeller";

    private const int Epochs = 8;
    private const float Margin = 80;

    /// <summary>From this many sentences on, weights under <see cref="SmallestWeight"/> are dropped.</summary>
    private const int SentencesForPruning = 5_000;
    private const float SmallestWeight = 1.5f;

    public static LabelChooser Read(ModelReader reader)
    {
        var inventory = LabelInventory.Read(reader);
        var lexicon = AmbiguityClasses.Read(reader);
        return new LabelChooser(inventory, lexicon, FeatureWeights.Read(reader, inventory.ClassCount));
    }

    /// <param name="corpus">The sentences.</param>
    /// <param name="read">Gives what the chooser will see of one.</param>
    /// <param name="rightLabel">Gives a word's label; null for none.</param>
    /// <param name="options">For the seed and the cancellation token.</param>
    public static LabelChooser Train(
        IReadOnlyList<Sentence> corpus,
        Func<Sentence, TaggedSpellings> read,
        Func<Token, string?> rightLabel,
        ITrainingOptions options
    )
    {
        string LabelOf(Token word) => rightLabel(word) ?? TagInventory.NoTag;
        var lexicons = new HeldOutClasses(corpus, LabelOf);
        List<Example> examples =
        [
            .. corpus.Select(
                (sentence, number) =>
                {
                    TaggedSpellings words = read(sentence);
                    string[] labels = Array.ConvertAll(sentence.Words, LabelOf);
                    return new Example(new LabelContext(words, lexicons.For(number)), words.Tags, labels);
                }
            ),
        ];
        var inventory = LabelInventory.Of(
            examples.SelectMany(static example => example.Tags.Zip(example.Labels, static (tag, label) => (tag, label)))
        );

        var learner = new AveragedPerceptron(inventory.ClassCount);
        var random = new SeededRandom(options.Seed);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            random.Shuffle(examples);
            examples.ForEach(example => Learn(learner, inventory, example));
        }

        float smallest = corpus.Count >= SentencesForPruning ? SmallestWeight : 0;
        return new LabelChooser(inventory, lexicons.Whole, learner.Average(scale: 1, smallest));
    }

    public void Write(ModelWriter writer)
    {
        inventory.Write(writer);
        lexicon.Write(writer);
        weights.Write(writer);
    }

    /// <summary>Each word's label; null for none.</summary>
    public string?[] Choose(TaggedSpellings sentence)
    {
        var context = new LabelContext(sentence, lexicon);
        var features = new FeatureList();
        float[] classScores = new float[inventory.ClassCount];
        string?[] chosen = new string[sentence.Forms.Length];
        for (int i = 0; i < chosen.Length; i++)
        {
            string[] labels = inventory.LabelsOf(sentence.Tags[i]);
            string label = labels.FirstOrDefault() ?? TagInventory.NoTag;
            if (labels.Length > 1)
            {
                context.Describe(i, features);
                weights.Score(features, classScores);
                label = labels[Scores.Best(inventory.Score(labels, classScores))];
            }

            context.Choose(i, label);
            chosen[i] = label == TagInventory.NoTag ? null : label;
        }

        return chosen;
    }

    /// <summary>It goes on from its own guesses, as it will in use.</summary>
    private static void Learn(AveragedPerceptron learner, LabelInventory inventory, Example example)
    {
        var features = new FeatureList();
        for (int i = 0; i < example.Labels.Length; i++)
        {
            string[] labels = inventory.LabelsOf(example.Tags[i]);
            int right = Array.IndexOf(labels, example.Labels[i]);
            int guess = right;
            if (labels.Length > 1)
            {
                example.Context.Describe(i, features);
                float[] scores = inventory.Score(labels, learner.Score(features.Hashes, features.Count));
                int rival = Scores.Best(scores, except: right);
                guess = scores[rival] > scores[right] ? rival : right;
                learner.Advance();
                if (scores[right] - scores[rival] < Margin)
                {
                    Update(learner, features, inventory.ClassesOf(labels[right]), inventory.ClassesOf(labels[rival]));
                }
            }

            example.Context.Choose(i, labels[guess]);
        }
    }

    private static void Update(AveragedPerceptron learner, FeatureList features, int[] right, int[] wrong)
    {
        foreach (int number in right.Except(wrong))
        {
            learner.Update(features.Hashes, features.Count, number, +1);
        }

        foreach (int number in wrong.Except(right))
        {
            learner.Update(features.Hashes, features.Count, number, -1);
        }
    }

    private sealed record Example(LabelContext Context, string[] Tags, string[] Labels);
}
