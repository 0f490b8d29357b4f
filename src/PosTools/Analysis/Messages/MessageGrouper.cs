using PosTools.Analysis.Messages;
using PosTools.Infrastructure.Checks;
using PosTools.Text.Passages;

namespace PosTools;

/// <summary>Finds the templates of a log's messages, with no configuration. Use it on one thread at a time.</summary>
public sealed class MessageGrouper
{
    private readonly ClusterIndex _index = new();
    private long _added;

    /// <summary>
    /// Whether <see cref="MessageGroup.Group"/> is filled. If not, memory grows with the templates alone.
    /// </summary>
    public bool KeepsPassages { get; init; } = true;

    /// <summary>Counts a passage, by its first line.</summary>
    /// <exception cref="ArgumentNullException">The passage is null.</exception>
    public void Add(Passage passage)
    {
        Guard.NotNull(passage);
        Tally tally = _index.TallyOf(passage.Text);
        var time = new Moment(passage.Time, passage.Path, ++_added);
        tally.Add(1, passage.Level, passage.Text, _added);
        tally.Include(time);
        Keep(tally, passage);
    }

    /// <summary>Counts a message that has no header, by its first line.</summary>
    /// <exception cref="ArgumentNullException">The message is null.</exception>
    public void Add(string message) => Add(new Passage(Guard.NotNull(message), PassageKinds.Message));

    /// <summary>Adds an earlier result, such as one from another host, to the group that its template fits.</summary>
    /// <exception cref="ArgumentNullException">The group is null.</exception>
    public void Add(MessageGroup group)
    {
        Guard.NotNull(group);
        Tally tally = _index.TallyOf(group.Template);
        tally.Add(group.Count, group.Level, group.Example, ++_added);
        tally.Include(new Moment(group.First, group, ++_added));
        tally.Include(new Moment(group.Last, group, ++_added));
        foreach (Passage passage in group.Group)
        {
            Keep(tally, passage);
        }
    }

    /// <summary>Groups what has been added so far. More may be added afterwards.</summary>
    /// <returns>The groups, largest first, and those of one size in the ordinal order of their templates.</returns>
    public IReadOnlyList<MessageGroup> GetGroups() =>
        [
            .. _index
                .Merged()
                .Select(static cluster => cluster.Tally.ToGroup(Templates.Print(cluster.Pieces)))
                .OrderByDescending(static group => group.Count)
                .ThenBy(static group => group.Template, StringComparer.Ordinal),
        ];

    private void Keep(Tally tally, Passage passage)
    {
        if (KeepsPassages)
        {
            tally.Keep(passage, ++_added);
        }
    }
}
