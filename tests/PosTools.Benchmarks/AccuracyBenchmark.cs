using PosTools.Evaluation;
using PosTools.Pipeline.Tagging;

namespace PosTools.Benchmarks;

/// <summary>The default tagger on EWT test.</summary>
internal static class AccuracyBenchmark
{
    public static void Run(Bench bench)
    {
        var universal = new EvaluationOptions { TagSet = TagSet.Universal };
        Sentence Recased(Sentence sentence, Func<string, string> recase) =>
            Sentence.FromTags(
                [.. sentence.Tokens.Select(token => recase(token.Text))],
                [.. sentence.Tokens.Select(token => token.UniversalTag)],
                TagSet.Universal
            );
        double? Score(IEnumerable<Sentence> gold, EvaluationOptions options = null) =>
            100 * Evaluator.Measure(gold, Tagger.Default, options).Accuracy;

        Console.WriteLine($"Gold words, Universal / Penn: {Score(bench.Test, universal):F2} / {Score(bench.Test):F2}");
        Console.WriteLine(
            "Lower-cased, Universal: "
                + $"{Score(bench.Test.Select(sentence => Recased(sentence, word => word.ToLowerInvariant()))):F2}"
        );
        Console.WriteLine(
            "Upper-cased, Universal: "
                + $"{Score(bench.Test.Select(sentence => Recased(sentence, word => word.ToUpperInvariant()))):F2}"
        );
        AccuracyReport raw = Evaluator.Measure(
            bench.Test,
            Tagger.Default,
            new EvaluationOptions { TagSet = TagSet.Universal, FromText = true }
        );
        Console.WriteLine(
            $"Raw text, words / sentences / Universal: {100 * raw.WordF1:F2} / {100 * raw.SentenceF1:F2} / "
                + $"{100 * raw.Accuracy:F2}"
        );

        Console.WriteLine(
            "Expected calibration error, Universal / Penn: "
                + $"{100 * Calibration.ExpectedError(bench.Test, Tagger.Default, TagSet.Universal):F2} / "
                + $"{100 * Calibration.ExpectedError(bench.Test, Tagger.Default, TagSet.Penn):F2}"
        );
        var words = new Annotator(Tagger.Default, new TaggingOptions())
            .Retag(bench.Test)
            .SelectMany(sentence => sentence.Tokens)
            .Zip(bench.Test.SelectMany(sentence => sentence.Tokens), (token, gold) =>
                (IsDoubtful: token.Confidence < 0.8, IsWrong: token.Tag != gold.Tag)
            )
            .ToList();
        Console.WriteLine(
            $"Confidence under 0.8: {words.Average(word => word.IsDoubtful ? 100.0 : 0):F1} of words, holding "
                + $"{words.Where(word => word.IsWrong).Average(word => word.IsDoubtful ? 100.0 : 0):F1} of the errors"
        );

        // The gold Universal tags are left out of the input, or the converter would simply hand them back.
        var converter = new TagConverter(TagSet.Universal);
        double converted = bench
            .Test.SelectMany(gold =>
                converter
                    .Convert(
                        Sentence.FromTags(
                            [.. gold.Tokens.Select(token => token.Text)],
                            [.. gold.Tokens.Select(token => token.Tag)]
                        )
                    )
                    .Tokens.Zip(gold.Tokens)
            )
            .Average(pair => pair.First.Tag == pair.Second.UniversalTag ? 100.0 : 0);
        Console.WriteLine($"Gold Penn tags converted to Universal: {converted:F2}");
    }
}
