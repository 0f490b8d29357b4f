namespace PosTools.Benchmarks;

/// <summary>How well real ticket titles and log messages are tagged, by model-labelled tags.</summary>
internal static class TerseTextBenchmark
{
    public static void Run(Bench bench)
    {
        List<Line> lines =
        [
            .. LabelledRows.Read(bench, "terse.tsv").Select(row => Line.Of(row.Text, row.IsTicket, row.Labels)),
        ];
        Console.WriteLine(
            "| Tagger | Half | Titles: verbs | Titles: words | Product names | Messages: verbs | Messages: words |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (string name in new[] { "Default", "BiLstm", "Transformer" })
        {
            foreach (
                IGrouping<string, Line> half in lines
                    .GroupBy(line => line.Half)
                    .OrderBy(half => half.Key, StringComparer.Ordinal)
            )
            {
                List<Word[]> titles = [.. half.Where(line => line.IsTicket).Select(line => line.Tag(name))];
                List<Word[]> messages = [.. half.Where(line => !line.IsTicket).Select(line => line.Tag(name))];
                double products = Percent(titles.SelectMany(words => words).Where(word => word.IsProduct), IsRight);
                Console.WriteLine($"| `{name}` | {half.Key} | {Scores(titles)} | {products:F1} | {Scores(messages)} |");
            }
        }
    }

    /// <summary>The lines in which exactly the verbs are tagged as verbs, and the words with the right tag.</summary>
    private static string Scores(List<Word[]> lines)
    {
        double verbs = Percent(lines, words => words.All(word => (word.Gold == "VERB") == (word.Given == "VERB")));
        return $"{verbs:F1} | {Percent(lines.SelectMany(words => words), IsRight):F1}";
    }

    private static bool IsRight(Word word) => word.Given == word.Gold;

    private static double Percent<T>(IEnumerable<T> items, Func<T, bool> test) =>
        items.Average(item => test(item) ? 100.0 : 0);

    private sealed record Word(string Gold, string Given, bool IsProduct);

    private sealed record Line(string Text, bool IsTicket, string Half, string[] Tags, string[] Products)
    {
        public static Line Of(string text, bool isTicket, string[] labels) =>
            new(text, isTicket, labels[0], labels[1].Split(' '), labels[2].Split(' '));

        public Word[] Tag(string tagger)
        {
            List<Token> tokens = [.. Tagger.Get(tagger).Tag(Text).SelectMany(sentence => sentence.Tokens)];
            if (tokens.Count != Tags.Length)
            {
                throw new InvalidDataException($"The splitter now cuts '{Text}' differently. Mend its labels.");
            }

            return
            [
                .. tokens.Select(
                    (token, index) => new Word(Tags[index], token.UniversalTag, Products.Contains($"{index + 1}"))
                ),
            ];
        }
    }
}
