using PosTools.Analysis.Messages;
using PosTools.Infrastructure.Checks;

namespace PosTools;

/// <summary>
/// Tells at once whether a message is the first of its template, for following a log as it is written. Use it on one
/// thread at a time.
/// </summary>
public sealed class NewMessageFinder
{
    private static readonly Change New = new(0, null);

    private readonly KnownTemplates _known = new();

    /// <summary>Starts with what a reference has had so far, or with nothing.</summary>
    /// <param name="reference">The messages that are not new, such as yesterday's.</param>
    public NewMessageFinder(MessageGrouper? reference = null)
    {
        if (reference is null)
        {
            return;
        }

        // A word that the reference alone leaves fixed may yet turn out to be a name, so both forms are needed.
        foreach (Cluster cluster in reference.Index.Clusters.All.Union(reference.Index.Merged().All))
        {
            reference.Cancellation.ThrowIfCancellationRequested();
            _known.Learn(cluster.Template.Unpack(), cluster.Lines);
        }
    }

    /// <summary>Whether <see cref="MessageGroup.Group"/> is filled.</summary>
    public bool KeepsPassages { get; init; } = true;

    /// <summary>Takes the next message.</summary>
    /// <returns>
    /// A group of this one message if it is new; null if the reference or the input has had its like.
    /// </returns>
    /// <exception cref="ArgumentNullException">The passage is null.</exception>
    public MessageGroup? Add(Passage passage)
    {
        if (_known.Add(Guard.NotNull(passage).Text) is not { } template)
        {
            return null;
        }

        var tally = new Tally();
        tally.Add(passage, 0);
        return ToGroup(tally, template, [passage]);
    }

    /// <summary>Takes an earlier result, such as one from another host.</summary>
    /// <returns>The result, marked as new; null if the reference or the input has had its like.</returns>
    /// <exception cref="ArgumentNullException">The group is null.</exception>
    public MessageGroup? Add(MessageGroup group)
    {
        if (Guard.NotNull(group).Count == 0 || _known.Add(group.Template) is null)
        {
            return null;
        }

        var tally = new Tally();
        tally.Add(group, 0);
        return ToGroup(tally, group.Template, group.Group);
    }

    private MessageGroup ToGroup(Tally tally, string template, IReadOnlyList<Passage> passages)
    {
        for (int i = 0; KeepsPassages && i < passages.Count; i++)
        {
            tally.Keep(passages[i], i);
        }

        return tally.ToGroup(template, New);
    }
}
