using System.Globalization;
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
    [InlineData("\"GET /a HTTP/1.1\" 200 404", "\"GET /b HTTP/1.1\" 204 500", "\"GET <Path> HTTP/1.1\" 2xx <Number>")]
    [InlineData("GET /a took 200 ms", "GET /b took 500 ms", "GET <Path> took <Number> ms")]
    [InlineData("Saved /a with 200 rows", "Saved /b with 500 rows", "Saved <Path> with <Number> rows")]
    [InlineData("Café 1 öffnet", "Café 2 öffnet", "Café <Number> öffnet")]
    [InlineData("Диск 1 полон", "Диск 2 полон", "Диск <Number> полон")]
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
    [InlineData("GET /cart 192.0.2.5 200 12", "GET /cart 192.0.2.6 500 9000")]
    [InlineData("GET /cart - 443 - 192.0.2.5 curl - 200 0 0 15", "GET /cart - 443 - 192.0.2.5 curl - 404 0 0 15")]
    [InlineData("\"GET /a HTTP/1.1\" 200 512", "\"GET /a HTTP/1.1\" 403 512")]
    [InlineData("Call ended, status=200", "Call ended, status=503")]
    [InlineData("Got status code 200", "Got status code 502")]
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

    [Theory]
    [InlineData("Worker exited with 0", "Worker exited with coredump", 2)]
    [InlineData("Worker exited with coredump", "Worker exited with 0", 2)]
    [InlineData("Worker exited with 0", "Worker exited with null", 1)]
    [InlineData("Lease given to 10.0.0.1", "Lease given to gateway", 1)]
    public void A_stray_line_joins_a_large_group_only_if_it_could_be_a_value(string usual, string stray, int groups) =>
        Assert.Equal(groups, GroupsOf([.. Enumerable.Repeat(usual, 50), stray]).Count);

    [Fact]
    public void A_timeline_counts_each_message_in_its_period_and_stays_as_it_was_given()
    {
        var random = new Random(3);
        var start = new DateTimeOffset(2025, 3, 1, 0, 0, 0, TimeSpan.Zero);
        DateTimeOffset[] times = [.. Enumerable.Range(0, 500).Select(_ => start.AddSeconds(random.Next(86_400)))];
        var grouper = new MessageGrouper { KeepsPassages = false };
        foreach (DateTimeOffset time in times)
        {
            grouper.Add(new Passage(random.Next(2) == 0 ? "Greeted alice today" : "Greeted bob today", time));
            grouper.Add(new Passage("Tick", time));
        }

        IReadOnlyList<MessageGroup> groups = grouper.GetGroups();
        grouper.Add(new Passage("Tick", start.AddYears(1)));
        Assert.Equal(2, groups.Count);
        foreach (MessageGroup group in groups)
        {
            (long Start, int Count)[] bars = [.. group.Timeline.Bars];
            long StartOf(DateTimeOffset time) => bars.Last(bar => bar.Start <= time.UtcTicks).Start;
            Assert.InRange(bars.Length, 20, 40);
            Assert.Equal(times.CountBy(StartOf).Select(period => (period.Key, period.Value)).Order(), bars);
        }
    }

    [Fact]
    public void A_packed_template_gives_its_pieces_back()
    {
        int[] lengths = [1, 254, 255, 256, 510, 70_000];
        Piece[] pieces =
        [
            .. lengths.Select(length => new Piece(new string('a', length), PieceKinds.Word, length % 2 == 0)),
            .. PieceKinds.Slots.Select(kind => new Piece(null, kind, true)),
        ];
        var packed = new PackedTemplate(pieces);
        Assert.Equal(pieces, packed.Unpack());
        Assert.Equal(pieces.Length, packed.Length);
    }

    [Fact]
    public void The_last_merge_can_be_cancelled()
    {
        using var stopping = new CancellationTokenSource();
        var grouper = new MessageGrouper { Cancellation = stopping.Token };
        grouper.Add("Tick");
        stopping.Cancel();
        Assert.Throws<OperationCanceledException>(grouper.GetGroups);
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
    public void Times_without_a_timestamp_follow_the_order_of_the_input()
    {
        var grouper = new MessageGrouper();
        grouper.Add(Entry("Tick", "Dec 31 23:59:00", null));
        grouper.Add(Entry("Tick", "Jan  1 00:01:00", null));
        MessageGroup group = Assert.Single(grouper.GetGroups());
        Assert.Equal(("Dec 31 23:59:00", "Jan  1 00:01:00"), (group.First, group.Last));
    }

    [Theory]
    [InlineData("2023-12-31T23:00:00Z", "2024-01-01T01:00:00Z")]
    [InlineData("2024-03-01T09:00:00+02:00", "2024-03-01T08:00:00Z")]
    public void Results_from_two_hosts_add_up(string early, string late)
    {
        var grouper = new MessageGrouper();
        grouper.Add(Result("Refused user <Name> at <IPAddress>", 5, "Info", late, "one"));
        grouper.Add(Result("Refused user root at <Host>", 2, "Error", early, "two"));
        MessageGroup sum = Assert.Single(grouper.GetGroups());
        Assert.Equal(("Refused user <Name> at <Host>", 7L, "Error"), (sum.Template, sum.Count, sum.Level));
        Assert.Equal((early, late, "one"), (sum.First, sum.Last, sum.Example));
        Assert.Equal((TimestampOf(early), TimestampOf(late)), (sum.FirstSeen, sum.LastSeen));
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

        Assert.InRange(index.Clusters.Count, 1, Lines / 4);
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
        LabelledLog[] logs = LabelledLog.ReadAll(CorpusPath("loghub"));
        Assert.InRange(logs.Average(log => log.Accuracy(log.Messages)), 0.95, 1);
        Assert.InRange(logs.Average(log => log.Accuracy(log.Entries)), 0.95, 1);
    }

    private static Passage Entry(string text, string time, string level) =>
        new(text, "Message")
        {
            Time = time,
            Level = level,
            Timestamp = TimestampOf(time),
        };

    private static DateTimeOffset? TimestampOf(string time) =>
        time.StartsWith('2')
            ? DateTimeOffset.Parse(time, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal)
            : null;

    private static MessageGroup Result(string template, long count, string level, string time, string example)
    {
        var moment = Moment.Of(time, TimestampOf(time), 0);
        return new MessageGroup(template, count, level, moment, moment, new CompactText(example));
    }

    private static IReadOnlyList<MessageGroup> GroupsOf(params string[] messages)
    {
        var grouper = new MessageGrouper();
        Array.ForEach(messages, grouper.Add);
        return grouper.GetGroups();
    }
}
