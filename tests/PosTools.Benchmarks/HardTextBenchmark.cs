using PosTools.Reading.Tables;
using PosTools.Tests;

namespace PosTools.Benchmarks;

/// <summary>Text that no one tidied: other genres, titles, hard words, and the faults that users report.</summary>
internal static class HardTextBenchmark
{
    public static void Run(Bench bench)
    {
        var fromText = new EvaluationOptions { FromText = true };
        AccuracyReport genres = Evaluator.Measure(bench.Read("gum-open/dev.conllu"), Tagger.Default, fromText);
        Console.WriteLine($"Sentences of GUM dev, F1: {100 * genres.SentenceF1:F2}");

        string tickets = bench.CorpusPath("tickets/hadoop.csv");
        IEnumerable<string> titles = DelimitedTable
            .ReadRows(File.ReadAllLines(tickets), 1, ',', tickets)
            .Select(row => row.Cells[^1]);
        Console.WriteLine(
            $"Titles cut in two: {titles.Average(title => Splitter.Default.Split(title).Count > 1 ? 100.0 : 0):F2}"
        );

        string[][] rows = [.. File.ReadLines(bench.CorpusPath("noun-verb/dev.tsv")).Select(line => line.Split('\t'))];
        foreach (Tagger tagger in new[] { "Default", "BiLstm", "Transformer" }.Select(Tagger.Get))
        {
            Console.WriteLine(
                $"Noun or verb, {tagger.Name}: {rows.Average(row => IsRight(tagger, row) ? 100.0 : 0):F1}"
            );
        }

        ReportCases("Our", Path.Combine(bench.Root, "tests", "Cases", "reports.jsonl"));
        ReportCases("The shared", Path.Combine(bench.Root, "tests", "Cases", "more-reports.jsonl"));
    }

    /// <summary>A row is a word's index, whether it is a verb, and the sentence's words.</summary>
    private static bool IsRight(Tagger tagger, string[] row)
    {
        string tag = tagger.TagWords(row[2..]).Tokens[int.Parse(row[0], CultureInfo.InvariantCulture)].Tag;
        bool isVerb = tag == "MD" || tag.StartsWith("VB", StringComparison.Ordinal);
        return isVerb == (row[1] == "VERB");
    }

    private static void ReportCases(string whose, string path)
    {
        foreach (IGrouping<bool, TextCase> cases in TextCase.Read(path).GroupBy(example => example.IsAboutTags))
        {
            List<string> faults = [.. cases.Select(example => example.Fault()).OfType<string>()];
            string about = cases.Key ? "tags" : "words, sentences, lemmas and phrases";
            Console.WriteLine($"{whose} cases about {about}: {cases.Count() - faults.Count} of {cases.Count()}");
            faults.ForEach(fault => Console.WriteLine("    " + fault));
        }
    }
}
