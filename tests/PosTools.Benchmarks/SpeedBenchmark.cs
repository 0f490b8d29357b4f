namespace PosTools.Benchmarks;

internal static class SpeedBenchmark
{
    public static void Run(Bench bench)
    {
        var counter = new TagCounter();
        counter.AddFile(bench.BrownText);
        long words = counter.GetCounts().Sum(count => count.Count);
        double seconds = Bench.Median(3, () => bench.CommandSeconds($"Measure-PosTag -Path '{bench.BrownText}'"));
        Console.WriteLine($"Measure-PosTag -Path, one thread: {words / seconds:N0} words a second over {words:N0} words");
    }
}
