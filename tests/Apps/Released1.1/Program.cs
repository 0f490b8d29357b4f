// A program written against what release 1.1.0 added. It must go on working as it is, so never adapt it.
// It prints one fact a line; expected.txt holds the right values, worked out from the English and by counting.
using PosTools;

const string Log = """
    2026-03-01 10:00:00 ERROR Cannot open port 80
    2026-03-01 10:00:05 INFO The service started
    2026-03-01 10:00:09 ERROR Cannot open port 443
    """;
List<Passage> entries = [.. PassageReader.ReadText(Log, new PassageOptions { Format = PassageFormat.Log })];

Passages();
Answers();
Stages();
Streams();
Steps();

void Passages()
{
    Passage last = entries[^1];
    Show("passage", last.Text, last.Level, last.Line);

    Sentence sentence = Tagger.Default.Tag(entries).Last();
    Show("place", sentence.Number, sentence.Line, sentence.Tokens[^1].Kind);
}

void Answers()
{
    var grouper = new MessageGrouper { KeepsPassages = true };
    entries.ForEach(grouper.Add);
    MessageGroup commonest = grouper.GetGroups()[0];
    Show("message", commonest.Count, commonest.Level, commonest.Example, commonest.Group.Count);

    var counter = new TermCounter();
    counter.Add("The printer is broken.");
    counter.Add("We replaced the printer.");
    TermCount term = counter.GetTerms()[0];
    Show("term", term.Term, term.Count, term.Documents);

    var parsed = new TaggingOptions { Parser = Parser.Default };
    Problem problem = ProblemFinder.Default.Find(Tagger.Default.Tag("Cannot open the file.", parsed)[0]).Single();
    Show("problem", problem.Action, problem.Target);
}

void Stages()
{
    IReadOnlyList<Sentence> split = Splitter.Default.Split("The dogs barked. It rained.");
    Sentence tagged = Tagger.Default.TagSentence(split[0]);
    Token dogs = tagged.Tokens[1];
    Show("stages", split.Count, tagged, dogs.Offset, dogs.Features);
    Show("lemma", Lemmatizer.Default.Lemmatize("mice", "NNS"));

    Phrase verb = new PhrasePattern("VERB").FindInContext(tagged, 1).Single();
    Show("context", verb.Before, verb.Text, verb.After);

    Tagger own = Tagger.FromFunction(words => words.Select(_ => "NN"), name: "Nouns");
    Show("function", own.Name, own.TagWords(["any", "thing"]));
    Show("drawing", SvgViews.Document(Parser.Default.Parse(tagged)).Contains("<svg"));
}

void Streams()
{
    using var corpus = new MemoryStream();
    Corpus.Write(corpus, Tagger.Default.Tag(new StringReader("She is happy")));
    IReadOnlyList<Sentence> read = Corpus.Read(new MemoryStream(corpus.ToArray()));

    using var model = new MemoryStream();
    Tagger.Train(TaggerAlgorithm.MostFrequent, read).Save(model);
    Show("streams", Tagger.Load(new MemoryStream(model.ToArray())).TagWords(["She", "is"]));
}

void Steps()
{
    IReadOnlyList<ParseStep> steps = Parser.Get("Transition").GetParseSteps("Dogs bark");
    Show("parse steps", steps[0].Action, steps.Count(step => step.Arc is not null));
    Show("rule steps", string.Join(" ", Tagger.Get("Brill").GetRuleSteps("She is happy")[^1].Tags));
}

static void Show(string name, params object?[] values) => Console.WriteLine($"{name}: {string.Join(" | ", values)}");
