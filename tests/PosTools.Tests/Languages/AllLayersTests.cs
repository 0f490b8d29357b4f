namespace PosTools.Tests;

public class AllLayersTests
{
    private static readonly IReadOnlyList<Sentence> Treebank = Corpus.Read(
        Path.Combine(Root, "data", "samples", "fr.conllu")
    );
    private static readonly Tagger French = Train(Treebank);

    [Fact]
    public void A_multiword_token_gives_its_words_at_the_place_of_the_whole()
    {
        Sentence sentence = French.Tag("Il parle.\nL’équipe parle du serveur.")[1];
        Assert.Equal("L’/DET équipe/NOUN parle/VERB de/ADP le/DET serveur/NOUN ./PUNCT", sentence.ToString());
        Assert.Equal("L’équipe parle du serveur.", sentence.Text);
        Assert.Equal(
            [(2, 16, 25, false), (2, 16, 25, true)],
            sentence.Tokens.Skip(3).Take(2).Select(token => (token.Line, token.Column, token.Offset, token.SpaceAfter))
        );
        Assert.Contains("4-5\tdu\t", UdValidator.Write([sentence]));
    }

    [Fact]
    public void It_gives_features_lemmas_and_trees_also_after_saving()
    {
        using var stream = new MemoryStream();
        French.Save(stream);
        stream.Position = 0;
        foreach (Tagger tagger in new[] { French, Tagger.Load(stream) })
        {
            Token files = tagger.Tag("Nous gardons les rapports.", new() { Parser = tagger.Parser })[0].Tokens[3];
            Assert.Equal(
                ("rapport", "Gender=Masc|Number=Plur", 2, "obj"),
                (files.Lemma, files.Features, files.Head, files.Relation)
            );
        }
    }

    [Fact]
    public void Triples_use_the_parser_of_the_tagger() =>
        Assert.Equal("la facture", Triple.Find(French.Tag("Nous préparons la facture.")[0]).Single().Object.Text);

    [Theory]
    [InlineData("https://example.org/a?b=1&c=l'eau")]
    [InlineData("ops@example.org")]
    [InlineData("192.0.2.5:443")]
    [InlineData(@"C:\Program Files\App\app.log")]
    [InlineData("/var/log/syslog")]
    [InlineData("web-01.example.org")]
    [InlineData("config.yaml")]
    [InlineData("$env:PATH")]
    [InlineData("👍🏽")]
    public void Addresses_and_the_like_stay_whole(string name) =>
        Assert.Contains(
            name,
            French
                .Tag($"Il parle ({name}), et l'équipe cherche {name}.")
                .AllTokens()
                .Select(token => token.Text)
                .TakeLast(2)
        );

    [Fact]
    public void A_long_paragraph_loses_nothing_and_gives_the_same_on_two_threads()
    {
        string text = string.Join(
            " ",
            Enumerable.Repeat(Treebank, 30).SelectMany(all => all).Select(sentence => sentence.Text)
        );
        IReadOnlyList<Sentence> sentences = French.Tag(text);
        Assert.Equal(Enumerable.Repeat(Treebank, 30).SelectMany(all => all).Layout(), sentences.Layout());
        Assert.All(sentences, sentence => Assert.StartsWith(sentence.Text, text[sentence.Tokens[0].Offset..]));
        Assert.Equal(sentences.Layout(), French.Tag(text, new TaggingOptions { ThrottleLimit = 2 }).Layout());
    }

    [Fact]
    public void Wrapped_lines_join_and_short_ones_stand_alone() =>
        Assert.Equal(
            ["Le rapport", "Nous gardons les fichiers et les factures du client dans un dossier."],
            French
                .Tag("Le rapport\nNous gardons les fichiers et les factures du client\ndans un dossier.")
                .Select(sentence => sentence.Text)
        );

    [Fact]
    public void A_drawn_line_is_one_token_and_an_unseen_mark_stands_alone() =>
        Assert.Equal("===== | 1 . Il ferme < Échap > .", French.Tag("=====\n1. Il ferme <Échap>.").Layout());

    [Fact]
    public void An_unseen_verb_gives_up_its_pronoun()
    {
        string[] verbs = ["comprar", "vender", "abrir", "mirar", "leer", "subir", "cerrar", "poner", "pedir", "usar"];
        string[] nouns = ["pueblo", "cielo", "vuelo", "modelo", "regalo", "suelo", "hielo", "título", "ángulo", "palo"];
        IEnumerable<string> rows = verbs
            .Zip(nouns)
            .SelectMany(pair =>
                new[]
                {
                    $"1 Quiero _ VERB|2-3 {pair.First}lo ~|2 {pair.First} _ VERB|3 lo _ PRON|4 . _ PUNCT",
                    $"1 Veo _ VERB|2 un _ DET|3 {pair.Second} ~ NOUN|4 . _ PUNCT",
                }
            );
        Tagger spanish = Train(Made(rows));
        IReadOnlyList<Sentence> tagged = spanish.Tag("Quiero borrarlo. Veo un pañuelo.");
        Assert.Equal("Quiero borrar lo . | Veo un pañuelo .", tagged.Layout());
        Assert.Equal([0, 7, 13, 15], tagged[0].Tokens.Select(token => token.Offset));
    }

    [Theory]
    [InlineData(
        "1 Сервер _ NOUN|2 работает ~ VERB|3 . _ PUNCT",
        "1 Диск _ NOUN|2 шумит ~ VERB|3 . _ PUNCT",
        "Диск работает. Сервер шумит.",
        "Диск работает . | Сервер шумит ."
    )]
    [InlineData(
        "1 राम _ NOUN|2 आया ~ VERB|3 । _ PUNCT",
        "1 पानी _ NOUN|2 गिरा ~ VERB|3 । _ PUNCT",
        "पानी आया। राम गिरा।",
        "पानी आया । | राम गिरा ।"
    )]
    [InlineData(
        "1 我们 ~ NOUN|2 喜欢 ~ VERB|3 电脑 ~ NOUN|4 。 ~ PUNCT",
        "1 学生 ~ NOUN|2 看 ~ VERB|3 书 ~ NOUN|4 。 ~ PUNCT",
        "学生喜欢书。我们看电脑。",
        "学生 喜欢 书 。 | 我们 看 电脑 。"
    )]
    public void Other_scripts_split_and_tag(string first, string second, string text, string expected)
    {
        IReadOnlyList<Sentence> tagged = Train(
                Made(Enumerable.Repeat(new[] { first, second }, 30).SelectMany(pair => pair))
            )
            .Tag(text);
        Assert.Equal(expected, tagged.Layout());
        Assert.All(tagged, sentence => Assert.StartsWith("NOUN VERB", sentence.Tags()));
    }

    [Fact]
    public void A_treebank_with_tags_of_its_own_gives_universal_ones_too()
    {
        IEnumerable<Sentence> own = Treebank.Select(sentence =>
            sentence.Map((token, _) => token.Retag(token.Tag[..2].ToLowerInvariant(), TagSet.Custom))
        );
        Tagger tagger = Train(own);
        Assert.Equal("pr ve ad de no pu", tagger.Tag("Il parle au client.")[0].Tags());
        Assert.Equal(
            "PRON VERB ADV PUNCT",
            tagger.Tag("Il parle demain.", new() { TagSet = TagSet.Universal })[0].Tags()
        );
        Assert.Equal(1, Evaluator.Measure(Treebank, tagger).Accuracy);
    }

    [Fact]
    public void Missing_layers_are_named_and_the_rest_is_trained()
    {
        List<string> warnings = [];
        Tagger tagger = Train([Tagged("le/DET chat/NOUN", TagSet.Universal)], warn: warnings.Add);
        Assert.EndsWith("splitting, features, lemmas, a parser.", warnings.Single());
        Sentence sentence = tagger.Tag("le chat")[0];
        Assert.Equal("DET NOUN", sentence.Tags());
        Assert.Null(sentence.Tokens[1].Lemma);
        Assert.Contains("has no parser", Refusal(() => PhraseTree.Of(sentence)));
    }

    [Theory]
    [InlineData(TaggerAlgorithm.Hmm)]
    [InlineData(TaggerAlgorithm.Crf)]
    public void Any_algorithm_will_do_and_can_still_be_looked_into(TaggerAlgorithm algorithm)
    {
        Tagger tagger = Train(Treebank, algorithm);
        Assert.Equal(
            ["Il", "parle", "à", "le", "client"],
            tagger.Explain("Il parle au client").Select(word => word.Text)
        );
        Assert.Single(tagger.GetTrellises("Il parle au client"));
    }

    [Fact]
    public void Without_the_switch_the_english_splitter_keeps_the_characters()
    {
        Tagger plain = Tagger.Train(TaggerAlgorithm.Perceptron, Treebank);
        Assert.Equal("Il parle du client", plain.Tag("Il parle du client").Layout());
        Assert.Null(plain.Parser);
    }

    [SharedFact("french")]
    public void French_meets_its_bars_on_raw_text()
    {
        Tagger french = Train(Corpus.Read(CorpusPath("french/train.conllu")));
        var options = new EvaluationOptions { FromText = true, Parser = french.Parser };
        AccuracyReport report = Evaluator.Measure(Corpus.Read(CorpusPath("french/test.conllu")), french, options);
        Assert.InRange(report.WordF1.Value, 0.992, 1);
        Assert.InRange(report.SentenceF1.Value, 0.88, 1);
        Assert.InRange(report.Accuracy.Value, 0.97, 1);
        Assert.InRange(report.FeatureAccuracy.Value, 0.955, 1);
        Assert.InRange(report.LemmaAccuracy.Value, 0.97, 1);
        Assert.InRange(report.Las.Value, 0.835, 1);
    }

    private static Tagger Train(
        IEnumerable<Sentence> corpus,
        TaggerAlgorithm algorithm = TaggerAlgorithm.Perceptron,
        Action<string> warn = null
    ) => Tagger.Train(algorithm, corpus, new TrainingOptions { AllLayers = true, Warning = warn });

    /// <summary>Rows of number, word, ~ where no space follows, and tag.</summary>
    private static IReadOnlyList<Sentence> Made(IEnumerable<string> sentences)
    {
        static string Row(string row)
        {
            string[] cells = [.. row.Split(' '), "_"];
            return $"{cells[0]} {cells[1]} _ {cells[3]} _ _ _ _ _ {(cells[2] == "~" ? "SpaceAfter=No" : "_")}";
        }

        using var file = new TempFile(
            string.Concat(sentences.Select(rows => Conllu(string.Join("|", rows.Split('|').Select(Row)))))
        );
        return Corpus.Read(file.Path);
    }
}
