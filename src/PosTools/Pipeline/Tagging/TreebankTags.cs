using PosTools.Learning.Models;
using PosTools.Learning.Parsing;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Layers;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// Gives training trees the tags that a tagger would, as a parser that learns from gold tags trusts them too much.
/// </summary>
internal static class TreebankTags
{
    private const int Folds = 4;
    private const int SentencesInRun = 25;
    private const int TaggerEpochs = 4;
    private const double ShareOfProgress = 0.2;

    /// <summary>A smaller corpus keeps its gold tags, as its own tagger would be little better than chance.</summary>
    private const int EnoughSentences = 200;

    /// <summary>
    /// Without a tagger, each part of the corpus is tagged by a perceptron trained on the other parts.
    /// </summary>
    public static Treebank ToTreebank(IEnumerable<Sentence> corpus, TrainingOptions options, Tagger? tagger)
    {
        if (tagger is null)
        {
            return new Treebank(corpus, options, predictedSet: null, sentences =>
                Jackknife(sentences, options, static _ => null)
            );
        }

        return new Treebank(corpus, options, tagger.TagSet, sentences => Retag(sentences, tagger, options));
    }

    /// <summary>
    /// Tags each part of the corpus with a perceptron, and further layers, trained on the other parts.
    /// </summary>
    public static List<Sentence> Jackknife(
        List<Sentence> sentences,
        TrainingOptions options,
        Func<List<Sentence>, LanguageLayers?> trainLayers
    )
    {
        if (sentences.Count < EnoughSentences)
        {
            return sentences;
        }

        var taggerOptions = new TrainingOptions
        {
            Iterations = TaggerEpochs,
            Seed = options.Seed,
            Cancellation = options.Cancellation,
        };
        var tagged = new Sentence[sentences.Count];
        for (int fold = 0; fold < Folds; fold++)
        {
            options.Progress?.Invoke(ShareOfProgress * fold / Folds);
            List<Sentence> others = [.. sentences.Where((_, index) => FoldOf(index) != fold)];
            TaggingModel model = TaggerCatalog.Train(TaggerAlgorithm.Perceptron, others, taggerOptions);
            var tagger = new Tagger(model.Algorithm, model, trainLayers(others));

            List<int> heldOut = [.. Enumerable.Range(0, sentences.Count).Where(index => FoldOf(index) == fold)];
            List<Sentence> predicted = Retag(heldOut.ConvertAll(index => sentences[index]), tagger, options);
            for (int i = 0; i < heldOut.Count; i++)
            {
                tagged[heldOut[i]] = predicted[i];
            }
        }

        return [.. tagged];
    }

    private static int FoldOf(int sentence) => sentence / SentencesInRun % Folds;

    private static List<Sentence> Retag(List<Sentence> sentences, Tagger tagger, TrainingOptions options)
    {
        var annotator = new Annotator(tagger, new TaggingOptions { Cancellation = options.Cancellation });
        return annotator.Retag(sentences);
    }
}
