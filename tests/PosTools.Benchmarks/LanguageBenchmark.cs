namespace PosTools.Benchmarks;

/// <summary>
/// All layers, trained on the French treebank and on the small Danish one, and scored on their test sets.
/// </summary>
internal static class LanguageBenchmark
{
    public static void Run(Bench bench)
    {
        Console.WriteLine(
            "| Trained on | Training, s | Words | Sentences | Universal | Features | Lemmas | UAS | LAS |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
        Measure(bench, "french", "train");
        Measure(bench, "danish", "dev");
    }

    private static void Measure(Bench bench, string folder, string part)
    {
        IReadOnlyList<Sentence> train = bench.Read($"{folder}/{part}.conllu");
        var clock = Stopwatch.StartNew();
        Tagger tagger = Tagger.Train(TaggerAlgorithm.Perceptron, train, new TrainingOptions { AllLayers = true });
        double seconds = clock.Elapsed.TotalSeconds;

        var options = new EvaluationOptions { FromText = true, Parser = tagger.Parser };
        AccuracyReport report = Evaluator.Measure(bench.Read($"{folder}/test.conllu"), tagger, options);
        double?[] scores =
        [
            report.WordF1,
            report.SentenceF1,
            report.Accuracy,
            report.FeatureAccuracy,
            report.LemmaAccuracy,
            report.Uas,
            report.Las,
        ];
        string cells = string.Join(" | ", scores.Select(score => $"{100 * score:F2}"));
        Console.WriteLine($"| {folder} {part} | {seconds:F0} | {cells} |");
    }
}
