using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Microsoft.Data.Analysis;
using PosTools.Analysis.Messages;

namespace PosTools.Tests;

public class ViewTests
{
    private const string Word = "<evil>'\"&";
    private const string Tag = "\"><evil/'";

    private static readonly Sentence[] Hostile =
    [
        Sentence.FromTags([Word, "evil", Word], [Tag, "x", "x"], TagSet.Custom),
        Sentence.FromTags([Word, "evil"], [Tag, Tag], TagSet.Custom),
    ];

    private static readonly Tagger HostileHmm = Tagger.Train(
        TaggerAlgorithm.Hmm,
        Hostile,
        new TrainingOptions { Name = Word }
    );

    private static readonly Sentence HostileTree = Corpus.Parse(
        Conllu($"1 {Word} _ NOUN {Tag} _ 2 nsubj:{Tag} _ _|2 {Word} _ VERB {Tag} _ 0 root _ _")
    )[0];

    private static readonly Dictionary<string, Func<object>> Results = new()
    {
        ["sentence"] = () => Hostile,
        ["trellis"] = () => HostileHmm.GetTrellises("evil evil"),
        ["transitions"] = () => HostileHmm.GetTransitions(),
        ["emissions"] = () => HostileHmm.GetEmissions(),
        ["accuracy"] = () => Evaluator.Measure(Hostile, Tagger.Train(TaggerAlgorithm.MostFrequent, Hostile)),
        ["comparison"] = () => Evaluator.Compare(Hostile, [HostileHmm, HostileHmm]),
        ["counts"] = () => Count(Hostile),
        ["ambiguity"] = () => new AmbiguityReport(Hostile),
        ["explanation"] = () => HostileHmm.Explain("evil"),
        ["rules"] = () => Tagger.Train(TaggerAlgorithm.Pattern, Hostile).GetRules(),
        ["rule-steps"] = () => Tagger.Train(TaggerAlgorithm.Constraint, Hostile).GetRuleSteps("evil"),
        ["parse-steps"] = () =>
            Parser.Train(ParserAlgorithm.Transition, [HostileTree]).GetParseSteps("evil evil", HostileHmm),
        ["dependencies"] = () => HostileTree,
        ["tree"] = () => PhraseTree.Of(HostileTree),
        ["phrases"] = () => new PhrasePattern("NOUN").Find(HostileTree),
        ["concordance"] = () => new PhrasePattern("NOUN").FindInContext(HostileTree, 2),
        ["terms"] = () => new TermCount(Word, 2, 1, 2, Word, null),
        ["changes"] = () => new TermCount(Word, 2, 1, -2, Word, 9),
        ["messages"] = () =>
            new MessageGroup(Word, 2, Word, Moment.Of(Word, null, 0), Moment.Of(Word, null, 0), new(Word)),
        ["problems"] = () => new Problem(Word, Word, Word, Word, Word, Word, 1, null),
        ["table"] = () => Triple.Find(HostileTree),
        ["text"] = () => Word,
    };

    public static TheoryData<string> Kinds => [.. Results.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_view_keeps_users_text_as_text_and_needs_nothing_from_outside(string kind)
    {
        IDocument page = Parse(Results[kind]());
        Assert.Single(page.QuerySelectorAll(".postools-" + kind));
        Assert.Contains("<evil", page.Body.TextContent);
        Assert.Empty(page.QuerySelectorAll("evil, [id], [src], [href], style, link"));
        Assert.DoesNotContain(page.All.SelectMany(element => element.Attributes), attribute =>
            attribute.Name.Contains("evil") || attribute.Name.StartsWith("on", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_word_shows_its_meaning_confidence_and_runner_up_and_doubt_is_marked_in_text()
    {
        Tagger tagger = Tagger.Train(TaggerAlgorithm.MostFrequent, [Tagged("the/DT run/NN run/NN run/NN run/VB")]);
        IHtmlCollection<IElement> words = Parse(tagger.TagWords(["the", "run"]).Tokens)
            .QuerySelectorAll(".postools-word");
        Assert.Equal(["theDT", "runNN ?"], words.Select(word => word.TextContent));
        Assert.Equal(
            "NN: Common noun, singular or uncountable\nConfidence 75%\nRunner-up VB",
            words[1].GetAttribute("title")
        );
    }

    [Fact]
    public void A_large_result_is_cut_with_a_note()
    {
        string html = HtmlViews.Fragment(Enumerable.Repeat(Tagged("a/DT b/NN c/NN d/NN"), 25_000));
        Assert.Contains("Showing 500 of 100,000 words.", html);
        Assert.InRange(html.Length, 1, 400_000);
    }

    [Fact]
    public void A_trellis_shows_sums_the_best_path_and_how_many_tags_are_hidden()
    {
        IDocument toy = Parse(HmmTests.BookThatFlight().ToTagger().GetTrellises("Book that flight"));
        int reachedCells = toy.QuerySelectorAll("[data-word]:not([opacity])").Length;
        Assert.Equal((7, 3), (reachedCells, toy.QuerySelectorAll("[data-best]").Length));
        Assert.Contains(toy.QuerySelectorAll("svg title"), title =>
            title.TextContent.StartsWith("that/PRON: VERB 1 + transition 3 + emission 2 = 6.", StringComparison.Ordinal)
        );
        Assert.Contains("46 tags hidden", Parse(Tagger.Get("Hmm").GetTrellises("Zorblaxing")).Body.TextContent);
    }

    [Fact]
    public void Two_texts_counts_stand_side_by_side() =>
        Assert.Equal(
            ["NN50.0%1100.0%2", "DT50.0%10.0%0"],
            Parse(new[] { Count([Tagged("a/DT b/NN")]), Count([Tagged("b/NN b/NN")]) })
                .QuerySelectorAll("tbody tr")
                .Select(row => row.TextContent)
        );

    [Fact]
    public void DataFrames_have_typed_columns_and_a_text_column_can_be_tagged()
    {
        DataFrame tokens = new DataFrame(new StringDataFrameColumn("Summary", ["It works", null, "Yes"])).Tag(
            "Summary"
        );
        Assert.Equal([0L, 0L, 2L], tokens["Row"].Cast<long>());
        Assert.Equal(["PRP", "VBZ", "UH"], tokens["Tag"].Cast<string>());
        Assert.Equal(
            [typeof(double), typeof(int), typeof(bool)],
            new[] { "Confidence", "Line", "SpaceAfter" }.Select(name => tokens[name].DataType)
        );
        Assert.Equal(
            ["The disk", "is", "full", false, false, 6, Sample[5].Path, 57],
            Triple.Find(Sample[5]).ToDataFrame().Rows[0]
        );
        Assert.Equal(["NP", "The disk", 1, false], PhraseTree.Of(Sample[5]).ToDataFrame().Rows[1]);
        Assert.Equal(
            ["The disk"],
            PhrasePattern.Of(PhraseType.Noun).Find(Sample[5]).ToDataFrame()["Text"].Cast<string>()
        );
        AccuracyReport report = Evaluator.Score([Tagged("a/DT b/NN")], [Tagged("a/DT b/VB")], "x");
        Assert.Equal(["NN", "VB", 1], report.Confusions.ToDataFrame().Rows[0]);
        Assert.Equal([1.0, null, 0.0], report.PerTag.ToDataFrame()["Precision"].Cast<double?>());
        Assert.Equal(
            ["NOUN", "Book", null, Math.Exp(-3)],
            HmmTests.BookThatFlight().ToTagger().GetEmissions("Book").ToDataFrame().Rows[1]
        );
    }

    private static IDocument Parse(object result) => new HtmlParser().ParseDocument(HtmlViews.Page(result));

    private static IReadOnlyList<TagCount> Count(Sentence[] sentences)
    {
        var counter = new TagCounter();
        sentences.AllTokens().ForEach(counter.Add);
        return counter.GetCounts();
    }
}
