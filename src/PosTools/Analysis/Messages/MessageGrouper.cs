using PosTools.Analysis.Messages;
using PosTools.Analysis.Terms;
using PosTools.Infrastructure.Checks;
using PosTools.Text.Passages;

namespace PosTools;

/// <summary>Finds the templates of a log's messages, with no configuration. Use it on one thread at a time.</summary>
public sealed class MessageGrouper
{
    private long _order;
    private long _total;

    /// <summary>
    /// Whether <see cref="MessageGroup.Group"/> is filled. If not, memory grows with the templates alone.
    /// </summary>
    public bool KeepsPassages { get; init; } = true;

    /// <summary>Stops the merging of templates, which can take seconds when there are very many.</summary>
    internal CancellationToken Cancellation { get; init; }

    internal ClusterIndex Index => field ??= new ClusterIndex(Cancellation);

    /// <summary>Counts a passage, by its first line.</summary>
    /// <exception cref="ArgumentNullException">The passage is null.</exception>
    public void Add(Passage passage)
    {
        Guard.NotNull(passage);
        Tally tally = Index.TallyOf(passage.Text);
        tally.Add(passage, ++_order);
        _total++;
        Keep(tally, passage);
    }

    /// <summary>Counts a message that has no header, by its first line.</summary>
    /// <exception cref="ArgumentNullException">The message is null.</exception>
    public void Add(string message) => Add(new Passage(Guard.NotNull(message), PassageKinds.Message));

    /// <summary>Adds an earlier result, such as one from another host, to the group that its template fits.</summary>
    /// <exception cref="ArgumentNullException">The group is null.</exception>
    public void Add(MessageGroup group)
    {
        // A comparison also lists the messages that only its reference had.
        if (Guard.NotNull(group).Count == 0)
        {
            return;
        }

        Tally tally = Index.TallyOf(group.Template);
        tally.Add(group, ++_order);
        _total += group.Count;
        foreach (Passage passage in group.Group)
        {
            Keep(tally, passage);
        }
    }

    /// <summary>Groups what has been added so far. More may be added afterwards.</summary>
    /// <returns>The groups, largest first, and those of one size in the ordinal order of their templates.</returns>
    public IReadOnlyList<MessageGroup> GetGroups() =>
        Ranked(Index.Merged(), static cluster => cluster.Input!.ToGroup(cluster.Template.Print(), null));

    /// <summary>Groups what has been added so far together with a reference, and compares the two.</summary>
    /// <param name="reference">The messages to compare with, such as yesterday's.</param>
    /// <returns>
    /// First the new messages, largest group first. Then the others, from the greatest rise to the greatest fall. Last
    /// come those that only the reference has.
    /// </returns>
    /// <exception cref="ArgumentNullException">The reference is null.</exception>
    public IReadOnlyList<MessageGroup> GetGroups(MessageGrouper reference)
    {
        Guard.NotNull(reference);
        return Ranked(Index.MergedWith(reference.Index), cluster => Compared(cluster, reference._total));
    }

    private MessageGroup Compared(Cluster cluster, long referenceTotal)
    {
        long count = cluster.Input?.Count ?? 0;
        long referenceCount = cluster.Reference?.Count ?? 0;
        var change = new Change(referenceCount, LogLikelihood.Signed(count, _total, referenceCount, referenceTotal));
        string template = cluster.Template.Print();
        return cluster.Input?.ToGroup(template, change) ?? cluster.Reference!.ToStoppedGroup(template, change);
    }

    private List<MessageGroup> Ranked(ClusterSet clusters, Func<Cluster, MessageGroup> toGroup)
    {
        var groups = new List<MessageGroup>(clusters.Count);
        foreach (Cluster cluster in clusters.All)
        {
            Cancellation.ThrowIfCancellationRequested();
            groups.Add(toGroup(cluster));
        }

        GroupOrder.Sort(groups, Cancellation);
        return groups;
    }

    private void Keep(Tally tally, Passage passage)
    {
        if (KeepsPassages)
        {
            tally.Keep(passage, ++_order);
        }
    }
}
