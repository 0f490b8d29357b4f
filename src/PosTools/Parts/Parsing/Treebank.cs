using PosTools.Ground.Checks;
using PosTools.Ground.Numerics;
using PosTools.Parts.Models;
using PosTools.Parts.Training;
using PosTools.Words.Tokens;

namespace PosTools.Parts.Parsing;

/// <summary>Checked training trees, with the tags that a tagger would give their words.</summary>
internal sealed class Treebank
{
    private readonly Lazy<List<Example>> examples;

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
        Trees =
            Sentences.Count > 0
                ? Sentences.ConvertAll(TreeOf)
                : throw new PosToolsException("The corpus is empty: there is nothing to train on.");
        TagSet = predictedSet
            ?? TaggedText.TagSetOf(Sentences)
            ?? throw new PosToolsException("The corpus has no tags to train on. Give a tagger to predict them.");
        Relations =
        [
            .. Sentences
                .SelectMany(static sentence => sentence.Words)
                .Where(static token => token.Head > 0)
                .Select(static token => token.Relation!)
                .DefaultIfEmpty("dep")
                .Distinct()
                .OrderBy(static name => name, StringComparer.Ordinal),
        ];
        if (Relations.Length > Limits.Tags)
        {
            throw new PosToolsException(
                Invariant($"The corpus has {Relations.Length:N0} different relations; the limit is {Limits.Tags:N0}.")
            );
        }

        examples = new(() =>
            [
                .. predictTags(Sentences)
                    .Select((sentence, i) => new Example(new ParseWords(ParserInput.Of(sentence, TagSet)), Trees[i])),
            ]
        );
    }

    public ITrainingOptions Options { get; }

    public List<Sentence> Sentences { get; }

    public List<DependencyTree> Trees { get; }

    public TagSet TagSet { get; }

    /// <summary>All but that of the root.</summary>
    public string[] Relations { get; }

    /// <inheritdoc cref="TrainingSet.Pruning"/>
    public float Pruning => Math.Min(1, Sentences.Count / 5_000f);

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

    private static DependencyTree TreeOf(Sentence sentence) =>
        HeadLinks.IsTree(sentence.Words)
            ? new DependencyTree(
                [0, .. sentence.Words.Select(static token => token.Head.GetValueOrDefault())],
                [string.Empty, .. sentence.Words.Select(static token => token.Relation!)]
            )
            : throw PosToolsException.At(
                sentence.Words[0].Path,
                sentence.Words[0].Line,
                "the sentence has no dependency tree with one root. A parser trains on the HEAD and DEPREL columns of CoNLL-U."
            );

    internal sealed record Example(ParseWords Words, DependencyTree Tree);
}
