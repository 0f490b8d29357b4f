namespace PosTools.Benchmarks;

/// <summary>How fast terms are counted, tagging included, and in how much memory.</summary>
internal static class TermsBenchmark
{
    private const int Megabyte = 1_000_000;
    private const int Runs = 3;

    public static void Run(Bench bench)
    {
        string[] paragraphs = File.ReadAllLines(Path.Combine(bench.CorpusPath("plain-text"), "powershell-docs.txt"));
        int words = paragraphs.Sum(paragraph => Tagger.Default.Tag(paragraph).Sum(sentence => sentence.Tokens.Count));
        Console.WriteLine("| `Measure-PosTerm` on PowerShell's manual, repeated | Words a second | Peak memory |");
        Console.WriteLine("|---|---|---|");

        // More copies bring no new terms, so memory should stay as it is.
        Measure(bench, paragraphs, words, copies: 2);
        Measure(bench, paragraphs, words, copies: 20);
    }

    private static void Measure(Bench bench, string[] paragraphs, long words, int copies)
    {
        string text = string.Join("\n\n", paragraphs) + "\n\n";
        string path = bench.Write("large.txt", writer =>
        {
            for (int copy = 0; copy < copies; copy++)
            {
                writer.Write(text);
            }
        });
        long megabytes = new FileInfo(path).Length / Megabyte;
        string script =
            $"$time = Measure-Command {{ Measure-PosTerm -Path '{path}' -Top 20 3>$null | Out-Null }}; "
            + "\"$($time.TotalSeconds) $((Get-Process -Id $PID).PeakWorkingSet64)\"";
        string[][] runs = [.. Enumerable.Range(0, Runs).Select(_ => bench.PowerShell(script).Split(' '))];
        File.Delete(path);

        double seconds = Bench.Median(runs.Select(run => double.Parse(run[0], CultureInfo.InvariantCulture)));
        double bytes = Bench.Median(runs.Select(run => double.Parse(run[1], CultureInfo.InvariantCulture)));
        Console.WriteLine($"| {megabytes} MB | {words * copies / seconds:N0} | {bytes / Megabyte:N0} MB |");
    }
}
