using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace PosTools.Tests;

public class TrellisTests
{
    private const string Proverb = "Time flies like an arrow but fruit flies like a banana";

    [Fact]
    public void A_cell_lists_every_way_in_with_the_kept_one_first()
    {
        Trellis trellis = HmmTests.BookThatFlight().ToTagger().GetTrellises("Book that flight")[0];

        // Book costs 3 as NOUN, 1 as VERB and 10 as ADJ. They lead to CONJ for 1, 4 and 2, which emits for 4.
        Assert.Equal([("NOUN", 8.0, true), ("VERB", 9.0, false), ("ADJ", 16.0, false)], WaysInto(trellis, 2, "CONJ"));
        Assert.Equal([(null, 3.0, true)], WaysInto(trellis, 1, "NOUN"));
    }

    [Fact]
    public void A_tie_goes_to_the_earlier_tag()
    {
        HmmTables tables = HmmTests.BookThatFlight();
        tables.Transition["VERB"]["CONJ"] = 3;
        Trellis trellis = tables.ToTagger().GetTrellises("Book that flight")[0];
        Assert.Equal([("NOUN", 8.0, true), ("VERB", 8.0, false), ("ADJ", 16.0, false)], WaysInto(trellis, 2, "CONJ"));
    }

    [Fact]
    public void Greedy_tries_only_the_way_from_its_last_choice() =>
        Assert.Equal([("VERB", 9.0, true)], WaysInto(GardenPath(HmmDecoder.Greedy), 2, "CONJ"));

    [Theory]
    [InlineData(TaggerAlgorithm.Hmm, null)]
    [InlineData(TaggerAlgorithm.Hmm, TagSet.Universal)]
    [InlineData(TaggerAlgorithm.MaxEnt, null)]
    [InlineData(TaggerAlgorithm.Crf, null)]
    public void Every_lattice_tagger_keeps_the_way_that_its_backpointer_names(TaggerAlgorithm algorithm, TagSet? set)
    {
        Trellis trellis = Tagger.Train(algorithm, Sample).GetTrellises(Proverb, set)[0];
        Assert.Contains(trellis.Cells, cell => cell.Candidates.Count > 1);
        Assert.All(trellis.Cells, cell =>
        {
            TrellisCandidate kept = Assert.Single(cell.Candidates, way => way.IsBest);
            Assert.Equal((cell.Backpointer, cell.Score), (kept.From, kept.Score));
            Assert.Distinct(cell.Candidates.Select(way => way.From));
            Assert.True(cell.IsOnBestPath || cell.Candidates.All(way => way.Score <= kept.Score));
        });
    }

    [Fact]
    public void A_greedy_trellis_says_what_it_did_and_what_it_missed()
    {
        IDocument page = Parse(GardenPath(HmmDecoder.Greedy));
        Assert.Equal(
            [
                "Greedy path, cost 17: Book/VERB that/PRON flight/NOUN",
                "It missed the best path (dashed), cost 11: Book/NOUN that/CONJ flight/VERB",
            ],
            page.QuerySelectorAll("[data-answer] p").Select(line => line.TextContent)
        );
        Assert.Equal(3, page.QuerySelectorAll("[data-rival]").Length);
        Assert.DoesNotContain("sum is kept", page.QuerySelector(".postools > p").TextContent);
    }

    [Fact]
    public void Without_scripts_the_start_state_and_the_greedy_path_show_and_no_control_does()
    {
        IDocument page = Parse(GardenPath(HmmDecoder.Viterbi));
        Assert.Equal("start", page.QuerySelector("[data-start]").TextContent);
        Assert.EndsWith(
            "Greedy path (dashed), cost 17: Book/VERB that/PRON flight/NOUN",
            page.QuerySelector("[data-answer]").TextContent
        );
        Assert.Empty(page.QuerySelectorAll("button, input"));
    }

    [Fact]
    public void A_long_trellis_has_sums_that_add_up_as_printed()
    {
        Trellis trellis = Tagger.Get("Hmm").GetTrellises(string.Join(" and ", Enumerable.Repeat(Proverb, 4)))[0];
        IHtmlCollection<IElement> cells = Parse(trellis).QuerySelectorAll("[data-word]:not([opacity])");
        Assert.True(trellis.Score < -200 && cells.Length > 100);
        Assert.All(cells, cell =>
            Assert.Equal(Total(cell.QuerySelector("[data-score]")), Total(cell.QuerySelector("[data-sum]")))
        );
    }

    [Fact]
    public void The_script_is_ASCII_and_holds_nothing_that_ends_it()
    {
        string html = HtmlViews.Fragment(GardenPath(HmmDecoder.Viterbi));
        string script = html[html.IndexOf("<script>", StringComparison.Ordinal)..];
        Assert.DoesNotMatch(@"[^\x00-\x7F]|innerHTML|<!--", script);
        Assert.Single(Regex.Matches(script, "</script"));
    }

    /// <summary>The cheap start leads to a dear end.</summary>
    private static Trellis GardenPath(HmmDecoder decoder)
    {
        HmmTables tables = HmmTests.BookThatFlight();
        tables.Transition["PRON"]["NOUN"] = 9;
        return tables.ToTagger(decoder).GetTrellises("Book that flight")[0];
    }

    private static IEnumerable<(string, double, bool)> WaysInto(Trellis trellis, int word, string tag) =>
        trellis
            .Cells.Single(cell => cell.Index == word && cell.Tag == tag)
            .Candidates.Select(way => (way.From, way.Score, way.IsBest));

    private static decimal Total(IElement sum) =>
        Regex
            .Matches(sum.TextContent.Replace('−', '-'), @"[-+]?[\d.]+")
            .Sum(term => decimal.Parse(term.Value, CultureInfo.InvariantCulture));

    private static IDocument Parse(Trellis trellis) => new HtmlParser().ParseDocument(HtmlViews.Page(trellis));
}
