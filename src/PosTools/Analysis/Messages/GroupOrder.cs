namespace PosTools.Analysis.Messages;

/// <summary>The order of results: new before known before stopped, then by score, size and template.</summary>
internal static class GroupOrder
{
    private enum Standing
    {
        New,
        Known,
        Stopped,
    }

    public static void Sort(List<MessageGroup> groups, CancellationToken cancellation)
    {
        try
        {
            groups.Sort(
                (first, second) =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    return Compare(first, second);
                }
            );
        }
        catch (InvalidOperationException error) when (error.InnerException is OperationCanceledException)
        {
            // Sort wraps whatever a comparison throws.
            throw new OperationCanceledException(cancellation);
        }
    }

    private static int Compare(MessageGroup first, MessageGroup second)
    {
        int order = KeyOf(first).CompareTo(KeyOf(second));
        return order == 0 ? string.CompareOrdinal(first.Template, second.Template) : order;
    }

    private static (Standing, double, long) KeyOf(MessageGroup group) =>
        (StandingOf(group), -(group.Score ?? 0), -group.Count);

    private static Standing StandingOf(MessageGroup group) =>
        group switch
        {
            { IsNew: true } => Standing.New,
            { Count: 0 } => Standing.Stopped,
            _ => Standing.Known,
        };
}
