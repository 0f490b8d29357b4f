// A program written against release 1.0.0. It must go on working as it is, so add to it but never adapt it.
// It prints one fact a line; expected.txt holds the right values, worked out from the English and by arithmetic.
using System.Globalization;
using PosTools;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
const string Text = "The dog chased a cat. It was tired.";
const string Tagged =
    "the/DT dog/NN barks/VBZ\nthe/DT cat/NN sleeps/VBZ\nthey/PRP dog/VBP us/PRP\na/DT dog/NN eats/VBZ";
IReadOnlyList<Sentence> corpus = Corpus.Parse(Tagged, new CorpusOptions { Format = CorpusFormat.Slash });

Tagging();
Syntax();
TagSets();
CorpusPath();
Training();
Inspection();
Scoring();
Refusals();

void Tagging()
{
    IReadOnlyList<Sentence> sentences = Tagger.Default.Tag(Text);
    Token verb = sentences[0].Tokens[2];
    Show("sentences", sentences);
    Show("token", verb.Text, verb.Tag, verb.UniversalTag, verb.Lemma, verb.Line, verb.Column, verb.SpaceAfter);
    Show("confident", verb.Confidence > 0.5);

    foreach (string name in new[] { "Constraint", "NGram", "Hmm", "Brill", "Perceptron", "MaxEnt", "Crf" })
    {
        Show(name, Tagger.Get(name).TagWords(["She", "is", "happy"]));
    }

    File.WriteAllText("lines.txt", "It works\nThey agree\n");
    var byLine = new TaggingOptions { LineBreak = LineBreakMode.Sentence, TagSet = TagSet.Universal };
    Show("file", Tagger.Default.TagFile("lines.txt", byLine));

    var lexicon = new Lexicon(new Dictionary<string, string> { ["blue"] = "NNP" });
    Show("lexicon", Tagger.Default.TagWords(["blue"], new TaggingOptions { Lexicon = lexicon }));
}

void Syntax()
{
    Sentence sentence = Tagger.Default.Tag(Text, new TaggingOptions { Parser = Parser.Default })[0];
    Show("arcs", sentence.Tokens.Select(token => $"{token.Head}:{token.Relation}"));
    Show("graph", Parser.Get("Graph").Parse(sentence).Tokens.Select(token => token.Head));
    Show("phrases", PhrasePattern.Of(PhraseType.Noun).Find(sentence).Select(phrase => phrase.Text));
    Show("pattern", new PhrasePattern("VERB DET NOUN").Find(sentence).Single().Text);
    Show("tree", PhraseTree.Of(sentence).Text);

    Triple triple = Triple.Find(sentence).Single();
    Show("triple", triple.Subject!.Text, triple.Verb.Text, triple.Object!.Text, triple.IsNegated, triple.IsPassive);
    Show("page", HtmlViews.Page(sentence, "A & B").Contains("<title>A &amp; B</title>"));
    Show("fragment", HtmlViews.Fragment(sentence).Contains("chased"));
}

void TagSets()
{
    Show("converted", new TagConverter(TagSet.Universal).Convert(corpus[0]));
    Show("inventory", TagInfo.All(TagSet.Universal).Count, TagInfo.Find("NN", TagSet.Penn)!.IsOpenClass);
}

void CorpusPath()
{
    foreach (CorpusFormat format in new[] { CorpusFormat.Conllu, CorpusFormat.Csv, CorpusFormat.Brackets })
    {
        Corpus.Write("corpus.txt", corpus, format);
        Show($"{format}", Corpus.Read("corpus.txt")[2]);
    }

    CorpusSplit split = Corpus.Split(corpus, 0.75, seed: 1);
    Show("split", split.Train.Count, split.Test.Count);

    var ambiguity = new AmbiguityReport(corpus);
    Show("ambiguity", ambiguity.Tokens, ambiguity.Types, ambiguity.AmbiguousTokens, ambiguity.MostAmbiguous[0].Word);

    var counter = new TagCounter(CountBy.Tag);
    foreach (Token token in corpus.SelectMany(sentence => sentence.Tokens))
    {
        counter.Add(token);
    }

    TagCount nouns = counter.GetCounts().Single(count => count.Name == "NN");
    Show("nouns", nouns.Count, nouns.Fraction);
}

void Training()
{
    var options = new TrainingOptions
    {
        Name = "Mine",
        Seed = 3,
        Hmm = new HmmOptions { Order = 2 },
    };
    Tagger trained = Tagger.Train(TaggerAlgorithm.Hmm, corpus, options);
    trained.Save("mine.postagger");
    Show("trained", trained.Name, trained.Algorithm, trained.TagSet);
    Show("loaded", Tagger.Load("mine.postagger").TagWords(["the", "dog", "sleeps"]));
    Show("counted", trained.GetTransitions("DT").Single(transition => transition.To == "NN").Count);
}

void Inspection()
{
    var tables = new HmmTables();
    tables.Start["N"] = 0.5;
    tables.Start["V"] = 0.5;
    tables.Transition["N"] = new() { ["N"] = 0.25, ["V"] = 0.75 };
    tables.Transition["V"] = new() { ["N"] = 0.5, ["V"] = 0.5 };
    tables.Emission["N"] = new() { ["fish"] = 0.75, ["sleep"] = 0.25 };
    tables.Emission["V"] = new() { ["fish"] = 0.25, ["sleep"] = 0.75 };
    Tagger written = tables.ToTagger(HmmDecoder.Viterbi);

    Emission likeliest = written.GetEmissions("fish")[0];
    Show("path", written.GetTrellises("fish sleep").Single().BestPath);
    Show("emission", likeliest.Tag, Math.Round(likeliest.Probability, 4));
    Show("explained", written.Explain("fish sleep").Select(explanation => explanation.Tag));
    Show("first rule", Tagger.Get("Brill").GetRules()[0].Number);
}

void Scoring()
{
    // It tags the one verbal "dog" as a noun, and so gets 11 of the 12 words right.
    Tagger baseline = Tagger.Train(TaggerAlgorithm.MostFrequent, corpus);
    AccuracyReport report = Evaluator.Measure(corpus, baseline, new EvaluationOptions { ThrottleLimit = 1 });
    Confusion confusion = report.Confusions.Single();
    Show("score", report.Correct, report.Total, report.SentenceAccuracy, confusion.Gold, confusion.Predicted);
    Show("compared", Evaluator.Compare(corpus, [baseline, Tagger.Default]).Count);

    Sentence gold = Sentence.FromTags(["Dogs", "bark"], ["NNS", "VBP"]);
    Sentence guess = Sentence.FromTags(["Dogs", "bark"], ["NNS", "NN"]);
    Show("scored", Evaluator.Score([gold], [guess], "Guess").Accuracy);
}

void Refusals()
{
    try
    {
        Tagger.Get("Nope");
    }
    catch (PosToolsException error)
    {
        Show("refused", error.Message.Contains("'Nope'"));
    }
}

static void Show(string name, params object?[] values)
{
    IEnumerable<object?> flat = values.SelectMany(Items);
    Console.WriteLine($"{name}: {string.Join(" | ", flat)}");
}

static IEnumerable<object?> Items(object? value) =>
    value is System.Collections.IEnumerable list and not string ? list.Cast<object?>() : [value];
