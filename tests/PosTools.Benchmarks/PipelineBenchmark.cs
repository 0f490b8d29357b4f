namespace PosTools.Benchmarks;

/// <summary>What PosTools adds to PowerShell's own costs: starting up, and passing objects.</summary>
internal static class PipelineBenchmark
{
    private const string SplittingCmdlet = """
        using System.Management.Automation;
        [Cmdlet("Split", "Words")]
        public class SplitWords : Cmdlet
        {
            [Parameter(ValueFromPipeline = true)] public PSObject Line { get; set; }
            protected override void ProcessRecord()
            {
                foreach (string word in Line.ToString().Split(' ')) WriteObject(word);
            }
        }
        """;

    public static void Run(Bench bench)
    {
        // The two kinds of start alternate, so that a busy moment slows both.
        var starts = Enumerable
            .Range(0, 15)
            .Select(_ =>
                (
                    Bare: Bench.Seconds(() => bench.BarePowerShell("$null")),
                    Ours: Bench.Seconds(() =>
                        bench.BarePowerShell(
                            $"Import-Module '{bench.Root}/PosTools.psd1'; $null = Get-PosTag 'The service "
                                + "stopped again.'"
                        )
                    )
                )
            )
            .ToList();
        (double bare, double ours) = (
            Bench.Median(starts.Select(run => run.Bare)),
            Bench.Median(starts.Select(run => run.Ours))
        );
        Console.WriteLine(
            $"Starting, importing and tagging one sentence: {ours:F2} s, against {bare:F2} s for a bare start "
                + $"({ours / bare:F2} times)"
        );

        string setup =
            "Import-Module -Assembly (Add-Type -PassThru -Path "
            + $"'{bench.Write("SplitWords.cs", writer => writer.Write(SplittingCmdlet))}').Assembly";
        double Through(string cmdlet) =>
            bench.CommandSeconds($"Get-Content '{bench.BrownText}' | {cmdlet} | Out-Null", setup);
        var runs = Enumerable
            .Range(0, 9)
            .Select(_ => (Splitting: Through("Split-Words"), Tagging: Through("Get-PosTag")))
            .ToList();
        (double splitting, double tagging) = (
            Bench.Median(runs.Select(run => run.Splitting)),
            Bench.Median(runs.Select(run => run.Tagging))
        );
        Console.WriteLine(
            $"Get-Content | Get-PosTag | Out-Null: {tagging:F2} s, against {splitting:F2} s for splitting on "
                + $"spaces ({tagging / splitting:F2} times)"
        );
    }
}
