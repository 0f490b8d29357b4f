using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Models;
using PosTools.Learning.Training;
using PosTools.Text.Tokens;

namespace PosTools.Learning.Parsing;

/// <summary>Checked training trees, with the tags that a tagger would give their words.</summary>
internal sealed class Treebank
{
    /// <summary>From this many sentences on, small weights are pruned in full.</summary>
    private const float SentencesForFullPruning = 5_000;

    // Progress runs through the tagging of the corpus, the parser's passes, and then the labeller's.
    private const double ParserStart = 0.2;
    private const double ParserShare = 0.7;
    private const double FinishingStart = 0.9;
    private const double FinishingShare = 0.1;

    private readonly Lazy<List<Sentence>> tagged;
    private Func<Sentence, DependencyTree, Example> toExample;

    /// <param name="corpus">Sentences with heads and relations.</param>
    /// <param name="options">How to train.</param>
    /// <param name="predictedSet">The set of the predicted tags; null when it is the corpus's own.</param>
    /// <param name="predictTags">Tags the sentences anew. It runs only for a parser that reads tags.</param>
    public Treebank(
        IEnumerable<Sentence> corpus,
        ITrainingOptions options,
        TagSet? predictedSet,
        Func<List<Sentence>, List<Sentence>> predictTags
    )
    {
        Options = options;
        Sentences = [.. corpus.Where(static sentence => sentence.Words.Length > 0)];
        if (Sentences.Count == 0)
        {
            throw new PosToolsException("The corpus is empty: there is nothing to train on.");
        }

        Trees = Sentences.ConvertAll(TreeOf);
        TagSet = predictedSet
            ?? TaggedText.TagSetOf(Sentences)
            ?? throw new PosToolsException("The corpus has no tags to train on. Give a tagger to predict them.");
        Relations = RelationsOf(Sentences);
        if (Relations.Length > Limits.Tags)
        {
            throw new PosToolsException(
                Invariant($"The corpus has {Relations.Length:N0} different relations; the limit is {Limits.Tags:N0}.")
            );
        }

        tagged = new(() => predictTags(Sentences));
        toExample = (sentence, tree) => new Example(new ParseWords(ParserInput.Of(sentence, TagSet)), tree);
    }

    public ITrainingOptions Options { get; private set; }

    public List<Sentence> Sentences { get; }

    public List<DependencyTree> Trees { get; }

    public TagSet TagSet { get; }

    /// <summary>All but that of the root.</summary>
    public string[] Relations { get; }

    /// <inheritdoc cref="TrainingSet.Pruning"/>
    public float Pruning => Math.Min(1, Sentences.Count / SentencesForFullPruning);

    /// <summary>The same trees and tags, for a parser that reads them in its own way.</summary>
    public Treebank ReadAs(Func<Sentence, DependencyTree, Example> read, ITrainingOptions options)
    {
        var view = (Treebank)MemberwiseClone();
        view.toExample = read;
        view.Options = options;
        return view;
    }

    /// <summary>The parser's passes. The options may ask for another number than the usual one.</summary>
    public IEnumerable<(int Epoch, Example Sentence)> Epochs(int usualCount) =>
        Passes(Options.Iterations ?? usualCount, ParserStart, ParserShare);

    /// <summary>A fixed number of passes, for the work that follows the parser's.</summary>
    public IEnumerable<(int Epoch, Example Sentence)> FinishingEpochs(int count) =>
        Passes(count, FinishingStart, FinishingShare);

    private static DependencyTree TreeOf(Sentence sentence)
    {
        if (!HeadLinks.IsTree(sentence.Words))
        {
            throw PosToolsException.At(
                sentence.Words[0].Path,
                sentence.Words[0].Line,
                "the sentence has no dependency tree with one root. "
                    + "A parser trains on the HEAD and DEPREL columns of CoNLL-U."
            );
        }

        int[] heads = [0, .. sentence.Words.Select(static token => token.Head.GetValueOrDefault())];
        string[] relations = [string.Empty, .. sentence.Words.Select(static token => token.Relation!)];
        return new DependencyTree(heads, relations);
    }

    private static string[] RelationsOf(List<Sentence> sentences) =>
        [
            .. sentences
                .SelectMany(static sentence => sentence.Words)
                .Where(static token => token.Head > 0)
                .Select(static token => token.Relation!)
                .DefaultIfEmpty("dep")
                .Distinct()
                .OrderBy(static name => name, StringComparer.Ordinal),
        ];

    /// <summary>Every sentence, shuffled anew for each pass.</summary>
    private IEnumerable<(int Epoch, Example Sentence)> Passes(int count, double progressStart, double progressShare)
    {
        var random = new SeededRandom(Options.Seed);
        List<Example> order = [.. tagged.Value.Zip(Trees, toExample)];
        for (int epoch = 0; epoch < count; epoch++)
        {
            Options.Progress?.Invoke(progressStart + (progressShare * epoch / count));
            random.Shuffle(order);
            foreach (Example example in order)
            {
                Options.Cancellation.ThrowIfCancellationRequested();
                yield return (epoch, example);
            }
        }
    }

    internal sealed record Example(ParseWords Words, DependencyTree Tree);
}
