using PosTools.Learning.Training;
using PosTools.Neural.Native;
using PosTools.Neural.Transformer;
using PosTools.Pipeline.Tagging;

namespace PosTools.Benchmarks;

/// <summary>
/// The shipped transformer on ONNX Runtime against the same weights as floats under TorchSharp, each on all cores.
/// </summary>
internal static class NeuralBenchmark
{
    public static void Run(Bench bench)
    {
        Tagger shipped = Tagger.Get("Transformer");
        NativeLibraries.LoadTorch();
        var options = new TrainingOptions();
        List<Sentence> train = [.. bench.Read("ewt/train.conllu"), .. bench.Read("gum-open/train.conllu")];
        using var network = new TransformerNetwork(
            new TrainingSet(train, options),
            TreebankTags.ToTreebank(train, options, null)
        );
        network.Load(((TransformerTagger)shipped.Model).Weights);
        foreach (
            Tagger tagger in new[]
            {
                new Tagger("float32 on TorchSharp", network.Live),
                new Tagger("8 bits on ONNX Runtime", shipped.Model),
            }
        )
        {
            AccuracyReport report = Evaluator.Measure(bench.Test, tagger);
            Console.WriteLine(
                $"{tagger.Name}: {report.WordsPerSecond:N0} words a second, Penn {100 * report.Accuracy:F2}"
            );
        }
    }
}
