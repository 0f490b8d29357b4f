using PosTools.Algorithms.Lemmatizers.TreebankLemmas;
using PosTools.Algorithms.Morphology;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Layers;
using PosTools.Text.Spelling;
using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.Pipeline.Tagging;

/// <summary>Trains a tagger, and every other layer that its treebank has.</summary>
internal sealed class LayerTrainer(IEnumerable<Sentence> treebank, TrainingOptions options)
{
    // Where each part ends in the progress that is reported.
    private const double TaggerDone = 0.15;
    private const double LayersDone = 0.25;
    private const double RetaggingDone = 0.4;

    private readonly List<Sentence> corpus = [.. treebank.Where(static sentence => sentence.Words.Length > 0)];
    private readonly List<string> leftOut = [];

    public Tagger Train(TaggerAlgorithm algorithm)
    {
        TaggingModel model = TaggerCatalog.Train(algorithm, corpus, options.ForPart(0, TaggerDone));
        if (corpus.Count == 0)
        {
            throw new PosToolsException("The corpus is empty: there are no layers to learn.");
        }

        var layers = new LanguageLayers
        {
            Splitting = Has("splitting", HasSpacing()) ? TreebankSplitting.Train(corpus, options) : null,
            Universal = TrainUniversal(corpus),
            Features = Has("features", AnyWord(static word => word.Features is not null))
                ? TrainFeatures(corpus)
                : null,
            Lemmas = Has("lemmas", AnyWord(HasLemma)) ? TreebankLemmatizer.Train(corpus, options) : null,
        };
        List<Sentence> trees = corpus.FindAll(static sentence => HeadLinks.IsTree(sentence.Words));
        layers = layers with { Parser = Has("a parser", trees.Count > 0) ? TrainParser(trees, layers) : null };
        Report(trees.Count);
        return new Tagger(options.Name ?? algorithm.ToString(), model, layers);
    }

    private static bool HasLemma(Token word) => word.Lemma is not (null or TagInventory.NoTag);

    private bool AnyWord(Predicate<Token> test) => corpus.Exists(sentence => Array.Exists(sentence.Words, test));

    /// <summary>A corpus with a space after every word has lost the text that it was made from.</summary>
    private bool HasSpacing() =>
        corpus.Exists(static sentence =>
            sentence.Words.Take(sentence.Words.Length - 1).Any(static word => !word.SpaceAfter)
        );

    private bool Has(string layer, bool isInCorpus)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (!isInCorpus)
        {
            leftOut.Add(layer);
        }

        return isInCorpus;
    }

    private void Report(int treeCount)
    {
        if (leftOut.Count > 0)
        {
            options.Warning?.Invoke(
                $"Left out, as the corpus has nothing to learn them from: {string.Join(", ", leftOut)}."
            );
        }

        if (treeCount > 0 && treeCount < corpus.Count)
        {
            options.Warning?.Invoke(
                Invariant(
                    $"The parser learned from the {treeCount:N0} of {corpus.Count:N0} sentences that have a tree."
                )
            );
        }
    }

    /// <summary>Null where the tags are Universal already, or the corpus has no such tags.</summary>
    private LabelChooser? TrainUniversal(List<Sentence> sentences)
    {
        bool hasOwnTags = TaggedText.TagSetOf(corpus) is not (TagSet.Universal or TagSet.Universal12);
        if (!hasOwnTags || !AnyWord(static word => word.UniversalTag is not null))
        {
            return null;
        }

        static TaggedSpellings Read(Sentence sentence) =>
            TaggedSpellings.Of(
                Array.ConvertAll(sentence.Words, static word => WordForm.Normalize(word.Text)),
                Array.ConvertAll(sentence.Words, static word => word.Tag)
            );
        return LabelChooser.Train(sentences, Read, static word => word.UniversalTag, options);
    }

    private LabelChooser TrainFeatures(List<Sentence> sentences) =>
        LabelChooser.Train(
            sentences,
            static sentence => TaggedSpellings.Of(sentence.Words),
            static word => word.Features,
            options
        );

    /// <summary>
    /// The parser learns from the tags, features and lemmas of models that have not seen the sentence.
    /// </summary>
    private VotingParser TrainParser(List<Sentence> trees, LanguageLayers whole)
    {
        TrainingOptions parserOptions = options.ForPart(RetaggingDone, 1);
        parserOptions.Iterations = null;
        LanguageLayers LayersOf(List<Sentence> part) =>
            new()
            {
                Universal = TrainUniversal(part),
                Features = whole.Features is null ? null : TrainFeatures(part),
                Lemmas = whole.Lemmas,
            };

        List<Sentence> tagged = TreebankTags.Jackknife(trees, options.ForPart(LayersDone, 1), LayersOf);
        var treebank = new Treebank(trees, parserOptions, predictedSet: null, _ => tagged);
        return VotingParser.Train(treebank, parserOptions);
    }
}
