namespace PosTools.Tests;

public class ReferenceTests
{
    [Fact]
    public void New_messages_come_first_then_those_that_rose_and_last_those_that_stopped()
    {
        MessageGrouper before = GrouperOf(["Backup done", "Disk slow", .. Enumerable.Repeat("Tick 1", 9)]);
        MessageGrouper after = GrouperOf(["Tick 2", .. Enumerable.Repeat("Disk slow", 9), "Fan failed"]);
        IReadOnlyList<MessageGroup> groups = after.GetGroups(before);
        Assert.Equal(
            [("Fan failed", 1L, 0L), ("Disk slow", 9, 1), ("Tick <Number>", 1, 9), ("Backup done", 0, 1)],
            groups.Select(group => (group.Template, group.Count, group.ReferenceCount.Value))
        );
        Assert.Equal([true, false, false, false], groups.Select(group => group.IsNew));
        Assert.Equal([1, 1, -1, -1], groups.Select(group => Math.Sign(group.Score.Value)));
        Assert.Equal([1, 9, 1, 0], groups.Select(group => group.Group.Count));
    }

    [Fact]
    public void Comparing_changes_neither_side()
    {
        MessageGrouper before = GrouperOf("Greeted alice today", "Tick 1");
        MessageGrouper after = GrouperOf("Greeted bob today", "Tick 2s");
        string[] Describe() =>
            [.. before.GetGroups().Concat(after.GetGroups()).Select(g => $"{g} {g.Count} {g.Score}")];
        string[] alone = Describe();
        Assert.All(after.GetGroups(before), group => Assert.Equal((1, 1), (group.Count, group.ReferenceCount)));
        Assert.Equal(alone, Describe());
    }

    [Theory]
    [InlineData("Retry in 10s for job backup|Retry in 20s for job backup", "Retry in 5m0s for job backup", false)]
    [InlineData("Greeted alice today", "Greeted bob today", false)]
    [InlineData("GET /a 200 12", "GET /b 204 7", false)]
    [InlineData("GET /a 500 12", "GET /b 503 7", false)]
    [InlineData("GET /a 200 12", "GET /a 500 12", true)]
    [InlineData("Login of 7 accepted", "Login of 7 failed", true)]
    public void Lines_results_and_following_agree_on_what_is_new(string before, string after, bool isNew)
    {
        MessageGrouper lines = GrouperOf(before.Split('|'));
        var results = new MessageGrouper();
        lines.GetGroups().ToList().ForEach(results.Add);
        foreach (MessageGrouper reference in (MessageGrouper[])[lines, results])
        {
            Assert.Equal(isNew, GrouperOf(after).GetGroups(reference)[0].IsNew);
            Assert.Equal(isNew, new NewMessageFinder(reference).Add(new Passage(after)) is not null);
        }
    }

    [Fact]
    public void A_message_that_stopped_is_no_part_of_the_next_reference()
    {
        var next = new MessageGrouper();
        GrouperOf("Tick").GetGroups(GrouperOf("Fan failed")).ToList().ForEach(next.Add);
        Assert.True(GrouperOf("Fan failed").GetGroups(next)[0].IsNew);
    }

    [Fact]
    public void Following_gives_each_new_message_once()
    {
        var finder = new NewMessageFinder(GrouperOf([.. Enumerable.Repeat("Worker exited with 0", 50)]));
        string[] lines = ["Worker exited with 1", "Fan 1 failed", "Worker exited with coredump", "Fan 2 failed"];
        MessageGroup[] found = [.. lines.Select(line => finder.Add(new Passage(line))).OfType<MessageGroup>()];
        Assert.Equal(["Fan <Number> failed", "Worker exited with coredump"], found.Select(group => group.Template));
        Assert.All(found, group => Assert.True(group is { IsNew: true, Count: 1, Group.Count: 1 }));
    }

    [SharedFact("loghub")]
    public void New_messages_of_real_logs_meet_the_bars()
    {
        LabelledLog[] logs = LabelledLog.ReadAll(CorpusPath("loghub"));
        Check(log => log.Compared());
        Check(log => log.ComparedWithResults());
        Check(log => log.Followed());

        void Check(Func<LabelledLog, LabelledLog.Novelty> score)
        {
            var sum = LabelledLog.Novelty.Sum(logs.Select(score));
            Assert.InRange(sum.Precision, 0.92, 1);
            Assert.InRange(sum.Recall, 0.92, 1);
        }
    }

    private static MessageGrouper GrouperOf(params string[] messages)
    {
        var grouper = new MessageGrouper();
        Array.ForEach(messages, grouper.Add);
        return grouper;
    }
}
