namespace PosTools.Benchmarks;

/// <summary>Time and peak memory at 10 MB and 100 MB, on ordinary text and on the worst that we can think of.</summary>
internal static class MemoryBenchmark
{
    public static void Run(Bench bench)
    {
        string prose = File.ReadAllText(bench.BrownText);
        var random = new Random(1);
        Func<string> Repeat(string fragment) => () => string.Concat(Enumerable.Repeat(fragment, 10_000));
        (string Name, string Command, Func<string> Next)[] inputs =
        [
            ("Prose", "Get-PosTag", () => prose[..1_000_000]),
            ("Prose", "Get-PosTag -ThrottleLimit 2", () => prose[..1_000_000]),
            ("Prose", "Measure-PosTag -ThrottleLimit 2", () => prose[..1_000_000]),
            ("Unique identifiers", "Get-PosTag", () =>
                $"{random.NextInt64():x}-{random.Next():x} id{random.NextInt64():x}\n"
            ),
            ("One endless line", "Measure-PosTag", Repeat("the server and ")),
            ("One endless word", "Measure-PosTag", Repeat("x")),
            ("`a@` repeated", "Measure-PosTag", Repeat("a@")),
            ("`((` repeated", "Measure-PosTag", Repeat("((")),
            ("`http://` repeated", "Measure-PosTag", Repeat("http://")),
        ];
        Console.WriteLine("| Input | Command | 10 MB | 100 MB |\n|---|---|---|---|");
        foreach ((string name, string command, Func<string> next) in inputs)
        {
            Console.WriteLine(
                $"| {name} | `{command}` | {Measure(bench, command, next, 10_000_000)} | "
                    + $"{Measure(bench, command, next, 100_000_000)} |"
            );
        }
    }

    private static string Measure(Bench bench, string command, Func<string> next, int size)
    {
        string path = bench.Write("large.txt", writer =>
        {
            for (string part; size > 0; size -= part.Length)
            {
                writer.Write(part = next());
            }
        });
        string result = bench.PowerShell(
            $"$time = Measure-Command {{ {command} -Path '{path}' | Out-Null }}; "
                + "\"$([Math]::Round($time.TotalSeconds, 1)) s, $([int]((Get-Process -Id $PID).PeakWorkingSet64 / "
                + "1e6)) MB\""
        );
        File.Delete(path);
        return result;
    }
}
