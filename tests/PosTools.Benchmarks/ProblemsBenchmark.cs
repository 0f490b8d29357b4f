namespace PosTools.Benchmarks;

/// <summary>Precision and recall of the problem finder on model-labelled ticket titles and log messages.</summary>
internal static class ProblemsBenchmark
{
    private const string NoProblem = "-";

    public static void Run(Bench bench)
    {
        List<Outcome> outcomes =
        [
            .. LabelledRows.Read(bench, "problems.tsv").Select(row => Judge(row.Text, row.IsTicket, row.Labels[0])),
        ];

        Console.WriteLine(
            "| Texts | Count | Problems | Precision | Recall | Target right |\n|---|---|---|---|---|---|"
        );
        Report("Ticket titles", outcomes.FindAll(outcome => outcome.IsTicket));
        Report("Log messages", outcomes.FindAll(outcome => !outcome.IsTicket));
        Report("Both", outcomes);
    }

    private static Outcome Judge(string text, bool isTicket, string label)
    {
        List<Problem> found = [.. Tagger.Default.Tag(text).SelectMany(ProblemFinder.Default.Find)];

        // Only the first problem's target is judged, so that finding more cannot raise the score.
        string target = found.FirstOrDefault()?.Target ?? string.Empty;
        bool holdsWord = label.Split('|').Any(word => target.Contains(word, StringComparison.OrdinalIgnoreCase));
        return new Outcome(isTicket, label != NoProblem, found.Count > 0, holdsWord);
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
