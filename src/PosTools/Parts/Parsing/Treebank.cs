using PosTools.Ground.Checks;
using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Pipeline.Tagging;

namespace PosTools.Parts.Parsing;

/// <summary>Checked training trees, with the tags that a tagger would give their words.</summary>
internal sealed class Treebank
{
    private const int Folds = 4;
    private const int EnoughToPredictTags = 200;

    private readonly Lazy<List<Example>> examples;

    /// <param name="corpus">Sentences with heads and relations.</param>
    /// <param name="options">How to train.</param>
    /// <param name="tagger">Predicts the tags. Without one, each part of the corpus is tagged by a perceptron trained on the others.</param>
    public Treebank(IEnumerable<Sentence> corpus, TrainingOptions options, Tagger? tagger)
    {
        Options = options;
        Sentences = [.. corpus.Where(static sentence => sentence.Words.Length > 0)];
        Trees = Sentences.Count > 0 ? Sentences.ConvertAll(TreeOf) : throw new PosToolsException("The corpus is empty: there is nothing to train on.");
        TagSet = tagger?.TagSet ?? Corpus.TagSetOf(Sentences) ?? throw new PosToolsException("The corpus has no tags to train on. Give a tagger to predict them.");
        Relations = [.. Sentences.SelectMany(static sentence => sentence.Words).Where(static token => token.Head > 0).Select(static token => token.Relation!).DefaultIfEmpty("dep").Distinct().OrderBy(static name => name, StringComparer.Ordinal)];
        if (Relations.Length > Limits.Tags)
        {
            throw new PosToolsException(Invariant($"The corpus has {Relations.Length:N0} different relations; the limit is {Limits.Tags:N0}."));
        }

        examples = new(() => [.. PredictTags(tagger).Select((sentence, i) => new Example(new ParseWords(ParserInput.Of(sentence, TagSet)), Trees[i]))]);
    }

    public TrainingOptions Options { get; }

    public List<Sentence> Sentences { get; }

    public List<DependencyTree> Trees { get; }

    public TagSet TagSet { get; }

    /// <summary>All but that of the root.</summary>
    public string[] Relations { get; }

    /// <inheritdoc cref="TrainingSet.Pruning"/>
    public float Pruning => Math.Min(1, Sentences.Count / 5_000f);

    /// <summary>Whether the tokens' heads make one tree with one root.</summary>
    public static bool IsTree(Token[] tokens)
    {
        if (tokens.Where((token, i) => token.Index != i + 1 || token.Relation is null || token.Head is null || token.Head > tokens.Length).Any() || tokens.Count(static token => token.Head == 0) != 1)
        {
            return false;
        }

        List<int>[] children = RelationLabeller.ChildrenOf([0, .. tokens.Select(static token => token.Head.GetValueOrDefault())]);
        List<int> reached = [0];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(children[reached[i]]);
        }

        return reached.Count > tokens.Length;
    }

    /// <summary>Every sentence, shuffled anew for each pass.</summary>
    public IEnumerable<(int Epoch, Example Sentence)> Epochs(int usualCount, bool isMainWork = true)
    {
        int count = isMainWork ? Options.Iterations ?? usualCount : usualCount;
        var random = new SeededRandom(Options.Seed);
        List<Example> order = [.. examples.Value];
        for (int epoch = 0; epoch < count; epoch++)
        {
            Options.Progress?.Invoke(isMainWork ? 0.2 + (0.7 * epoch / count) : 0.9 + (0.1 * epoch / count));
            random.Shuffle(order);
            foreach (Example example in order)
            {
                Options.Cancellation.ThrowIfCancellationRequested();
                yield return (epoch, example);
            }
        }
    }

    private static DependencyTree TreeOf(Sentence sentence) => IsTree(sentence.Words)
        ? new DependencyTree([0, .. sentence.Words.Select(static token => token.Head.GetValueOrDefault())], [string.Empty, .. sentence.Words.Select(static token => token.Relation!)])
        : throw PosToolsException.At(sentence.Words[0].Path, sentence.Words[0].Line, "the sentence has no dependency tree with one root. A parser trains on the HEAD and DEPREL columns of CoNLL-U.");

    /// <summary>A parser that learns from gold tags trusts them too much. A very small corpus keeps them, as its own tagger would be little better than chance.</summary>
    private List<Sentence> PredictTags(Tagger? tagger)
    {
        List<Sentence> Tag(Tagger model, List<Sentence> sentences) => new Annotator(model, new TaggingOptions { Cancellation = Options.Cancellation }).Retag(sentences);
        if (tagger is not null || Sentences.Count < EnoughToPredictTags)
        {
            return tagger is null ? Sentences : Tag(tagger, Sentences);
        }

        var tagged = new Sentence[Sentences.Count];
        for (int fold = 0; fold < Folds; fold++)
        {
            Options.Progress?.Invoke(0.2 * fold / Folds);
            ILookup<bool, int> parts = Enumerable.Range(0, tagged.Length).ToLookup(i => i / 25 % Folds == fold);
            var options = new TrainingOptions { Iterations = 4, Seed = Options.Seed, Cancellation = Options.Cancellation };
            List<Sentence> part = Tag(Tagger.Train(TaggerAlgorithm.Perceptron, parts[false].Select(i => Sentences[i]), options), [.. parts[true].Select(i => Sentences[i])]);
            parts[true].Select(static (index, i) => (index, i)).ToList().ForEach(pair => tagged[pair.index] = part[pair.i]);
        }

        return [.. tagged];
    }

    internal sealed record Example(ParseWords Words, DependencyTree Tree);
}
