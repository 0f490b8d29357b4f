using System.Text.Json.Nodes;
using PosTools.Evaluation;

namespace PosTools.Tests;

public class DefaultTaggerTests
{
    private static readonly EvaluationOptions InUniversal = new() { TagSet = TagSet.Universal };

    [Fact]
    public void Gives_Penn_and_Universal_tags()
    {
        Sentence sentence = Tagger.Default.Tag("The cats were running.")[0];
        Assert.Equal("The/DT cats/NNS were/VBD running/VBG ./.", sentence.ToString());
        Assert.Equal(["DET", "NOUN", "AUX", "VERB", "PUNCT"], sentence.Tokens.Select(token => token.UniversalTag));
        Assert.Equal(
            "DET NOUN VERB VERB .",
            Tagger.Default.Tag("The cats were running.", new TaggingOptions { TagSet = TagSet.Universal12 })[0].Tags()
        );
    }

    [Fact]
    public void Both_tags_agree_and_confidence_is_a_probability() =>
        SplittingTests.MessyText.ForAll(300, text => Assert.All(Tagger.Default.Tag(text).AllTokens(), token =>
            {
                Assert.Contains(
                    token.UniversalTag,
                    TagInfo.Find(token.Tag, TagSet.Penn).EquivalentsIn(TagSet.Universal)
                );
                Assert.InRange(token.Confidence.Value, 0.001, 1);
            }));

    [Theory]
    [InlineData("She said \"it isn't the admin's fault\".", "She said “it isn’t the admin’s fault”.")]
    [InlineData("The café reopened yesterday.", "The cafe\u0301 re\u00ADopened yesterday.")]
    public void Look_alike_spellings_tag_alike(string plain, string other) =>
        Assert.Equal(
            Tagger.Default.Tag(plain).AllTokens().Select(token => (token.Tag, token.Confidence)),
            Tagger.Default.Tag(other).AllTokens().Select(token => (token.Tag, token.Confidence))
        );

    [Fact]
    public void A_lexicon_pins_tags_in_any_case_and_keeps_its_words_whole()
    {
        var options = new TaggingOptions
        {
            Lexicon = new Lexicon(new Dictionary<string, string> { ["quickly"] = "nnp", ["web-prod"] = "PROPN" }),
        };
        Assert.Equal(
            [("QUICKLY", "NNP", "PROPN", 1.0), ("web-prod", "NNP", "PROPN", 1.0)],
            Tagger
                .Default.Tag("We moved QUICKLY to web-prod.", options)[0]
                .Tokens.Where(token => token.Index is 3 or 5)
                .Select(token => (token.Text, token.Tag, token.UniversalTag, token.Confidence.Value))
        );
    }

    [Fact]
    public void A_lexicon_with_an_unknown_tag_is_refused() =>
        Assert.Contains(
            "'HOST' of 'web'",
            Refusal(() => Tagger.Default.Tag("x", new TaggingOptions { Lexicon = new Lexicon([new("web", "HOST")]) }))
        );

    [Fact]
    public void Threads_can_share_a_tagger()
    {
        string text = File.ReadAllText(Path.Combine(Root, "data", "samples", "doc.txt"));
        string expected = string.Join("\n", Tagger.Default.Tag(text));
        Parallel.For(0, 50, _ => Assert.Equal(expected, string.Join("\n", Tagger.Default.Tag(text))));
    }

    [Fact]
    public void Any_number_of_threads_gives_the_same_output_in_order()
    {
        string text = string.Join(
            "\n\n",
            Enumerable.Range(0, 6_000).Select(i => $"Job {i}: {Sample[i % Sample.Count].Text}")
        );
        IEnumerable<(string, double?, int, int)> Output(int threads) =>
            Tagger
                .Default.Tag(text, new TaggingOptions { ThrottleLimit = threads })
                .AllTokens()
                .Select(token => (token.ToString(), token.Confidence, token.Sentence, token.Line));
        Assert.Equal(Output(1), Output(4));
    }

    [Fact]
    public void Tags_do_not_depend_on_what_the_cache_holds()
    {
        string text = File.ReadAllText(Path.Combine(Root, "data", "samples", "doc.txt"));
        Tagger fresh = Tagger.Load(Path.Combine(Root, "data", "models", "default.postagger"));
        string flood = string.Join(" ", Enumerable.Range(0, 100_000).Select(i => $"id{i}x"));
        Assert.Equal(
            fresh.Tag(text).AllTokens().Select(token => (token.Tag, token.Confidence)),
            fresh.Tag(flood + "\n\n" + text).AllTokens().Skip(100_000).Select(token => (token.Tag, token.Confidence))
        );
    }

    [Fact]
    public void An_explanation_gives_the_word_and_each_neighbour_and_adds_up_to_a_lead()
    {
        IReadOnlyList<Evidence> evidence = Tagger.Default.Explain("Please book a flight")[1].Evidence;
        Assert.Equal(
            [
                "the start, 2 before",
                "'Please', 1 before",
                "the word itself, 'book'",
                "'a', 1 after",
                "'flight', 2 after",
            ],
            evidence.Take(5).Select(part => part.Description)
        );
        Assert.True(evidence[1].Weight > 1 && evidence.Sum(part => part.Weight) > 0, string.Join("; ", evidence));
    }

    [Fact]
    public void Commands_are_verbs()
    {
        IReadOnlyList<Sentence> gold = Corpus.Read(Path.Combine(Root, "data", "samples", "admin.txt"));
        Assert.InRange(
            gold.Where(sentence => sentence.Tokens[0].Tag == "VB")
                .Average(sentence =>
                    Tagger.Default.TagWords(sentence.Tokens.Select(token => token.Text)).Tokens[0].Tag == "VB" ? 1.0 : 0
                ),
            0.95,
            1
        );
        Assert.InRange(Evaluator.Measure(gold, Tagger.Default, InUniversal).Accuracy.Value, 0.95, 1);
    }

    [Fact]
    public void The_model_is_under_9_MB() =>
        Assert.InRange(new FileInfo(Path.Combine(Root, "data", "models", "default.postagger")).Length, 1, 9_000_000);

    [SharedFact]
    public void Confidence_is_calibrated() =>
        Assert.All([TagSet.Penn, TagSet.Universal], set =>
            Assert.InRange(Calibration.ExpectedError(EwtTest, Tagger.Default, set), 0, 0.01)
        );

    [Fact]
    public void The_shared_cases_get_their_tags()
    {
        IEnumerable<string> misses = File.ReadLines(CasePath("text.jsonl"))
            .Select(line => JsonNode.Parse(line))
            .SelectMany(example =>
                Tagger
                    .Default.Tag((string)example["text"])
                    .AllTokens()
                    .Where(token => example["universal"]?[token.Text] is { } tag && (string)tag != token.UniversalTag)
                    .Select(token => $"{token} in {example["text"]}")
            );
        Assert.Empty(misses);
    }

    [SharedFact]
    public void Meets_its_accuracy_bars_on_gold_words()
    {
        Assert.InRange(Evaluator.Measure(EwtTest, Tagger.Default).Accuracy.Value, 0.959, 1);
        Assert.InRange(Evaluator.Measure(EwtTest, Tagger.Default, InUniversal).Accuracy.Value, 0.965, 1);
        IEnumerable<Sentence> lowerCased = EwtTest.Select(sentence =>
            Sentence.FromTags(
                [.. sentence.Tokens.Select(token => token.Text.ToLowerInvariant())],
                [.. sentence.Tokens.Select(token => token.UniversalTag)],
                TagSet.Universal
            )
        );
        Assert.InRange(Evaluator.Measure(lowerCased, Tagger.Default).Accuracy.Value, 0.950, 1);
    }

    [SharedFact]
    public void Meets_its_accuracy_bars_on_raw_text()
    {
        AccuracyReport report = Evaluator.Measure(
            EwtTest,
            Tagger.Default,
            new EvaluationOptions { TagSet = TagSet.Universal, FromText = true }
        );
        Assert.InRange(report.WordF1.Value, 0.993, 1);
        Assert.InRange(report.SentenceF1.Value, 0.895, 1);
        Assert.InRange(report.Accuracy.Value, 0.958, 1);
    }
}
