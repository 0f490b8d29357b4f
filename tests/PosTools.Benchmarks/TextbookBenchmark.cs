namespace PosTools.Benchmarks;

/// <summary>The rough figures that courses quote for Brown, and the ambiguous words that they like to show.</summary>
internal static class TextbookBenchmark
{
    private static readonly (string Text, string Word, string Tag)[] Ambiguous =
    [
        ("Please book a flight.", "book", "VB"),
        ("Read the book.", "book", "NN"),
        ("Open the can of fish.", "can", "NN"),
        ("The fish can swim.", "can", "MD"),
        ("I can fish in the lake.", "fish", "VB"),
        ("I bought a saw.", "saw", "NN"),
        ("I saw the movie.", "saw", "VBD"),
        ("I run every morning.", "run", "VBP"),
        ("That was a good run.", "run", "NN"),
        ("Step back.", "back", "RB"),
        ("My back hurts.", "back", "NN"),
        ("Does that flight serve dinner?", "that", "DT"),
        ("She said that it works.", "that", "IN"),
    ];

    public static void Run(Bench bench)
    {
        CorpusSplit brown = Corpus.Split(
            Directory
                .GetFiles(bench.CorpusPath("brown"), "c???")
                .Order(StringComparer.Ordinal)
                .SelectMany(file => Corpus.Read(file, new CorpusOptions { TagLength = 2 })),
            0.8,
            seed: 1
        );
        Tagger[] taggers =
        [
            Tagger.Train(TaggerAlgorithm.MostFrequent, brown.Train),
            Tagger.Train(TaggerAlgorithm.Hmm, brown.Train, new TrainingOptions { Hmm = new HmmOptions { Order = 2 } }),
        ];
        foreach (AccuracyReport report in Evaluator.Compare(brown.Test, taggers))
        {
            Console.WriteLine(
                $"Brown, two-character tags, shuffled 80/20, {report.Tagger}: {100 * report.Accuracy:F1}"
            );
        }

        var misses = Ambiguous
            .Select(example =>
                (
                    example,
                    Got: Tagger.Default.Tag(example.Text)[0].Tokens.First(token => token.Text == example.Word).Tag
                )
            )
            .Where(result => result.Got != result.example.Tag)
            .ToList();
        Console.WriteLine($"Default resolves {Ambiguous.Length - misses.Count} of {Ambiguous.Length} ambiguous words.");
        misses.ForEach(miss =>
            Console.WriteLine($"  {miss.example.Text} {miss.example.Word} is {miss.Got}, not {miss.example.Tag}")
        );
    }
}
