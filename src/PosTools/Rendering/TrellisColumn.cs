namespace PosTools.Rendering;

/// <summary>One word of a trellis as it is drawn.</summary>
/// <param name="Index">The number of the word, from 1.</param>
/// <param name="Word">The word.</param>
/// <param name="Tags">The tag of each box, in an order that does not give the answer away.</param>
/// <param name="Cells">The cell in each box; null where no path arrives.</param>
/// <param name="HiddenTags">The number of tags left out.</param>
internal sealed record TrellisColumn(int Index, string Word, List<string> Tags, TrellisCell?[] Cells, int HiddenTags)
{
    public const int MostWords = 60;

    /// <summary>A model with no more tags than this is shown whole.</summary>
    private const int FewTags = 6;
    private const int MostEditableTags = 12;
    private const int LikeliestTags = 3;

    /// <summary>Whether every word gets a box for every tag, so that any number in the tables can change.</summary>
    public static bool IsEditable(Trellis trellis) =>
        trellis.Tables is not null && trellis.TagCount <= MostEditableTags && trellis.Words.Count <= MostWords;

    /// <summary>The columns of the words that are shown.</summary>
    public static TrellisColumn[] Choose(Trellis trellis)
    {
        ILookup<int, TrellisCell> byWord = trellis.Cells.ToLookup(static cell => cell.Index - 1);
        bool showsAll = trellis.TagCount <= FewTags;
        string[]? everyTag = IsEditable(trellis) ? trellis.Tables?.Tags : null;
        var columns = new TrellisColumn[Math.Min(MostWords, trellis.Words.Count)];

        // From the end backwards, so that every backpointer that is drawn has its cell.
        TrellisCell?[] next = [];
        for (int word = columns.Length - 1; word >= 0; word--)
        {
            IEnumerable<TrellisCell> cells = byWord[word];
            IEnumerable<TrellisCell> shown = showsAll ? cells : WorthShowing(cells, next);
            List<string> tags = everyTag is null ? TagsOf(shown, trellis.Rival?.Tags[word]) : [.. everyTag];
            next = [.. tags.Select(tag => cells.FirstOrDefault(cell => cell.Tag == tag))];
            int hidden = showsAll ? 0 : trellis.TagCount - tags.Count;
            columns[word] = new TrellisColumn(word + 1, trellis.Words[word], tags, next, hidden);
        }

        return columns;
    }

    private static List<string> TagsOf(IEnumerable<TrellisCell> cells, string? rivalTag)
    {
        IEnumerable<string> tags = cells.Select(static cell => cell.Tag).Append(rivalTag).OfType<string>();
        return [.. tags.Distinct().OrderBy(static tag => tag, StringComparer.Ordinal)];
    }

    private static IEnumerable<TrellisCell> WorthShowing(IEnumerable<TrellisCell> cells, TrellisCell?[] next)
    {
        bool IsPointedAt(TrellisCell cell) => Array.Exists(next, later => later?.Backpointer == cell.Tag);

        IEnumerable<TrellisCell> ranked = cells.OrderByDescending(static cell => cell.Posterior);
        return ranked.Where((cell, rank) => rank < LikeliestTags || cell.IsOnBestPath || IsPointedAt(cell));
    }
}
