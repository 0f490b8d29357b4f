using PosTools.Analysis.Messages;

namespace PosTools.Tests;

public class MessageGrouperTests
{
    [Theory]
    [InlineData("Ping from 10.0.0.1", "Ping from 192.168.7.20", "Ping from <IPAddress>")]
    [InlineData("Ping from 10.0.0.1", "Ping from gate.example.com", "Ping from <Host>")]
    [InlineData("Saved /srv/a.txt.", @"Saved C:\data\b.txt.", "Saved <Path>.")]
    [InlineData("Fetched https://example.com/a?b=c", "Fetched http://example.org/", "Fetched <Url>")]
    [InlineData("Mail to ann@example.com sent", "Mail to bo@example.org sent", "Mail to <Email> sent")]
    [InlineData("Locked out user root", "Locked out user guest", "Locked out user <Name>")]
    [InlineData("Bad key for root from ::1", "Bad key for www2 from 10.0.0.2", "Bad key for <Name> from <IPAddress>")]
    [InlineData("Password changed for alice", "Password changed for root", "Password changed for <Name>")]
    [InlineData("Kept user public waiting", "Kept user root waiting", "Kept user <Name> waiting")]
    [InlineData("alice disconnected", "bob disconnected", "<Name> disconnected")]
    [InlineData("Opened 'budget' twice", "Opened 'roster' twice", "Opened '<Name>' twice")]
    [InlineData("Sold item=pear shop=7", "Sold item=plum shop=12", "Sold item=<Name> shop=<Number>")]
    [InlineData("Sold item= shop=7", "Sold item=plum shop=12", "Sold item=<Name> shop=<Number>")]
    [InlineData("Copied 12 KB in 3 ms", "Copied 1.5 GB in 40 ms", "Copied <Number> <Unit> in <Number> ms")]
    [InlineData("Due Fri Mar 1 08:00:00 UTC 2024", "Due Sat Jun 15 09:30:00 UTC 2024", "Due <Date>")]
    [InlineData("Due Fri Jun 17 07:07:00 SGT 2005", "Due Sat Jun 18 09:30:00 JST 2005", "Due <Date>")]
    [InlineData("Due Jun 17 07:07 NZST in west wing", "Due Jun 18 09:30 WEST in west wing", "Due <Date> in west wing")]
    [InlineData("Due Jun 17 west of here", "Due Jul 2 west of here", "Due <Date> west of here")]
    [InlineData("Ping from /10.0.0.1:80", "Ping from ::ffff:192.0.2.13", "Ping from <IPAddress>")]
    [InlineData("Shell for root@192.0.2.16", "Shell for ann@192.0.2.7", "Shell for <IPAddress>")]
    [InlineData("Started Web$Port@0.0.0.0:80", "Started Web$Port@0.0.0.0:81", "Started <Code>")]
    [InlineData("Dropped ids 4 now", "Dropped ids 1, 2, 3, 4, 5, 6 now", "Dropped ids <Number>... now")]
    [InlineData("Job j-17 gave 0x80070005", "Job j-18 gave 0x80070005", "Job <Code> gave 0x80070005")]
    [InlineData("Sync broke\n  at A.B()", "Sync broke\r\n  at C.D()\r\n  at E.F()", "Sync broke")]
    public void Lines_that_differ_in_values_share_a_template(string first, string second, string template)
    {
        MessageGroup group = Assert.Single(GroupsOf(first, second));
        Assert.Equal((template, 2L, first), (group.Template, group.Count, group.Example));
        Assert.Equal(template, Assert.Single(GroupsOf(second, first)).Template);
    }

    [Theory]
    [InlineData("Failed password for root from 10.0.0.1", "Accepted password for root from 10.0.0.1")]
    [InlineData("Order 7 state=Failed", "Order 7 state=Accepted")]
    [InlineData("Order 7 is now OrderState.Failed", "Order 7 is now OrderState.Accepted")]
    [InlineData("Order 7 msg=\"payment failed\"", "Order 7 msg=\"payment accepted\"")]
    [InlineData("The volume was mounted", "The volume was unmounted")]
    [InlineData("Lookup of user unknown", "Lookup of user carol")]
    [InlineData("The disk is full", "The queue is full")]
    [InlineData("Caught java.io.IOException", "Caught java.io.EOFException")]
    [InlineData("Sent width=3", "Sent height=3")]
    public void Lines_that_say_different_things_stay_apart(string first, string second) =>
        Assert.Equal(2, GroupsOf(first, second).Count);

    [Fact]
    public void Many_nouns_in_one_place_are_names_but_outcomes_are_not()
    {
        string[] words = ["invoice", "parcel", "refund", "basket", "Failed", "Accepted"];
        IReadOnlyList<MessageGroup> groups = GroupsOf([.. words.Select(word => $"Queue report: {word}")]);
        Assert.Equal(
            [("Queue report: <Name>", 4L), ("Queue report: Accepted", 1L), ("Queue report: Failed", 1L)],
            groups.Select(group => (group.Template, group.Count))
        );
    }

    [Fact]
    public void A_group_has_its_gravest_level_its_span_and_its_passages_in_order()
    {
        var grouper = new MessageGrouper();
        grouper.Add(Entry("Greeted alice today", "2024-03-02 08:00:00", "Info"));
        grouper.Add(Entry("Greeted bob today", "2024-03-03 08:00:00", "Error"));
        grouper.Add(Entry("Greeted alice today", "2024-03-01 08:00:00", "Warning"));
        MessageGroup group = Assert.Single(grouper.GetGroups());
        Assert.Equal(("Error", "2024-03-01 08:00:00", "2024-03-03 08:00:00"), (group.Level, group.First, group.Last));
        Assert.Equal(["Info", "Error", "Warning"], group.Group.Select(passage => passage.Level));
    }

    [Fact]
    public void Times_without_a_year_follow_the_order_of_their_file()
    {
        var grouper = new MessageGrouper();
        grouper.Add(Entry("Tick", "Dec 31 23:59:00", null));
        grouper.Add(Entry("Tick", "Jan  1 00:01:00", null));
        MessageGroup group = Assert.Single(grouper.GetGroups());
        Assert.Equal(("Dec 31 23:59:00", "Jan  1 00:01:00"), (group.First, group.Last));
    }

    [Theory]
    [InlineData("2023-12-31T23:00:00Z", "2024-01-01T01:00:00Z")]
    [InlineData("Mar  9 10:00:00", "Apr  2 09:00:00")]
    [InlineData("28/Feb/2024:08:00:00 -0700", "01/Mar/2024:07:00:00 -0700")]
    [InlineData("Sun Dec 31 08:00:00 2023", "Mon Jan 01 08:00:00 2024")]
    [InlineData("Mar 1, 2024 11:00:00 AM", "Mar 1, 2024 1:00:00 PM")]
    [InlineData("1709280000", "1709290000")]
    public void Results_from_two_hosts_add_up(string early, string late)
    {
        var grouper = new MessageGrouper();
        grouper.Add(new MessageGroup("Refused user <Name> at <IPAddress>", 5, "Info", late, late, "one"));
        grouper.Add(new MessageGroup("Refused user root at <Host>", 2, "Error", early, early, "two"));
        MessageGroup sum = Assert.Single(grouper.GetGroups());
        Assert.Equal(("Refused user <Name> at <Host>", 7L, "Error"), (sum.Template, sum.Count, sum.Level));
        Assert.Equal((early, late, "one"), (sum.First, sum.Last, sum.Example));
    }

    [Fact]
    public void Asking_for_groups_changes_nothing()
    {
        var grouper = new MessageGrouper { KeepsPassages = false };
        Assert.Empty(grouper.GetGroups());
        grouper.Add("Greeted alice today");
        grouper.Add("Greeted bob today");
        MessageGroup before = Assert.Single(grouper.GetGroups());
        grouper.Add("Greeted alice today");
        MessageGroup after = Assert.Single(grouper.GetGroups());
        Assert.Equal((2L, 3L), (before.Count, after.Count));
        Assert.Empty(after.Group);
    }

    [Theory]
    [InlineData("Refused user {0} at the gate")]
    [InlineData("Emptied the {0} basket")]
    public void A_new_name_on_every_line_does_not_fill_the_memory(string format)
    {
        const int Lines = 20_000;
        var random = new Random(1);
        var index = new ClusterIndex();
        for (int i = 0; i < Lines; i++)
        {
            index.TallyOf(format.Replace("{0}", random.GetString("abcdefghijklmnopqrstuvwxyz", 9)));
        }

        Assert.InRange(index.Count, 1, Lines / 4);
    }

    [Fact]
    public void Any_text_is_counted_and_so_is_any_template()
    {
        const int Lines = 5_000;
        string[] parts = [.. "a|Fri|Mar|1|<Name>|user|é|\ud83d|<|>|=|:|.|/|\\|'|\"|-|%|#|@|(|)|,|?| | |\n".Split('|')];
        var random = new Random(2);
        IEnumerable<string> lines = Enumerable
            .Range(0, Lines)
            .Select(_ => string.Concat(random.GetItems(parts, random.Next(9))));
        var again = new MessageGrouper();
        foreach (MessageGroup group in GroupsOf([.. lines]))
        {
            again.Add(group);
        }

        Assert.Equal(Lines, again.GetGroups().Sum(group => group.Count));
        Assert.Equal(Lines, again.GetGroups().Sum(group => group.Group.Count));
    }

    [SharedFact("loghub")]
    public void Real_logs_meet_the_bars()
    {
        var fromContent = new List<double>();
        var fromLog = new List<double>();
        foreach (string log in Directory.GetFiles(CorpusPath("loghub"), "*.log"))
        {
            string[][] rows = [.. File.ReadLines(Path.ChangeExtension(log, "csv")).Skip(1).Select(Cells)];
            string[] events = [.. rows.Select(row => row[1])];
            IEnumerable<Passage> contents = rows.Select((row, i) => new Passage(row[2], "Message") { Line = i + 1 });
            fromContent.Add(ExactShare(contents, events));
            fromLog.Add(ExactShare(PassageReader.ReadFile(log), events));
        }

        Assert.InRange(fromContent.Average(), 0.90, 1);
        Assert.InRange(fromLog.Average(), 0.87, 1);
    }

    private static string[] Cells(string row)
    {
        string[] cells = row.Split(',', 3);
        cells[2] = cells[2].StartsWith('"') ? cells[2][1..^1].Replace("\"\"", "\"") : cells[2];
        return cells;
    }

    private static double ExactShare(IEnumerable<Passage> passages, string[] events)
    {
        var grouper = new MessageGrouper();
        passages.ToList().ForEach(grouper.Add);
        Dictionary<string, int> sizes = events.CountBy(id => id).ToDictionary();
        int exact = grouper
            .GetGroups()
            .Select(group => group.Group.Select(passage => events[passage.Line - 1]).ToArray())
            .Where(ids => ids.Length == sizes[ids[0]] && ids.All(id => id == ids[0]))
            .Sum(ids => ids.Length);
        return (double)exact / events.Length;
    }

    private static Passage Entry(string text, string time, string level) =>
        new(text, "Message") { Time = time, Level = level };

    private static IReadOnlyList<MessageGroup> GroupsOf(params string[] messages)
    {
        var grouper = new MessageGrouper();
        Array.ForEach(messages, grouper.Add);
        return grouper.GetGroups();
    }
}
