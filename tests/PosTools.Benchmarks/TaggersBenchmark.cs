namespace PosTools.Benchmarks;

/// <summary>
/// Each classic algorithm trained on EWT alone, as the peers were, and on Danish; then the built-in models.
/// </summary>
internal static class TaggersBenchmark
{
    public static void Run(Bench bench)
    {
        (IReadOnlyList<Sentence> train, IReadOnlyList<Sentence> danishTrain, IReadOnlyList<Sentence> danishTest) = (
            bench.Read("ewt/train.conllu"),
            bench.Read("danish/dev.conllu"),
            bench.Read("danish/test.conllu")
        );
        Console.WriteLine("| Algorithm | EWT test | Unknown words | Training, s | Danish |\n|---|---|---|---|---|");
        foreach (
            TaggerAlgorithm algorithm in Enum.GetValues<TaggerAlgorithm>()
                .Where(algorithm => algorithm <= TaggerAlgorithm.Crf)
        )
        {
            Tagger tagger = null;
            double seconds = Bench.Seconds(() => tagger = Tagger.Train(algorithm, train));
            AccuracyReport report = Evaluator.Measure(bench.Test, tagger);
            double? danish = Evaluator.Measure(danishTest, Tagger.Train(algorithm, danishTrain)).Accuracy;
            Console.WriteLine(
                $"| `{algorithm}` | {100 * report.Accuracy:F2} | {100 * report.UnknownAccuracy:F1} | "
                    + $"{seconds:F1} | {100 * danish:F1} |"
            );
        }

        Console.WriteLine("\n| Built-in tagger | Penn | Universal | Words a second |\n|---|---|---|---|");
        foreach (Tagger tagger in Tagger.BuiltIn)
        {
            double? universal = Evaluator
                .Measure(bench.Test, tagger, new EvaluationOptions { TagSet = TagSet.Universal })
                .Accuracy;
            double speed = Bench.Median(3, () => Evaluator.Measure(bench.Test, tagger).WordsPerSecond.Value);
            Console.WriteLine(
                $"| `{tagger.Name}` | {100 * Evaluator.Measure(bench.Test, tagger).Accuracy:F2} | "
                    + $"{100 * universal:F2} | {Math.Round(speed / 1000) * 1000:N0} |"
            );
        }
    }
}
