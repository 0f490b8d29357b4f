namespace PosTools.Documents.Pdf;

/// <summary>
/// Removes the numbers that count the lines of a draft or a legal paper: a stack of evenly rising numbers beside
/// running
/// prose. Distances are in ems.
/// </summary>
internal static class LineNumbers
{
    private const int LeastNumbers = 3;
    private const int LongestNumber = 5;
    private const double ProseWidth = 14;
    private const double Indent = 4;

    /// <summary>In prose, at least one line in this many starts in the middle of a sentence.</summary>
    private const int LinesForOneRunOn = 4;

    public static void Remove(List<PageText> pages)
    {
        List<(PageText Page, List<Fragment> Numbers)> stacks =
        [
            .. pages.SelectMany(static page => Stacks(page).Select(numbers => (page, numbers))),
        ];
        HashSet<List<Fragment>> counters =
        [
            .. stacks
                .Where(static stack => CountsLines(stack.Numbers, stack.Page))
                .Select(static stack => stack.Numbers),
        ];

        // A title page or a last page has too little prose to tell, but has its numbers at the same place.
        HashSet<double> places = [.. counters.SelectMany(static numbers => numbers).Select(Place)];
        foreach ((PageText page, List<Fragment> numbers) in stacks)
        {
            if (counters.Contains(numbers) || (places.Contains(Place(numbers[0])) && IsInMargin(numbers[0], page)))
            {
                page.Fragments.RemoveAll(numbers.ToHashSet().Contains);
            }
        }
    }

    private static bool IsNumber(Fragment fragment) =>
        fragment.Text.Length <= LongestNumber && fragment.Text.All(char.IsAsciiDigit);

    private static int ValueOf(Fragment number) => int.Parse(number.Text, CultureInfo.InvariantCulture);

    private static double Place(Fragment number) => Math.Round(number.Right);

    /// <summary>The numbers of a page that stand below one another, each stack from top to bottom.</summary>
    private static IEnumerable<List<Fragment>> Stacks(PageText page)
    {
        List<List<Fragment>> stacks = [];
        foreach (Fragment number in page.Fragments.Where(IsNumber).OrderBy(static number => number.Left))
        {
            if (stacks.Count == 0 || number.Left > stacks[^1][^1].Right)
            {
                stacks.Add([]);
            }

            stacks[^1].Add(number);
        }

        return stacks.Select(static stack => stack.OrderBy(static number => number.Baseline).ToList());
    }

    private static bool IsInMargin(Fragment number, PageText page)
    {
        List<Fragment> text = page.Fragments.FindAll(static fragment => !IsNumber(fragment));
        return text.All(fragment => fragment.Left > number.Right) || text.All(fragment => fragment.Right < number.Left);
    }

    private static bool CountsLines(List<Fragment> numbers, PageText page)
    {
        if (numbers.Count < LeastNumbers || !RiseEvenly(numbers))
        {
            return false;
        }

        List<Fragment> lines = LinesBeside(numbers, page);
        int counted = ValueOf(numbers[^1]) - ValueOf(numbers[0]) + 1;

        // The rows of a table or a list have one number for several lines, or each start afresh, or are no sentences.
        int runOn = lines.Count(static line => char.IsLower(line.Text[0]));
        bool hasSentences = lines.Any(static line => line.Text.AsSpan().ContainsAny('.', ','));
        return hasSentences && lines.Count <= counted && runOn * LinesForOneRunOn >= lines.Count;
    }

    /// <summary>By 1, 5 or 10 at a time, but for a few gaps where a formula or a table is not counted.</summary>
    private static bool RiseEvenly(List<Fragment> numbers)
    {
        const double EvenShare = 0.8;
        int[] steps = [.. numbers.Zip(numbers.Skip(1), static (upper, lower) => ValueOf(lower) - ValueOf(upper))];
        int step = steps.Min();
        return step is >= 1 and <= 10 && steps.Count(each => each == step) >= steps.Length * EvenShare;
    }

    /// <summary>The long lines of the nearest column, from the first number down to the last.</summary>
    private static List<Fragment> LinesBeside(List<Fragment> numbers, PageText page)
    {
        Fragment first = numbers[0];
        List<Fragment> lines = page.Fragments.FindAll(line =>
            line.Width >= line.Size * ProseWidth
            && line.Baseline > first.Baseline - (line.Size / 2)
            && line.Baseline < numbers[^1].Baseline + (line.Size / 2)
        );
        Fragment? nearest = lines.MinBy(line => Math.Max(line.Left - first.Right, first.Left - line.Right));
        bool isCrossed = lines.Any(line => line.Left < first.Right && line.Right > first.Left);
        return nearest is null || isCrossed
            ? []
            : lines.FindAll(line => Math.Abs(line.Left - nearest.Left) < line.Size * Indent);
    }
}
