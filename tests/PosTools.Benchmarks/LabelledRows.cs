using PosTools.Reading.Tables;

namespace PosTools.Benchmarks;

/// <summary>
/// Joins labels that are kept without their text to the rows of the public corpora that they are for.
/// </summary>
internal static class LabelledRows
{
    /// <summary>The first two columns of a file of labels are the source and its row, from 1.</summary>
    public static IEnumerable<(string Text, bool IsTicket, string[] Labels)> Read(Bench bench, string name)
    {
        string labels = Path.Combine(bench.Root, "tests", "PosTools.Benchmarks", "Labels", name);
        IEnumerable<string[]> rows = File.ReadLines(labels)
            .Where(line => !line.StartsWith('#'))
            .Skip(1)
            .Select(line => line.Split('\t'));
        foreach (IGrouping<string, string[]> source in rows.GroupBy(row => row[0]))
        {
            bool isTicket = source.Key == "hadoop";
            string path = bench.CorpusPath(isTicket ? "tickets/hadoop.csv" : $"loghub/{source.Key}.csv");
            List<TableRow> table = [.. DelimitedTable.ReadRows(File.ReadAllLines(path), 1, ',', path)];
            foreach (string[] row in source)
            {
                int number = int.Parse(row[1], CultureInfo.InvariantCulture);
                yield return (table[number - 1].Cells[^1], isTicket, row[2..]);
            }
        }
    }
}
