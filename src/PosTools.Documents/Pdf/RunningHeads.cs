using System.Text.RegularExpressions;

namespace PosTools.Documents.Pdf;

/// <summary>Removes headers, footers and page numbers: rows at a page's edge that stand apart and recur.</summary>
internal static partial class RunningHeads
{
    /// <summary>The share of a page's height, at either end, that they can be in.</summary>
    private const double Margin = 0.2;

    /// <summary>The least distance to the text, in ems.</summary>
    private const double Apart = 1.7;

    private const int MostRows = 3;
    private const int PagesForPattern = 3;
    private const double HeadingSize = 1.25;

    public static void Remove(List<PageText> pages)
    {
        double bodySize = Fragment.UsualSize(pages.SelectMany(static page => page.Fragments));
        List<EdgeRow> rows = [.. pages.SelectMany(EdgeRows).Where(row => row.Words.Size < bodySize * HeadingSize)];
        HashSet<EdgeRow> running =
        [
            .. rows.Where(static row => PageNumber().IsMatch(row.Words.Text)),
            .. Recurring(rows, Wording, leastPages: 2),
            .. Recurring(rows, static row => NumberOffset(row, FirstNumber()), PagesForPattern),
            .. Recurring(rows, static row => NumberOffset(row, LastNumber()), PagesForPattern),
        ];

        // A head that names a short chapter stands once, but at the height where the other pages have theirs.
        foreach (IGrouping<double, EdgeRow> level in rows.GroupBy(static row => row.Height))
        {
            int known = level.Count(running.Contains);
            if (known >= PagesForPattern && known * 2 > level.Count())
            {
                running.UnionWith(level.Where(static row => !row.Words.Text.EndsWith('.')));
            }
        }

        foreach (EdgeRow row in running)
        {
            row.Page.Fragments.RemoveAll(row.Fragments.Contains);
        }
    }

    private static IEnumerable<EdgeRow> EdgeRows(PageText page)
    {
        List<EdgeRow> rows = [.. Fragment.Rows(page.Fragments).Select(row => new EdgeRow(page, row))];
        IEnumerable<EdgeRow> top = Outermost(rows).Where(row => row.Height < page.Height * Margin);
        rows.Reverse();
        return top.Concat(Outermost(rows).Where(row => row.Height > page.Height * (1 - Margin)));
    }

    /// <summary>The first few rows, as far as a gap parts them from the rest.</summary>
    private static List<EdgeRow> Outermost(List<EdgeRow> rows)
    {
        for (int count = 1; count <= MostRows && count < rows.Count; count++)
        {
            Fragment last = rows[count - 1].Words;
            if (Math.Abs(rows[count].Words.Baseline - last.Baseline) > last.Size * Apart)
            {
                bool numberFollows = PageNumber().IsMatch(rows[count].Words.Text);
                return rows[..(numberFollows ? count + 1 : count)];
            }
        }

        return [.. rows.Take(1).Where(static row => PageNumber().IsMatch(row.Words.Text))];
    }

    private static IEnumerable<EdgeRow> Recurring(List<EdgeRow> rows, Func<EdgeRow, string?> key, int leastPages) =>
        rows.GroupBy(row => (Key: key(row), row.Height))
            .Where(group => group.Key.Key is not null && group.Count() >= leastPages)
            .SelectMany(static group => group);

    /// <summary>The words without their numbers, unless they are a sentence, whose numbers matter.</summary>
    private static string Wording(EdgeRow row) =>
        row.Words.Text.EndsWith('.') ? row.Words.Text : string.Concat(row.Words.Text.Where(char.IsLetter));

    /// <summary>How far a number in the row is from the page's own, which is the same for every page number.</summary>
    private static string? NumberOffset(EdgeRow row, Regex pattern)
    {
        Match number = pattern.Match(row.Words.Text);
        if (!number.Success || row.Words.Text.EndsWith('.'))
        {
            return null;
        }

        return Invariant($"{int.Parse(number.Value, CultureInfo.InvariantCulture) - row.Page.Number}");
    }

    [GeneratedRegex(
        @"^[-–—\[ ]*((?i:page|p\.|seite|página|pagina) )?([0-9]{1,4}|(?=[ivx])x{0,3}(ix|iv|v?i{0,3}))"
            + @"( ?(/|of|von|de|sur|di|van) ?[0-9]{1,4})?[-–—\] ]*$",
        RegexOptions.CultureInvariant
    )]
    private static partial Regex PageNumber();

    [GeneratedRegex("^[0-9]{1,5}(?= )")]
    private static partial Regex FirstNumber();

    [GeneratedRegex("(?<= )[0-9]{1,5}$")]
    private static partial Regex LastNumber();

    private sealed class EdgeRow(PageText page, List<Fragment> fragments)
    {
        public PageText Page { get; } = page;

        public List<Fragment> Fragments { get; } = fragments;

        public Fragment Words { get; } = Fragment.Join(fragments);

        public double Height => Math.Round(Words.Baseline);
    }
}
