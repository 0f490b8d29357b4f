using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Training;

namespace PosTools.Learning.Linear;

/// <summary>A training set as the linear trainers see it.</summary>
internal sealed class FeatureCorpus
{
    private const int Folds = 10;

    private readonly TrainingSet data;
    private readonly AmbiguityClasses[] heldOutLexicons;
    private readonly Example?[] examples;

    public FeatureCorpus(TrainingSet data)
    {
        this.data = data;
        Lexicon = AmbiguityClasses.Count(data.Sentences, data.Header.Tags);

        // Each sentence is described with a lexicon counted without it, so training meets unseen words as often as use
        // will.
        heldOutLexicons = new AmbiguityClasses[Folds];
        for (int fold = 0; fold < Folds; fold++)
        {
            heldOutLexicons[fold] = AmbiguityClasses.Count(data.SentencesOutside(fold, Folds), data.Header.Tags);
        }

        examples = new Example?[data.Sentences.Count];
    }

    /// <summary>The lexicon of the whole corpus, for the finished model.</summary>
    public AmbiguityClasses Lexicon { get; }

    public Example this[int sentence] => examples[sentence] ??= Describe(sentence, data.Sentences[sentence].Words);

    /// <summary>The sentences in a new order, some in another letter case if the training set asks for that.</summary>
    public IEnumerable<Example> Epoch(SeededRandom random, Func<int, bool>? includes = null)
    {
        includes ??= static _ => true;
        int[] order = [.. Enumerable.Range(0, examples.Length).Where(includes)];
        random.Shuffle(order);
        foreach (int sentence in order)
        {
            data.Options.Cancellation.ThrowIfCancellationRequested();
            string[]? varied = data.VaryCase(data.Sentences[sentence].Words, random);
            yield return varied is null ? this[sentence] : Describe(sentence, varied);
        }
    }

    private Example Describe(int sentence, string[] forms)
    {
        var words = new WordFeatures(forms, heldOutLexicons[data.FoldOf(sentence, Folds)]);
        var features = new FeatureList();
        uint[][] hashes = new uint[forms.Length][];
        for (int i = 0; i < forms.Length; i++)
        {
            features.Clear();
            words.AddSpellingAndNeighbours(i, features);
            hashes[i] = features.ToArray();
        }

        return new Example(words, hashes, data.Sentences[sentence].Tags);
    }

    /// <summary>A sentence with each word's tag-free features and its right tag.</summary>
    internal sealed record Example(WordFeatures Words, uint[][] Features, int[] Tags);
}
