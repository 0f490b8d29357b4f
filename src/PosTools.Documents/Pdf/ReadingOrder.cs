using System.Text.RegularExpressions;

namespace PosTools.Documents.Pdf;

/// <summary>
/// Orders a page by cutting it at gutters: what is above a gutter, then its left, its right, and what is below.
/// Distances are in ems.
/// </summary>
internal static partial class ReadingOrder
{
    private const double NarrowestColumn = 8;
    private const double NarrowestGutter = 0.7;

    /// <summary>No space between words is this wide.</summary>
    private const double WideGap = 2;

    /// <summary>Wide spaces of justified text may line up by chance, but not in this many lines.</summary>
    private const int AlignedLines = 3;

    private const int EdgesTried = 8;
    private const int MostCuts = 12;

    public static List<TextLine> Lines(PageText page, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return [.. Regions(page.Fragments, MostCuts).SelectMany(region => Lines(region, page.Number))];
    }

    private static IEnumerable<List<Fragment>> Regions(List<Fragment> fragments, int cutsLeft)
    {
        Gutter? gutter = Gutters(fragments).MaxBy(static gutter => gutter.End - gutter.Start);
        if (gutter is null || cutsLeft == 0)
        {
            return fragments.Count == 0 ? [] : [fragments];
        }

        List<Fragment> beside = fragments[gutter.Start..gutter.End];
        List<Fragment>[] parts =
        [
            fragments[..gutter.Start],
            beside.FindAll(fragment => fragment.Left < gutter.Edge),
            beside.FindAll(fragment => fragment.Left >= gutter.Edge),
            fragments[gutter.End..],
        ];
        return parts.SelectMany(part => Regions(part, cutsLeft - 1));
    }

    /// <summary>Tries the places where most lines start, each from one fragment that crosses it to the next.</summary>
    private static IEnumerable<Gutter> Gutters(List<Fragment> fragments)
    {
        IEnumerable<double> edges = fragments
            .Where(IsWide)
            .GroupBy(static fragment => Math.Round(fragment.Left))
            .OrderByDescending(static group => group.Count())
            .Take(EdgesTried)
            .Select(static group => group.Key - 1);
        foreach (double edge in edges)
        {
            int start = 0;
            for (int end = 0; end <= fragments.Count; end++)
            {
                if (end == fragments.Count || Crosses(fragments[end], edge))
                {
                    if (AreColumns(fragments[start..end], edge))
                    {
                        yield return new Gutter(edge, start, end);
                    }

                    start = end + 1;
                }
            }
        }
    }

    private static bool IsWide(Fragment fragment) => fragment.Width >= fragment.Size * NarrowestColumn;

    private static bool Crosses(Fragment fragment, double edge) =>
        fragment.Left < edge && fragment.Right > edge + 1 - (fragment.Size * NarrowestGutter);

    private static bool AreColumns(List<Fragment> fragments, double edge)
    {
        List<Fragment> left = fragments.FindAll(fragment => fragment.Left < edge);
        List<Fragment> right = fragments.FindAll(fragment => fragment.Left >= edge);
        int aligned = right.Count(fragment => IsWide(fragment) && fragment.Left < edge + fragment.Size);
        if (aligned == 0 || left.Count(IsWide) < 2 || !IsMostlyWide(left))
        {
            return false;
        }

        double gap = edge - left.Max(static fragment => fragment.Right);
        return aligned >= AlignedLines || gap >= left[0].Size * WideGap;
    }

    /// <summary>Tells a column of prose from the short cells of a table.</summary>
    private static bool IsMostlyWide(List<Fragment> fragments) =>
        fragments.Where(IsWide).Sum(static wide => wide.Width) * 2 > fragments.Sum(static any => any.Width);

    private static IEnumerable<TextLine> Lines(List<Fragment> region, int page)
    {
        // A few lines may stick out into the margin.
        const int LinesForOneOutlier = 10;
        List<List<Fragment>> rows = Fragment.Rows(region);
        IEnumerable<double> ends = rows.Select(static row => row.Max(static fragment => fragment.Right));
        var column = new Column(page, ends.OrderDescending().ElementAt(rows.Count / LinesForOneOutlier));
        foreach (List<Fragment> row in rows.Where(static row => !ContentsLine().IsMatch(Fragment.Join(row).Text)))
        {
            List<List<Fragment>> cells = Cells(row);
            foreach (List<Fragment> cell in cells)
            {
                Fragment words = Fragment.Join(cell);
                yield return new TextLine(words, column, IsCell: cells.Count > 1 || words.IsEntry);
            }
        }
    }

    private static List<List<Fragment>> Cells(List<Fragment> row)
    {
        bool isLabelled = row is [Fragment label, Fragment text] && IsWide(text) && Label().IsMatch(label.Text);
        bool hasWideGap = row.Zip(row.Skip(1))
            .Any(static pair => pair.Second.Left - pair.First.Right > pair.Second.Size * WideGap);
        if (isLabelled || !hasWideGap)
        {
            return [row];
        }

        // One wide gap shows a table, and then the narrow ones part cells too.
        return [.. row.Select(static fragment => new List<Fragment> { fragment })];
    }

    /// <summary>A row of dots that leads to a page number.</summary>
    [GeneratedRegex(@"(\. ?){5} ?[0-9ivx]{1,5}$")]
    private static partial Regex ContentsLine();

    /// <summary>A bullet, or the number of an item or a heading.</summary>
    [GeneratedRegex(@"^(\W|[0-9.]+[.)]|[0-9]+(\.[0-9]+)+|\(?[a-z]\))$")]
    private static partial Regex Label();

    /// <summary>The white strip left of an edge, beside the fragments from Start up to End.</summary>
    private sealed record Gutter(double Edge, int Start, int End);
}
