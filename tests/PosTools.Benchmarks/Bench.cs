using System.Text.RegularExpressions;

namespace PosTools.Benchmarks;

/// <summary>The inputs and stopwatches that the benchmarks share.</summary>
internal sealed class Bench(string corpora, string root, string powerShell)
{
    private readonly Dictionary<string, int> wordCounts = [];

    public string Root => root;

    public IReadOnlyList<Sentence> Test => field ??= Read("ewt/test.conllu");

    /// <summary>
    /// The Brown corpus without its tags and without the spaces before closing punctuation. No shipped model has seen
    /// it.
    /// </summary>
    public string BrownText => field ??= Write("brown.txt", writer =>
        {
            foreach (
                string line in Directory
                    .GetFiles(CorpusPath("brown"), "c???")
                    .Order(StringComparer.Ordinal)
                    .SelectMany(File.ReadLines)
                    .Where(line => line.Trim().Length > 0)
            )
            {
                writer.WriteLine(
                    Regex.Replace(
                        Regex.Replace(line.Trim(), @"/[^/\s]+(?=\s|$)", string.Empty),
                        @" (?=[.,;:!?)]|'')",
                        string.Empty
                    )
                );
            }
        });

    /// <summary>The first 7,000 lines of that, for the slow taggers.</summary>
    public string BrownStart =>
        field ??= Write("brown-start.txt", writer =>
            File.ReadLines(BrownText).Take(7_000).ToList().ForEach(writer.WriteLine)
        );

    public static double Seconds(Action work)
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    }

    public static double Median(int runs, Func<double> measure) =>
        Median(Enumerable.Range(0, runs).Select(_ => measure()));

    public static double Median(IEnumerable<double> values)
    {
        List<double> sorted = [.. values.Order()];
        return sorted[sorted.Count / 2];
    }

    public static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Trim()
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed: {output}");
    }

    public int WordsIn(string path) =>
        wordCounts.TryGetValue(path, out int count)
            ? count
            : wordCounts[path] = Splitter.SplitToBuffers(File.ReadAllText(path)).Sum(sentence => sentence.Count);

    public string CorpusPath(string file) => Path.Combine(corpora, file);

    public IReadOnlyList<Sentence> Read(string file) => Corpus.Read(CorpusPath(file));

    public string Artifact(string name) =>
        Path.Combine(Directory.CreateDirectory(Path.Combine(root, "artifacts", "benchmarks")).FullName, name);

    public string Write(string name, Action<StreamWriter> write)
    {
        using var writer = new StreamWriter(Artifact(name));
        write(writer);
        return Artifact(name);
    }

    public string BarePowerShell(string script)
    {
        string[] arguments = ["-NoProfile", "-NonInteractive", "-Command", script];
        bool isTool = powerShell.EndsWith(".dll", StringComparison.Ordinal);
        return isTool ? Run("dotnet", [powerShell, .. arguments]) : Run(powerShell, arguments);
    }

    /// <summary>Runs a script in a new PowerShell that has the module imported.</summary>
    public string PowerShell(string script) => BarePowerShell(WithModule(script));

    /// <summary>Times one command in a new process, so that loading the model and compiling the code count.</summary>
    public double CommandSeconds(string command, string setup = "") =>
        double.Parse(PowerShell($"{setup}; {Timed(command)}"), CultureInfo.InvariantCulture);

    /// <summary>The same in PowerShell 7.4, which loads the netstandard2.0 build.</summary>
    public double OlderHostSeconds(string command)
    {
        string host = Path.Combine(root, "tests/PosTools.OlderHost/bin/Release/net8.0/PosTools.OlderHost");
        string seconds = Run(host, "-NoProfile", "-NonInteractive", "-Command", WithModule(Timed(command)));
        return double.Parse(seconds, CultureInfo.InvariantCulture);
    }

    private static string Timed(string command) => $"\"$((Measure-Command {{ {command} }}).TotalSeconds)\"";

    private string WithModule(string script) =>
        "$ErrorActionPreference = 'Stop'; $ProgressPreference = $WarningPreference = 'SilentlyContinue'; "
        + $"Import-Module '{root}/PosTools.psd1'; {script}";
}
