namespace PosTools.Tests;

public class HmmTests
{
    internal static HmmTables BookThatFlight() =>
        new()
        {
            AreCosts = true,
            Emission =
            {
                ["ADJ"] = new() { ["Book"] = 10 },
                ["VERB"] = new() { ["Book"] = 1, ["flight"] = 1 },
                ["NOUN"] = new() { ["Book"] = 3, ["flight"] = 2 },
                ["PRON"] = new() { ["that"] = 2 },
                ["CONJ"] = new() { ["that"] = 4 },
            },
            Transition =
            {
                ["ADJ"] = new() { ["PRON"] = 1, ["CONJ"] = 2 },
                ["VERB"] = new() { ["PRON"] = 3, ["CONJ"] = 4 },
                ["NOUN"] = new() { ["PRON"] = 2, ["CONJ"] = 1 },
                ["PRON"] = new() { ["NOUN"] = 1, ["VERB"] = 10 },
                ["CONJ"] = new() { ["NOUN"] = 4, ["VERB"] = 2 },
            },
        };

    [Fact]
    public void Book_that_flight_decodes_as_in_the_textbook()
    {
        Trellis trellis = BookThatFlight().ToTagger().GetTrellises("Book that flight")[0];
        Assert.Equal("Book/VERB that/PRON flight/NOUN (9)", trellis.ToString());
        Assert.Equal(
            ["that/CONJ 8 (NOUN)", "that/PRON 6 (VERB)", "flight/NOUN 9 (PRON)", "flight/VERB 11 (CONJ)"],
            trellis.Cells.Where(cell => cell.Index > 1).Select(cell => cell.ToString())
        );
    }

    [Fact]
    public void Greedy_decoding_misses_the_path_that_pays_off_later()
    {
        HmmTables tables = BookThatFlight();
        tables.Transition["PRON"]["NOUN"] = 9;
        Assert.Equal(
            "Book/NOUN that/CONJ flight/VERB (11)",
            tables.ToTagger().GetTrellises("Book that flight")[0].ToString()
        );
        Assert.Equal(
            "Book/VERB that/PRON flight/NOUN (17)",
            tables.ToTagger(HmmDecoder.Greedy).GetTrellises("Book that flight")[0].ToString()
        );
    }

    [Fact]
    public void Bad_tables_are_refused_by_name()
    {
        HmmTables undeclared = BookThatFlight();
        undeclared.Transition["ADJ"]["DET"] = 1;
        Assert.Contains("'DET', which is undeclared", Refusal(() => undeclared.ToTagger()));
        Assert.Contains(
            "Emission of 'dog' by NOUN is -0.1",
            Refusal(() => new HmmTables { Emission = { ["NOUN"] = new() { ["dog"] = -0.1 } } }.ToTagger())
        );
    }

    [Theory]
    [InlineData("Book that train", "no tag emits word 3, 'train'")]
    [InlineData("that that", "no transition leads to any tag of word 2, 'that'")]
    public void A_sentence_with_no_path_gets_a_clear_error(string text, string cause) =>
        Assert.Contains(cause, Refusal(() => BookThatFlight().ToTagger().Tag(text)));

    [Fact]
    public void Add_k_follows_its_formula()
    {
        Tagger hmm = Tagger.Train(
            TaggerAlgorithm.Hmm,
            Corpus.Parse("a/D dog/N\na/D cat/N naps/V"),
            new TrainingOptions
            {
                Hmm = new HmmOptions { Order = 2, Smoothing = 1 },
            }
        );

        // N occurs twice, once at a sentence's end. There are 4 words and 3 tags.
        Emission dog = hmm.GetEmissions("dog").Single(row => row.Tag == "N");
        Transition toVerb = hmm.GetTransitions("N").Single(row => row.To == "V");
        Assert.Equal((1, 1), (dog.Count, toVerb.Count));
        Assert.Equal((1 + 1) / (2 + 4.0), dog.Probability, 1e-12);
        Assert.Equal((1 + 1) / (2 + 3.0), toVerb.Probability, 1e-12);
    }

    [Fact]
    public void Interpolated_transitions_sum_to_one() =>
        Assert.All(Tagger.Get("Hmm").GetTransitions().GroupBy(row => row.From), row =>
            Assert.Equal(1, row.Sum(cell => cell.Probability), 1e-9)
        );

    [SharedFact("brown")]
    public void The_greedy_Brown_HMM_matches_the_textbook_to_the_token()
    {
        CorpusSplit news = Corpus.Split(ReadBrown("ca??"));
        var options = new HmmOptions
        {
            Order = 2,
            Decoder = HmmDecoder.Greedy,
            Smoothing = 0.001,
            UnknownWords = UnknownWords.AddK,
            IgnoreCase = true,
        };
        Tagger hmm = Tagger.Train(TaggerAlgorithm.Hmm, news.Train, new TrainingOptions { Hmm = options });
        AccuracyReport report = Evaluator.Measure(news.Test, hmm);
        Assert.Equal((3_698, 925), (news.Train.Count, news.Test.Count));
        Assert.Equal(
            (11_423, 46),
            (
                hmm.GetEmissions().DistinctBy(row => row.Word).Count(),
                hmm.GetEmissions().DistinctBy(row => row.Tag).Count()
            )
        );
        Assert.Equal((17_367, 20_759), (report.Correct, report.Total));
        Assert.Equal(
            (17_195 / 18_452.0, 172 / 2_307.0, 84 / 925.0),
            (report.KnownAccuracy, report.UnknownAccuracy, report.SentenceAccuracy)
        );
    }

    [SharedFact("brown")]
    public void Brown_is_as_ambiguous_as_the_textbook_says()
    {
        List<Sentence> brown = ReadBrown("c???");
        var report = new AmbiguityReport(brown);
        Assert.Equal(
            (57_340, 1_161_192, 49_815, 4_029),
            (brown.Count, report.Tokens, report.Types, report.AmbiguousTypes)
        );
        Assert.Equal(465, report.Histogram.Where(bin => bin.TagCount >= 3).Sum(bin => bin.Types));
        Assert.Contains("down (IN JJ NN NP RB RP VB)", report.MostAmbiguous.Select(word => word.ToString()));
    }

    private static List<Sentence> ReadBrown(string pattern) =>
        [
            .. Directory
                .GetFiles(CorpusPath("brown"), pattern)
                .Order(StringComparer.Ordinal)
                .SelectMany(file => Corpus.Read(file, new CorpusOptions { TagLength = 2 })),
        ];
}
