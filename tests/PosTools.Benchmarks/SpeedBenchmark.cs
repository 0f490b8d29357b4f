using PosTools.Infrastructure.Numerics;

namespace PosTools.Benchmarks;

/// <summary>A tagger's Universal F1 on the raw text of EWT test, and its speed.</summary>
internal sealed record SpeedResult(string Name, double Accuracy, double WordsPerSecond, bool IsOurs);

/// <summary>A tagger in the race. Each run is a new process, so caches start empty, and gives its seconds.</summary>
internal sealed record Contender(string Name, string Text, Func<double> Run, Func<double> Score, bool IsOurs);

/// <summary>
/// PosTools beside its peers on Brown, in one run. All speeds count the same words: those that PosTools finds in the
/// text.
/// </summary>
internal static class SpeedBenchmark
{
    private const int FastRounds = 9;

    public static void Run(Bench bench)
    {
        Contender Ours(string name, string tagger, string text, int threads = 1) =>
            new(
                name,
                text,
                () => bench.CommandSeconds($"Measure-PosTag -Path '{text}' -Tagger {tagger} -ThrottleLimit {threads}"),
                () =>
                    Evaluator
                        .Measure(
                            bench.Test,
                            Tagger.Get(tagger),
                            new EvaluationOptions { TagSet = TagSet.Universal, FromText = true }
                        )
                        .Accuracy.Value,
                IsOurs: true
            );

        var peers = new PeerRunner(bench);
        List<SpeedResult> fast = Race(
            bench,
            FastRounds,
            peers.Wink(),
            Ours("Default", "Default", bench.BrownText),
            Ours("Default, two threads", "Default", bench.BrownText, threads: 2),
            Ours("Default, PowerShell 7.4", "Default", bench.BrownText) with
            {
                Run = () => bench.OlderHostSeconds($"Measure-PosTag -Path '{bench.BrownText}'"),
            }
        );
        List<SpeedResult> slow = Race(
            bench,
            1,
            peers.Nltk(),
            peers.OpenNlp(),
            Ours("Perceptron", "Perceptron", bench.BrownStart),
            Ours("Transformer", "Transformer", bench.BrownStart)
        );
        Console.WriteLine(
            $"Kernels: {Kernels.Path}. Brown has {bench.WordsIn(bench.BrownText):N0} words; slow taggers read "
                + $"its first {bench.WordsIn(bench.BrownStart):N0}.\n"
        );
        Console.WriteLine("| Tagger | Universal, raw text | Words a second | Times wink-nlp |\n|---|---|---|---|");
        foreach (SpeedResult result in fast.Concat(slow).OrderByDescending(result => result.WordsPerSecond))
        {
            Console.WriteLine(
                $"| {(result.IsOurs ? "PosTools " : "")}{result.Name} | {100 * result.Accuracy:F2} | "
                    + $"{Math.Round(result.WordsPerSecond / 1000) * 1000:N0} | "
                    + $"{result.WordsPerSecond / fast[0].WordsPerSecond:0.0#} |"
            );
        }

        File.WriteAllText(
            Path.Combine(bench.Root, "docs", "images", "accuracy-and-speed.svg"),
            SpeedChart.Draw([fast[0], fast[1], .. slow])
        );
    }

    /// <summary>
    /// The contenders take turns, so that a busy moment slows them all. Ours get their medians, and a peer its best
    /// run.
    /// </summary>
    private static List<SpeedResult> Race(Bench bench, int rounds, params Contender[] contenders)
    {
        List<double[]> seconds =
        [
            .. Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(contenders, contender => contender.Run())),
        ];
        IEnumerable<double> Of(int contender) => seconds.Select(round => round[contender]);
        return
        [
            .. contenders.Select(
                (contender, i) =>
                    new SpeedResult(
                        contender.Name,
                        contender.Score(),
                        bench.WordsIn(contender.Text) / (contender.IsOurs ? Bench.Median(Of(i)) : Of(i).Min()),
                        contender.IsOurs
                    )
            ),
        ];
    }
}
