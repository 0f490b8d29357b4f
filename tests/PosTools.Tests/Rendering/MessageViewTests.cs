using System.Globalization;
using System.Text.RegularExpressions;

namespace PosTools.Tests;

public class MessageViewTests
{
    private static readonly DateTimeOffset Midnight = new(2025, 3, 1, 0, 0, 0, TimeSpan.Zero);

    [Fact]
    public void Timelines_share_one_axis_and_only_new_groups_are_marked()
    {
        var reference = new MessageGrouper();
        reference.Add("Tick");
        var grouper = new MessageGrouper { KeepsPassages = false };
        grouper.Add(new Passage("Tick", Midnight));
        grouper.Add(new Passage("Tick", Midnight.AddHours(10)));
        grouper.Add(new Passage("Tick", Midnight.AddHours(20)));
        grouper.Add(new Passage("Fan failed", Midnight.AddHours(10).ToOffset(TimeSpan.FromHours(2))));

        string[] rows = HtmlViews.Fragment(grouper.GetGroups(reference)).Split("<tr ")[1..];
        (string fan, string tick) = (rows[0], rows[1]);
        Assert.Contains(">new<", fan);
        Assert.DoesNotContain(">new<", tick);
        Assert.Contains(">10:00:00<", fan);
        double[] ticks = BarPlaces(tick);
        Assert.Equal(3, ticks.Length);
        Assert.Equal([ticks[1]], BarPlaces(fan));
        Assert.InRange(ticks[1] / ticks[2], 0.45, 0.55);
    }

    [Fact]
    public void Groups_without_dates_have_no_timeline()
    {
        var grouper = new MessageGrouper();
        grouper.Add("Tick");
        Assert.DoesNotContain("Timeline", HtmlViews.Fragment(grouper.GetGroups()));
    }

    /// <summary>The first rectangle of a timeline is its base line.</summary>
    private static double[] BarPlaces(string row) =>
        [
            .. Regex
                .Matches(row, "<rect x=\"([\\d.]+)\"")
                .Skip(1)
                .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
        ];
}
