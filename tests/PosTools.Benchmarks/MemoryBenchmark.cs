namespace PosTools.Benchmarks;

internal static class MemoryBenchmark
{
    public static void Run(Bench bench)
    {
        string prose = File.ReadAllText(bench.BrownText);
        string path = bench.Write("prose-100mb.txt", writer => Enumerable.Range(0, (100_000_000 / prose.Length) + 1).ToList().ForEach(_ => writer.Write(prose)));
        string peak = bench.PowerShell($"Get-PosTag -Path '{path}' | Out-Null; [int]((Get-Process -Id $PID).PeakWorkingSet64 / 1e6)");
        Console.WriteLine($"Get-PosTag -Path on 100 MB of prose: peak {peak} MB");
        File.Delete(path);
    }
}
