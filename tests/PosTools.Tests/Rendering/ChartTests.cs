using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace PosTools.Tests;

public class ChartTests
{
    [Fact]
    public void Close_accuracies_stand_apart_as_dots_with_intervals()
    {
        IDocument page = Parse(new[] { Report(0.938, 0.934, 0.942), Report(0.959, 0.955, 0.963) });

        // The axis runs 4 points from 93%, so a point is a quarter of it.
        Assert.Equal(["93%", "94%", "95%", "96%", "97%"], Texts(page, ".postools-tick"));
        Assert.Equal([20, 72.5], Percents(page, ".postools-dot", "left"));
        Assert.Equal([10, 62.5], Percents(page, ".postools-interval", "left"));
        Assert.Equal([20, 20], Percents(page, ".postools-interval", "width"));
    }

    [Theory]
    [InlineData(0.41, 0.93, "40% 60% 80% 100%")]
    [InlineData(1, 1, "99.9% 100.0%")]
    [InlineData(0, 0, "0.0% 0.1%")]
    public void An_axis_holds_its_values_and_stays_within_0_and_100(double low, double high, string ticks)
    {
        IDocument page = Parse(new[] { Report(low, low, low), Report(high, high, high) });
        Assert.Equal(ticks.Split(' '), Texts(page, ".postools-tick"));
    }

    [Fact]
    public void Explanations_share_one_scale_on_which_a_certainty_fills_its_bar()
    {
        var tables = new HmmTables
        {
            AreCosts = true,
            Start = { ["A"] = 0, ["B"] = 0 },
            Emission =
            {
                ["A"] = new()
                {
                    ["far"] = 1,
                    ["near"] = 1,
                    ["only"] = 1,
                },
                ["B"] = new() { ["far"] = 5, ["near"] = 2 },
            },
        };
        Tagger tagger = tables.ToTagger();
        IDocument page = Parse(new[] { tagger.Explain("far"), tagger.Explain("near"), tagger.Explain("only") });

        // The emissions favour A by 4, by 1, and without limit.
        Assert.Equal([100, 25, 100], Percents(page, "tbody tr:first-child td:nth-child(3) div div", "width"));
        Assert.Equal(["+4.00", "+1.00", "+∞"], Texts(page, "tbody tr:first-child td:last-child"));
        Assert.Contains("a full bar is 4.00", page.Body.TextContent);
        Assert.All(page.QuerySelectorAll("tbody td:nth-child(2)"), leftOfZero =>
            Assert.Contains("border-right:1px solid", leftOfZero.GetAttribute("style"))
        );
    }

    [Fact]
    public void A_heat_map_has_a_key_that_ends_in_its_darkest_cell()
    {
        var tables = new HmmTables
        {
            Emission =
            {
                ["N"] = new() { ["dog"] = 0.8, ["cat"] = 0.08 },
            },
        };
        IDocument page = Parse(tables.ToTagger().GetEmissions());
        Assert.Equal(["0.008", "0.024", "0.080", "0.240", "0.800"], Texts(page, ".postools-key span"));
        double[] key = [.. page.QuerySelectorAll(".postools-key span").Select(Opacity)];
        Assert.Equal([key[4], key[2]], page.QuerySelectorAll("td[title]").Select(Opacity));
        Assert.InRange(key[4], 0.9, 1);
    }

    [Fact]
    public void Rows_that_are_cut_do_not_set_the_scale()
    {
        IDocument page = Parse(Tagger.Get("Hmm").GetTransitions());
        double darkestKey = Opacity(page.QuerySelectorAll(".postools-key span")[^1]);
        Assert.Equal(darkestKey, page.QuerySelectorAll("td[title]").Max(Opacity));
    }

    [Fact]
    public void The_key_of_confusions_has_whole_counts()
    {
        Sentence gold = Tagged("a/NN b/NN c/NN d/NN");
        AccuracyReport report = Evaluator.Score([gold], [Tagged("a/VB b/VB c/VB d/VB")], "x");
        Assert.Equal(["1", "4"], Texts(Parse(report), ".postools-key span"));
    }

    [Fact]
    public void The_default_grid_of_emissions_is_well_filled()
    {
        IElement grid = Parse(Tagger.Get("Hmm").GetEmissions()).QuerySelector("table");
        int cells = grid.QuerySelectorAll("td:not(:first-child)").Length;
        Assert.InRange(cells, 100, 200);
        Assert.InRange(grid.QuerySelectorAll("td[title]").Length, 0.4 * cells, cells);
    }

    private static AccuracyReport Report(double accuracy, double lower, double upper) =>
        new("x", TagSet.Penn) { Accuracy = accuracy, Interval = new ConfidenceInterval(lower, upper) };

    private static IEnumerable<string> Texts(IDocument page, string selector) =>
        page.QuerySelectorAll(selector).Select(element => element.TextContent);

    private static IEnumerable<double> Percents(IDocument page, string selector, string property) =>
        page.QuerySelectorAll(selector).Select(element => StyleNumber(element, property + @":([\d.]+)%"));

    private static double Opacity(IElement element) => StyleNumber(element, @"background:rgba\(.*,([\d.]+)\)");

    private static double StyleNumber(IElement element, string pattern) =>
        double.Parse(Regex.Match(element.GetAttribute("style"), pattern).Groups[1].Value, CultureInfo.InvariantCulture);

    private static IDocument Parse(object result) => new HtmlParser().ParseDocument(HtmlViews.Page(result));
}
