namespace PosTools.Tests;

public class OwnPassageTests
{
    private static readonly DateTimeOffset Morning = new(2026, 3, 1, 8, 15, 0, TimeSpan.FromHours(1));

    [Fact]
    public void A_row_enters_every_analysis()
    {
        var row = new { Id = 7 };
        var passage = new Passage("The backup job failed.", Morning, "ERR", row);

        var grouper = new MessageGrouper();
        grouper.Add(passage);
        MessageGroup group = Assert.Single(grouper.GetGroups());
        Assert.Equal(("Error", "2026-03-01T08:15:00+01:00"), (group.Level, group.First));

        var counter = new TermCounter();
        counter.Add(passage);
        Assert.Equal("backup job", counter.GetTerms()[0].Term);

        Problem problem = Assert.Single(ProblemFinder.Default.Find(Tagger.Default.Tag(passage)[0]));
        Assert.Same(row, ((Passage)problem.Source).Source);
    }

    [Fact]
    public void A_level_must_be_one()
    {
        Assert.Null(new Passage("Text", level: "").Level);
        Assert.Contains("'High'", Assert.Throws<ArgumentException>(() => new Passage("Text", level: "High")).Message);
    }
}
