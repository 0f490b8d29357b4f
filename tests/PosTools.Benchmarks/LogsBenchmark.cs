using PosTools.Reading.Logs;

namespace PosTools.Benchmarks;

/// <summary>How many messages of real logs are found exactly, and how fast and in how much memory.</summary>
internal static class LogsBenchmark
{
    private const int Megabyte = 1_000_000;
    private const int Runs = 3;

    public static void Run(Bench bench)
    {
        string[] logs = [.. Directory.GetFiles(bench.CorpusPath("loghub"), "*.log").Order(StringComparer.Ordinal)];
        Console.WriteLine("| Log | Exact messages |\n|---|---|");
        foreach (string log in logs)
        {
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(log)} | {ExactShare(log):P1} |");
        }

        Console.WriteLine($"| Mean | {logs.Average(ExactShare):P1} |");
        Console.WriteLine("\n| `Get-PosText` on these logs, repeated | Lines a second | Peak memory |\n|---|---|---|");
        string[] lines = [.. logs.SelectMany(File.ReadLines)];
        Measure(bench, lines, 10);
        Measure(bench, lines, 100);
    }

    private static double ExactShare(string log)
    {
        string[] truth = [.. File.ReadLines(Path.ChangeExtension(log, "csv")).Skip(1).Select(ThirdColumn)];
        int exact = LogReader.Read(File.ReadLines(log)).Count(passage => passage.Text == truth[passage.Line - 1]);
        return (double)exact / truth.Length;
    }

    private static string ThirdColumn(string row)
    {
        string cell = row.Split(',', 3)[2];
        return (cell.StartsWith('"') ? cell[1..^1].Replace("\"\"", "\"") : cell).Trim();
    }

    private static void Measure(Bench bench, string[] lines, int megabytes)
    {
        int count = 0;
        string path = bench.Write("large.log", writer =>
        {
            for (long size = 0; size < megabytes * Megabyte; count++)
            {
                string line = lines[count % lines.Length];
                writer.WriteLine(line);
                size += line.Length + 1;
            }
        });
        string script =
            $"$time = Measure-Command {{ Get-PosText '{path}' | Out-Null }}; "
            + "\"$($time.TotalSeconds) $((Get-Process -Id $PID).PeakWorkingSet64)\"";
        string[][] runs = [.. Enumerable.Range(0, Runs).Select(_ => bench.PowerShell(script).Split(' '))];
        File.Delete(path);

        double seconds = Bench.Median(runs.Select(run => double.Parse(run[0], CultureInfo.InvariantCulture)));
        double bytes = Bench.Median(runs.Select(run => double.Parse(run[1], CultureInfo.InvariantCulture)));
        Console.WriteLine($"| {megabytes} MB | {count / seconds:N0} | {bytes / Megabyte:N0} MB |");
    }
}
