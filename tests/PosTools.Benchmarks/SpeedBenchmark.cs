namespace PosTools.Benchmarks;

/// <summary>PosTools beside its peers on Brown, in one run. Each of our times is from a new process, so its cache starts empty.</summary>
internal static class SpeedBenchmark
{
    public static void Run(Bench bench)
    {
        double Speed(string text, int runs, string options) => bench.WordsIn(text) / Bench.Median(runs, () => bench.CommandSeconds($"Measure-PosTag -Path '{text}' {options}"));
        SpeedResult Ours(string name, string text, int runs) => new(
            name, Evaluator.Measure(bench.Test, Tagger.Get(name), new EvaluationOptions { TagSet = TagSet.Universal, FromText = true }).Accuracy.Value, Speed(text, runs, $"-Tagger {name}"), IsOurs: true);

        List<SpeedResult> results = [.. new PeerRunner(bench).Run(), Ours("Default", bench.BrownText, 5), Ours("Perceptron", bench.BrownStart, 1), Ours("Transformer", bench.BrownStart, 1)];
        double wink = results[0].WordsPerSecond, twoThreads = Speed(bench.BrownText, 5, "-ThrottleLimit 2");
        Console.WriteLine($"Kernels: {Kernels.Path}. Brown has {bench.WordsIn(bench.BrownText):N0} words; slow taggers read its first {bench.WordsIn(bench.BrownStart):N0}.\n");
        Console.WriteLine("| Tagger | Universal, raw text | Words a second | Times wink-nlp |\n|---|---|---|---|");
        foreach (SpeedResult result in results.Append(results[3] with { Name = "Default, two threads", WordsPerSecond = twoThreads }).OrderByDescending(result => result.WordsPerSecond))
        {
            Console.WriteLine($"| {(result.IsOurs ? "PosTools " : "")}{result.Name} | {100 * result.Accuracy:F2} | {Math.Round(result.WordsPerSecond / 1000) * 1000:N0} | {result.WordsPerSecond / wink:0.0#} |");
        }

        File.WriteAllText(Path.Combine(bench.Root, "docs", "images", "accuracy-and-speed.svg"), SpeedChart.Draw(results));
    }
}
