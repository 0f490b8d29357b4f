namespace PosTools.Rendering;

/// <summary>One word of a trellis as it is drawn: the cells worth showing, and the number of tags left out.</summary>
internal sealed record TrellisColumn(string Word, List<TrellisCell> Cells, int HiddenTags)
{
    /// <summary>A model with no more tags than this is shown whole.</summary>
    private const int FewTags = 6;
    private const int LikeliestTags = 3;

    /// <summary>The columns of the first <paramref name="count"/> words.</summary>
    public static TrellisColumn[] Choose(Trellis trellis, int count)
    {
        ILookup<int, TrellisCell> byWord = trellis.Cells.ToLookup(static cell => cell.Index - 1);
        bool showsAll = trellis.TagCount <= FewTags;
        var columns = new TrellisColumn[count];

        // From the end backwards, so that every backpointer that is drawn has its cell.
        List<TrellisCell> next = [];
        for (int word = count - 1; word >= 0; word--)
        {
            IEnumerable<TrellisCell> ranked = byWord[word].OrderByDescending(static cell => cell.Posterior);
            List<TrellisCell> shown = [.. showsAll ? ranked : WorthShowing(ranked, next)];
            int hidden = showsAll ? 0 : trellis.TagCount - shown.Count;
            columns[word] = new TrellisColumn(trellis.Words[word], shown, hidden);
            next = shown;
        }

        return columns;
    }

    private static IEnumerable<TrellisCell> WorthShowing(IEnumerable<TrellisCell> ranked, List<TrellisCell> next)
    {
        bool IsPointedAt(TrellisCell cell) => next.Exists(later => later.Backpointer == cell.Tag);
        return ranked.Where((cell, rank) => rank < LikeliestTags || cell.IsOnBestPath || IsPointedAt(cell));
    }
}
