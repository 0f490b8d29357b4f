namespace PosTools.Benchmarks;

/// <summary>How many lines of real logs get exactly their true group, and how fast and in how much memory.</summary>
internal static class MessagesBenchmark
{
    private const int Megabyte = 1_000_000;
    private const int Runs = 3;
    private const int ShortLog = 100_000;
    private const int LongLog = 1_000_000;
    private const int NameLength = 9;

    public static void Run(Bench bench)
    {
        string[] logs = [.. Directory.GetFiles(bench.CorpusPath("loghub"), "*.log").Order(StringComparer.Ordinal)];
        (double Content, double Raw)[] shares = [.. logs.Select(ExactShares)];
        Console.WriteLine("| Log | From the messages | From the raw log |\n|---|---|---|");
        foreach ((string log, (double content, double raw)) in logs.Zip(shares))
        {
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(log)} | {content:P1} | {raw:P1} |");
        }

        double meanContent = shares.Average(share => share.Content);
        double meanRaw = shares.Average(share => share.Raw);
        Console.WriteLine($"| Mean | {meanContent:P1} | {meanRaw:P1} |");

        Console.WriteLine("\n| `Group-PosMessage -NoElement` | Lines | Lines a second | Peak memory |");
        Console.WriteLine("|---|---|---|---|");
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
        string name = random.GetString("abcdefghijklmnopqrstuvwxyz", NameLength);
        return $"Mar  1 08:00:00 gate sshd[71]: Invalid user {name} from 10.0.0.1";
    }

    private static (double Content, double Raw) ExactShares(string log)
    {
        string[][] rows = [.. File.ReadLines(Path.ChangeExtension(log, "csv")).Skip(1).Select(Cells)];
        string[] events = [.. rows.Select(row => row[1])];
        IEnumerable<Passage> contents = rows.Select((row, i) => new Passage(row[2], "Message") { Line = i + 1 });
        return (ExactShare(contents, events), ExactShare(PassageReader.ReadFile(log), events));
    }

    private static string[] Cells(string row)
    {
        string[] cells = row.Split(',', 3);
        cells[2] = cells[2].StartsWith('"') ? cells[2][1..^1].Replace("\"\"", "\"") : cells[2];
        return cells;
    }

    private static double ExactShare(IEnumerable<Passage> passages, string[] events)
    {
        var grouper = new MessageGrouper();
        foreach (Passage passage in passages)
        {
            grouper.Add(passage);
        }

        Dictionary<string, int> sizes = events.CountBy(id => id).ToDictionary();
        int exact = grouper
            .GetGroups()
            .Select(group => group.Group.Select(passage => events[passage.Line - 1]).ToArray())
            .Where(ids => ids.Length == sizes[ids[0]] && ids.All(id => id == ids[0]))
            .Sum(ids => ids.Length);
        return (double)exact / events.Length;
    }

    private static void Measure(Bench bench, string input, int count, Func<int, string> lineAt)
    {
        string path = bench.Write("large.log", writer =>
        {
            for (int i = 0; i < count; i++)
            {
                writer.WriteLine(lineAt(i));
            }
        });
        string script =
            $"$time = Measure-Command {{ Group-PosMessage -Path '{path}' -NoElement | Out-Null }}; "
            + "\"$($time.TotalSeconds) $((Get-Process -Id $PID).PeakWorkingSet64)\"";
        string[][] runs = [.. Enumerable.Range(0, Runs).Select(_ => bench.PowerShell(script).Split(' '))];
        File.Delete(path);

        double seconds = Bench.Median(runs.Select(run => double.Parse(run[0], CultureInfo.InvariantCulture)));
        double bytes = Bench.Median(runs.Select(run => double.Parse(run[1], CultureInfo.InvariantCulture)));
        Console.WriteLine($"| {input} | {count:N0} | {count / seconds:N0} | {bytes / Megabyte:N0} MB |");
    }
}
