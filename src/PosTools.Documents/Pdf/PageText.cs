namespace PosTools.Documents.Pdf;

/// <summary>The text of a page, from top to bottom.</summary>
internal sealed record PageText(int Number, double Height, List<Fragment> Fragments)
{
    public int Letters { get; init; }

    public int UnreadableLetters { get; init; }

    public bool IsPictureOnly { get; init; }

    public bool HasSidewaysText { get; init; }

    public List<FormEntry> Entries { get; init; } = [];

    /// <summary>Further causes for which some of its text is not read.</summary>
    public List<string> Losses { get; init; } = [];
}

/// <summary>
/// Words on one baseline with no wide gap between them. Lengths are points, and baselines grow downward.
/// </summary>
internal sealed record Fragment(string Text, double Left, double Right, double Baseline, double Size, bool IsBold)
{
    public double Width => Right - Left;

    /// <summary>Whether it holds something that was filled in, which is never part of the lines around it.</summary>
    public bool IsEntry { get; init; }

    /// <summary>Groups fragments that are sorted from top to bottom into rows, each from left to right.</summary>
    public static List<List<Fragment>> Rows(IEnumerable<Fragment> fragments)
    {
        var rows = new List<List<Fragment>>();
        foreach (Fragment fragment in fragments)
        {
            if (rows is not [.., [Fragment first, ..]] || fragment.Baseline - first.Baseline > fragment.Size / 2)
            {
                rows.Add([]);
            }

            rows[^1].Add(fragment);
        }

        return [.. rows.Select(static row => row.OrderBy(static fragment => fragment.Left).ToList())];
    }

    public static Fragment Join(List<Fragment> row)
    {
        Fragment longest = row.MaxBy(static fragment => fragment.Text.Length)!;
        return longest with
        {
            Text = string.Join(' ', row.Select(static fragment => fragment.Text)),
            Left = row[0].Left,
            Right = row.Max(static fragment => fragment.Right),
            IsEntry = row.Exists(static fragment => fragment.IsEntry),
        };
    }

    /// <summary>The size that most of the text is set in.</summary>
    public static double UsualSize(IEnumerable<Fragment> fragments) =>
        fragments
            .GroupBy(static fragment => fragment.Size)
            .MaxBy(static group => group.Sum(static fragment => fragment.Text.Length))
            ?.Key
        ?? 0;
}

/// <summary>A column, or a stretch of a page that has none. Two are the same only if they are one object.</summary>
internal sealed class Column(int page, double right)
{
    public int Page { get; } = page;

    public double Right { get; } = right;
}

/// <summary>A line of a column, or of a table's cell.</summary>
internal sealed record TextLine(Fragment Words, Column Column, bool IsCell);
