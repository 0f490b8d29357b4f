namespace PosTools.Documents.Html;

/// <summary>The names of the open elements that lie too deep to be tracked, as in a long thread of replies.</summary>
internal sealed class DeepElements
{
    /// <summary>An end tag that has no start this near is stray, or belongs to a tracked element.</summary>
    private const int FarthestStart = 32;

    private readonly List<(string Name, OpenElement Inside)> open = [];

    /// <summary>Gives how many are open.</summary>
    public int Open(string name, OpenElement inside)
    {
        open.Add((name, inside));
        return open.Count;
    }

    public bool IsIn(OpenElement tracked) => open.Count > 0 && open[^1].Inside == tracked;

    public bool TryClose(string name)
    {
        int index = open.FindLastIndex(open.Count - 1, Math.Min(open.Count, FarthestStart), each => each.Name == name);
        if (index >= 0)
        {
            open.RemoveRange(index, open.Count - index);
        }

        return index >= 0;
    }

    public void CloseAllIn(OpenElement tracked)
    {
        while (IsIn(tracked))
        {
            open.RemoveAt(open.Count - 1);
        }
    }
}
