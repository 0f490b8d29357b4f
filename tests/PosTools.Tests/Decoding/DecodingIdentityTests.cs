using CsCheck;

namespace PosTools.Tests;

public class DecodingIdentityTests
{
    private static readonly string[] TagNames = ["A", "B", "C"];
    private static readonly Gen<string[]> Words = Gen.OneOfConst("x", "y", "z").Array[1, 5];

    /// <summary>Sentences of random words with random tags.</summary>
    private static readonly Gen<Sentence[]> SmallCorpus = Gen.Select(
            Gen.OneOfConst("x", "y", "z"),
            Gen.OneOfConst(TagNames),
            (word, tag) => $"{word}/{tag}"
        )
        .Array[1, 6]
        .Select(items => Tagged("x/A y/B z/C " + string.Join(" ", items), TagSet.Custom))
        .Array[2, 8];

    [Theory]
    [InlineData(2, null)]
    [InlineData(2, 0.5)]
    [InlineData(3, null)]
    [InlineData(3, 0.5)]
    public void Viterbi_and_posteriors_agree_with_trying_every_sequence(int order, double? k) =>
        Gen.Select(SmallCorpus, Words)
            .ForAll(60, example =>
            {
                (Sentence[] corpus, string[] words) = example;
                Tagger hmm = Tagger.Train(
                    TaggerAlgorithm.Hmm,
                    corpus,
                    new TrainingOptions
                    {
                        Hmm = new HmmOptions { Order = order, Smoothing = k },
                    }
                );
                double Step(string[] tags, int i)
                {
                    string history = string.Join(
                        " ",
                        Enumerable.Range(i - order + 1, order - 1).Select(at => at < 0 ? "<s>" : tags[at])
                    );
                    return hmm.GetTransitions(history).Where(row => row.To == tags[i]).Sum(row => row.Probability)
                        * hmm.GetEmissions(words[i]).Where(row => row.Tag == tags[i]).Sum(row => row.Probability);
                }

                var paths = words.Aggregate(new[] { (Tags: Array.Empty<string>(), Chance: 1.0) }, (shorter, _) =>
                    [
                        .. shorter.SelectMany(path =>
                            TagNames
                                .Select(tag => (string[])[.. path.Tags, tag])
                                .Select(tags => (tags, path.Chance * Step(tags, tags.Length - 1)))
                        ),
                    ]
                );
                Trellis trellis = hmm.GetTrellises(string.Join(" ", words))[0];
                Assert.Equal(Math.Log(paths.Max(path => path.Chance)), trellis.Score, 1e-9);
                Assert.Equal(
                    trellis.Score,
                    Math.Log(paths.Single(path => path.Tags.SequenceEqual(trellis.BestPath)).Chance),
                    1e-9
                );
                Assert.All(trellis.Cells, cell =>
                    Assert.Equal(
                        paths.Where(path => path.Tags[cell.Index - 1] == cell.Tag).Sum(path => path.Chance)
                            / paths.Sum(path => path.Chance),
                        cell.Posterior,
                        1e-7
                    )
                );
            });

    [Theory]
    [InlineData("Hmm")]
    [InlineData("MaxEnt")]
    [InlineData("Crf")]
    public void Posteriors_sum_to_one_and_the_best_path_is_the_tagging(string name) => Assert.All(Sample, sentence =>
        {
            Trellis trellis = Tagger.Get(name).GetTrellises(sentence.Text)[0];
            Assert.All(trellis.Cells.GroupBy(cell => cell.Index), column =>
                Assert.Equal(1, column.Sum(cell => cell.Posterior), 1e-6)
            );
            Assert.Equal(Tagger.Get(name).Tag(sentence.Text)[0].Tags(), string.Join(" ", trellis.BestPath));
        });

    [Fact]
    public void An_HMM_that_ignores_the_previous_tag_is_the_most_frequent_tagger()
    {
        List<Token> tokens = Sample.AllTokens();
        var tables = new HmmTables();
        Dictionary<string, double> prior = tokens
            .GroupBy(token => token.Tag)
            .ToDictionary(tag => tag.Key, tag => (double)tag.Count() / tokens.Count);
        foreach (IGrouping<string, Token> tag in tokens.GroupBy(token => token.Tag))
        {
            (tables.Start[tag.Key], tables.Transition[tag.Key]) = (prior[tag.Key], prior);
            tables.Emission[tag.Key] = tag.GroupBy(token => token.Text.ToLowerInvariant())
                .ToDictionary(word => word.Key, word => (double)word.Count() / tag.Count());
        }

        // The two break ties differently, so only words with one commonest tag are compared.
        string[] words =
        [
            .. tokens
                .GroupBy(token => token.Text.ToLowerInvariant())
                .Where(word =>
                    word.CountBy(token => token.Tag).Select(tag => tag.Value).OrderDescending().ToArray() is var counts
                    && (counts.Length == 1 || counts[0] > counts[1])
                )
                .Select(word => word.Key),
        ];
        Tagger baseline = Tagger.Train(
            TaggerAlgorithm.MostFrequent,
            Sample.Select(sentence =>
                Sentence.FromTags(
                    [.. sentence.Tokens.Select(token => token.Text.ToLowerInvariant())],
                    sentence.Tags().Split(' ')
                )
            )
        );
        Assert.Equal(baseline.TagWords(words).Tags(), tables.ToTagger().TagWords(words).Tags());
    }
}
