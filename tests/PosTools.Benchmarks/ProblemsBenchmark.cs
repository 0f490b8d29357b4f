using PosTools.Reading.Tables;

namespace PosTools.Benchmarks;

/// <summary>Precision and recall of the problem finder on model-labelled ticket titles and log messages.</summary>
internal static class ProblemsBenchmark
{
    private const string NoProblem = "-";

    public static void Run(Bench bench)
    {
        string labels = Path.Combine(bench.Root, "tests", "PosTools.Benchmarks", "Labels", "problems.tsv");
        IEnumerable<string[]> rows = File.ReadLines(labels)
            .Where(line => !line.StartsWith('#'))
            .Skip(1)
            .Select(line => line.Split('\t'));
        List<Outcome> outcomes = [.. rows.GroupBy(row => row[0]).SelectMany(source => Judge(bench, source))];

        Console.WriteLine(
            "| Texts | Count | Problems | Precision | Recall | Target right |\n|---|---|---|---|---|---|"
        );
        Report("Ticket titles", outcomes.FindAll(outcome => outcome.IsTicket));
        Report("Log messages", outcomes.FindAll(outcome => !outcome.IsTicket));
        Report("Both", outcomes);
    }

    private static IEnumerable<Outcome> Judge(Bench bench, IGrouping<string, string[]> source)
    {
        bool isTicket = source.Key == "hadoop";
        string path = bench.CorpusPath(isTicket ? "tickets/hadoop.csv" : $"loghub/{source.Key}.csv");
        List<string> texts =
        [
            .. DelimitedTable.ReadRows(File.ReadAllLines(path), 1, ',', path).Select(row => row.Cells[^1]),
        ];
        foreach (string[] row in source)
        {
            string text = texts[int.Parse(row[1], CultureInfo.InvariantCulture) - 1];
            List<Problem> found = [.. Tagger.Default.Tag(text).SelectMany(ProblemFinder.Default.Find)];

            // Only the first problem's target is judged, so that finding more cannot raise the score.
            string target = found.FirstOrDefault()?.Target ?? string.Empty;
            bool holdsWord = row[2].Split('|').Any(word => target.Contains(word, StringComparison.OrdinalIgnoreCase));
            yield return new Outcome(isTicket, row[2] != NoProblem, found.Count > 0, holdsWord);
        }
    }

    private static void Report(string name, List<Outcome> outcomes)
    {
        int problems = outcomes.Count(outcome => outcome.IsProblem);
        List<Outcome> hits = outcomes.FindAll(outcome => outcome.IsProblem && outcome.IsFound);
        double precision = (double)hits.Count / outcomes.Count(outcome => outcome.IsFound);
        double recall = (double)hits.Count / problems;
        double targets = (double)hits.Count(outcome => outcome.HasRightTarget) / hits.Count;
        Console.WriteLine($"| {name} | {outcomes.Count} | {problems} | {precision:P1} | {recall:P1} | {targets:P1} |");
    }

    private sealed record Outcome(bool IsTicket, bool IsProblem, bool IsFound, bool HasRightTarget);
}
