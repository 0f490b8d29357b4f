using PosTools.Benchmarks;

// Run through `./build.ps1 Benchmark [-Name <benchmark>]`. These time whole jobs from a cold start, as users meet them.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var benchmarks = new Dictionary<string, Action<Bench>>(StringComparer.OrdinalIgnoreCase)
{
    ["Accuracy"] = AccuracyBenchmark.Run,
    ["HardText"] = HardTextBenchmark.Run,
    ["TerseText"] = TerseTextBenchmark.Run,
    ["Taggers"] = TaggersBenchmark.Run,
    ["Textbook"] = TextbookBenchmark.Run,
    ["Syntax"] = SyntaxBenchmark.Run,
    ["Language"] = LanguageBenchmark.Run,
    ["Neural"] = NeuralBenchmark.Run,
    ["Speed"] = SpeedBenchmark.Run,
    ["Scaling"] = ScalingBenchmark.Run,
    ["Pipeline"] = PipelineBenchmark.Run,
    ["Memory"] = MemoryBenchmark.Run,
    ["Logs"] = LogsBenchmark.Run,
    ["Terms"] = TermsBenchmark.Run,
    ["Messages"] = MessagesBenchmark.Run,
    ["Problems"] = ProblemsBenchmark.Run,
};
if (args.Length != 4 || (args[0] != "All" && !benchmarks.ContainsKey(args[0])) || !Directory.Exists(args[1]))
{
    Console.Error.WriteLine(
        $"Name one of All, {string.Join(", ", benchmarks.Keys)}, and a corpora folder that exists."
    );
    return 2;
}

var bench = new Bench(args[1], args[2], args[3]);
foreach (string name in args[0] == "All" ? [.. benchmarks.Keys] : new[] { args[0] })
{
    Console.WriteLine($"\n## {name}\n");
    benchmarks[name](bench);
}

return 0;
