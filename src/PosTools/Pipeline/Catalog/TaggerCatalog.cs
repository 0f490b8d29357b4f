using PosTools.Algorithms.Brill;
using PosTools.Algorithms.Constraint;
using PosTools.Algorithms.Crf;
using PosTools.Algorithms.Distilled;
using PosTools.Algorithms.Hmm;
using PosTools.Algorithms.MaxEnt;
using PosTools.Algorithms.MostFrequent;
using PosTools.Algorithms.NGram;
using PosTools.Algorithms.Pattern;
using PosTools.Algorithms.Perceptron;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Parts.Rules;
using PosTools.Parts.Training;

namespace PosTools.Pipeline.Catalog;

/// <summary>Each algorithm's trainer and file reader.</summary>
internal static class TaggerCatalog
{
    public static TaggingModel Train(TaggerAlgorithm algorithm, IEnumerable<Sentence> corpus, TrainingOptions options)
    {
        if (algorithm == TaggerAlgorithm.Pattern && options.RulePath is { } path)
        {
            return PatternTagger.FromRules(RuleText.Load(path, options));
        }

        var data = new TrainingSet(corpus, options);
        data.Report(0, 1);
        return algorithm switch
        {
            TaggerAlgorithm.Pattern => PatternTrainer.Train(data),
            TaggerAlgorithm.Constraint => ConstraintTrainer.Train(data),
            TaggerAlgorithm.MostFrequent => MostFrequentTagger.Train(data),
            TaggerAlgorithm.NGram => NGramTagger.Train(data),
            TaggerAlgorithm.Hmm => HmmTagger.Train(data),
            TaggerAlgorithm.Brill => BrillTrainer.Train(data),
            TaggerAlgorithm.Perceptron => PerceptronTrainer.Train(data),
            TaggerAlgorithm.MaxEnt => MaxEntTrainer.Train(data),
            TaggerAlgorithm.Crf => CrfTrainer.Train(data),
            TaggerAlgorithm.BiLstm or TaggerAlgorithm.Transformer => NeuralBridge.For($"{algorithm}").Train(algorithm, data),
            _ => throw new ArgumentOutOfRangeException(nameof(algorithm)),
        };
    }

    public static TaggingModel Read(string algorithm, ModelHeader header, ModelReader reader) => algorithm switch
    {
        "Pattern" => PatternTagger.Read(header, reader),
        "Constraint" => ConstraintTagger.Read(header, reader),
        "MostFrequent" => MostFrequentTagger.Read(header, reader),
        "NGram" => NGramTagger.Read(header, reader),
        "Hmm" => HmmTagger.Read(header, reader),
        "Brill" => BrillTagger.Read(header, reader),
        "Perceptron" => PerceptronTagger.Read(header, reader),
        "MaxEnt" => MaxEntTagger.Read(header, reader),
        "Crf" => CrfTagger.Read(header, reader),
        "Distilled" => DistilledTagger.Read(header, reader),
        "BiLstm" or "Transformer" => NeuralBridge.For(algorithm).Read(algorithm, header, reader),
        _ => throw new PosToolsException($"'{reader.Name}' holds a tagger of the kind '{algorithm}', which needs a newer PosTools."),
    };
}
