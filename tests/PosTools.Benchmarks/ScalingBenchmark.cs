namespace PosTools.Benchmarks;

/// <summary>What a second thread gains, and what counting by lemma costs. Each run is a new process.</summary>
internal static class ScalingBenchmark
{
    private const int Rounds = 5;

    public static void Run(Bench bench)
    {
        string brown = File.ReadAllText(bench.BrownText);
        string tenfold = bench.Write("brown-10.txt", writer =>
            writer.Write(string.Concat(Enumerable.Repeat(brown, 10)))
        );
        string manual = bench.CorpusPath("plain-text/powershell-docs.txt");
        string logs = bench.CorpusPath("loghub/*.log");

        Console.WriteLine("| Command | One thread, s | Two, s | Gain |\n|---|---|---|---|");
        OnThreads("`Measure-PosTag`, Brown ten times over", $"Measure-PosTag -Path '{tenfold}'");
        OnThreads("`Get-PosTag -Parse -AsSentence`, Brown", $"Get-PosTag -Path '{bench.BrownText}' -Parse -AsSentence");
        OnThreads("`Measure-PosTerm`, PowerShell's manual", $"Measure-PosTerm -Top 20 -Path '{manual}'");
        OnThreads("`Get-PosProblem`, the same", $"Get-PosProblem -Path '{manual}'");
        OnThreads("`Group-PosMessage`, eight logs", $"Group-PosMessage -Path '{logs}'");

        string counting = $"Measure-PosTag -Path '{bench.BrownText}'";
        (double byTag, double byLemma) = Race(bench, $"{counting} -By Tag", $"{counting} -By Lemma");
        Console.WriteLine(
            $"\nBrown by lemma: {byLemma:F2} s, against {byTag:F2} s by tag ({byLemma / byTag:F2} times)"
        );

        void OnThreads(string name, string command)
        {
            (double one, double two) = Race(bench, $"{command} | Out-Null", $"{command} -ThrottleLimit 2 | Out-Null");
            Console.WriteLine($"| {name} | {one:F2} | {two:F2} | {one / two:F2} |");
        }
    }

    /// <summary>The two take turns, so that a busy moment slows both, and each gets its median.</summary>
    private static (double First, double Second) Race(Bench bench, string first, string second)
    {
        List<(double First, double Second)> runs =
        [
            .. Enumerable.Range(0, Rounds).Select(_ => (bench.CommandSeconds(first), bench.CommandSeconds(second))),
        ];
        return (Bench.Median(runs.Select(run => run.First)), Bench.Median(runs.Select(run => run.Second)));
    }
}
