using PosTools.Tests;

namespace PosTools.Benchmarks;

/// <summary>How well real logs are grouped and their new messages found, how fast, and in how much memory.</summary>
internal static class MessagesBenchmark
{
    private const int Megabyte = 1_000_000;
    private const int Runs = 3;
    private const int ShortLog = 100_000;
    private const int LongLog = 1_000_000;
    private const int NameLength = 9;
    private const string Letters = "abcdefghijklmnopqrstuvwxyz";
    private const int DistinctMessages = 200_000;
    private const int Vocabulary = 5_000;
    private const int WordsInMessage = 9;
    private const int WordLength = 6;
    private const int Stops = 9;

    public static void Run(Bench bench)
    {
        LabelledLog[] logs = LabelledLog.ReadAll(bench.CorpusPath("loghub"));
        PrintAccuracy(logs);
        PrintNovelty(logs);
        PrintDistinct(bench);
        PrintSpeed(bench);
    }

    private static void PrintAccuracy(LabelledLog[] logs)
    {
        (double Content, double Raw)[] shares =
        [
            .. logs.Select(log => (log.Accuracy(log.Messages), log.Accuracy(log.Entries))),
        ];
        Console.WriteLine("| Log | From the messages | From the raw log |\n|---|---|---|");
        foreach ((LabelledLog log, (double content, double raw)) in logs.Zip(shares))
        {
            Console.WriteLine($"| {log.Name} | {content:P1} | {raw:P1} |");
        }

        double meanContent = shares.Average(share => share.Content);
        double meanRaw = shares.Average(share => share.Raw);
        Console.WriteLine($"| Mean | {meanContent:P1} | {meanRaw:P1} |");
    }

    private static void PrintNovelty(LabelledLog[] logs)
    {
        Console.WriteLine("\n| Second half against first | Called new | Rightly | Truly new | Found |");
        Console.WriteLine("|---|---|---|---|---|");
        Print("`-Reference`", log => log.Compared());
        Print("`-Reference`, given earlier results", log => log.ComparedWithResults());
        Print("`-Reference -NewOnly`", log => log.Followed());

        void Print(string way, Func<LabelledLog, LabelledLog.Novelty> score)
        {
            var sum = LabelledLog.Novelty.Sum(logs.Select(score));
            Console.WriteLine($"| {way} | {sum.Called} | {sum.Precision:P1} | {sum.Lacking} | {sum.Recall:P1} |");
        }
    }

    /// <summary>Memory is the peak, less that for a log of the same size whose lines are all alike.</summary>
    private static void PrintDistinct(Bench bench)
    {
        var random = new Random(1);
        string[] words = [.. Enumerable.Range(0, Vocabulary).Select(_ => random.GetString(Letters, WordLength))];
        string Line(int i, int seed)
        {
            string message = string.Join(' ', new Random(seed).GetItems(words, WordsInMessage));
            return $"{DateTime.UnixEpoch.AddYears(55).AddSeconds(i):s}Z INFO {message} id={seed}";
        }

        string path = WriteLog(bench, DistinctMessages, i => Line(i, 0));
        double baseline = SecondsAndBytes(bench, path).Bytes;
        WriteLog(bench, DistinctMessages, i => Line(i, i));
        (double seconds, double bytes) = SecondsAndBytes(bench, path);
        double slowestStop = Enumerable.Range(1, Stops).Max(i => SecondsToStop(bench, path, seconds * i / (Stops + 1)));

        Console.WriteLine("\n| Distinct messages | Log | Seconds | Peak memory | Bytes for each | Slowest Ctrl+C |");
        Console.WriteLine("|---|---|---|---|---|---|");
        Console.WriteLine(
            $"| {DistinctMessages:N0} | {new FileInfo(path).Length / Megabyte} MB | {seconds:N1} "
                + $"| {bytes / Megabyte:N0} MB | {(bytes - baseline) / DistinctMessages:N0} | {slowestStop:N2} s |"
        );
        File.Delete(path);
    }

    /// <summary>Ctrl+C stops a pipeline by this same call, which returns when the pipeline has ended.</summary>
    private static double SecondsToStop(Bench bench, string path, double after)
    {
        string script =
            "$shell = [powershell]::Create(); "
            + $"$null = $shell.AddScript(\"Import-Module '{bench.Root}/PosTools.psd1'\").Invoke(); "
            + "$shell.Commands.Clear(); "
            + $"$null = $shell.AddScript(\"Group-PosMessage -Path '{path}' -NoElement | Out-Null\").BeginInvoke(); "
            + $"Start-Sleep -Milliseconds {(int)(1000 * after)}";
        return bench.CommandSeconds("$shell.Stop()", script);
    }

    private static void PrintSpeed(Bench bench)
    {
        Console.WriteLine("\n| `Group-PosMessage -NoElement` | Lines | Lines a second | Peak memory |");
        Console.WriteLine("|---|---|---|---|");
        string[] logs = [.. Directory.GetFiles(bench.CorpusPath("loghub"), "*.log").Order(StringComparer.Ordinal)];
        string[] lines = [.. logs.SelectMany(File.ReadLines)];
        var random = new Random(1);
        foreach (int count in (int[])[ShortLog, LongLog])
        {
            Measure(bench, "These logs, repeated", count, i => lines[i % lines.Length]);
            Measure(bench, "A new user name on every line", count, _ => LineWithNewName(random));
        }
    }

    private static string LineWithNewName(Random random)
    {
        string name = random.GetString(Letters, NameLength);
        return $"Mar  1 08:00:00 gate sshd[71]: Invalid user {name} from 10.0.0.1";
    }

    private static void Measure(Bench bench, string input, int count, Func<int, string> lineAt)
    {
        string path = WriteLog(bench, count, lineAt);
        (double seconds, double bytes) = SecondsAndBytes(bench, path);
        File.Delete(path);
        Console.WriteLine($"| {input} | {count:N0} | {count / seconds:N0} | {bytes / Megabyte:N0} MB |");
    }

    private static string WriteLog(Bench bench, int count, Func<int, string> lineAt) =>
        bench.Write("large.log", writer =>
        {
            for (int i = 0; i < count; i++)
            {
                writer.WriteLine(lineAt(i));
            }
        });

    private static (double Seconds, double Bytes) SecondsAndBytes(Bench bench, string path)
    {
        string script =
            $"$time = Measure-Command {{ Group-PosMessage -Path '{path}' -NoElement | Out-Null }}; "
            + "\"$($time.TotalSeconds) $((Get-Process -Id $PID).PeakWorkingSet64)\"";
        string[][] runs = [.. Enumerable.Range(0, Runs).Select(_ => bench.PowerShell(script).Split(' '))];
        double MedianOf(int column) =>
            Bench.Median(runs.Select(run => double.Parse(run[column], CultureInfo.InvariantCulture)));
        return (MedianOf(0), MedianOf(1));
    }
}
