using PosTools.Evaluation;
using PosTools.Pipeline.Tagging;

namespace PosTools.Benchmarks;

/// <summary>The built-in parsers on the gold words of EWT test, with the default tagger's tags.</summary>
internal static class SyntaxBenchmark
{
    public static void Run(Bench bench)
    {
        List<Sentence> tagged = new Annotator(Tagger.Default, new TaggingOptions()).Retag(bench.Test);
        Sentence run = Tagger.Default.TagWords(
            bench
                .Test.SelectMany(sentence => sentence.Tokens)
                .Where(token => token.UniversalTag != "PUNCT")
                .Take(2_000)
                .Select(token => token.Text)
        );
        Console.WriteLine(
            "| Parser | UAS | LAS | Triples, F1 | Words a second | A 2,000-word run, s |\n|---|---|---|---|---|---|"
        );
        foreach (Parser parser in Parser.BuiltInNames.Select(Parser.Get))
        {
            List<Sentence> parsed = tagged.ConvertAll(parser.Parse);
            AccuracyReport report = Evaluator.Score(bench.Test, parsed, parser.Name);
            double speed = report.Total / Bench.Median(7, () => Bench.Seconds(() => tagged.ConvertAll(parser.Parse)));
            Console.WriteLine(
                $"| `{parser}` | {100 * report.Uas:F2} | {100 * report.Las:F2} | "
                    + $"{100 * SyntaxScorer.TripleF1(bench.Test, parsed):F1} | {Math.Round(speed / 1000) * 1000:N0} | "
                    + $"{Bench.Seconds(() => parser.Parse(run)):F2} |"
            );
        }

        AccuracyReport words = Evaluator.Score(bench.Test, tagged, "Default");
        Console.WriteLine($"\nLemmas: {100 * words.LemmaAccuracy:F2}; features: {100 * words.FeatureAccuracy:F2}");
    }
}
