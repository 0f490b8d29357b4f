namespace PosTools.Documents.Pdf;

/// <summary>
/// Removes the numbers that count the lines of a draft or a legal paper: a stack of evenly rising numbers beside
/// running
/// prose. Distances are in ems.
/// </summary>
internal static class LineNumbers
{
    private const int LeastNumbers = 3;
    private const int RulerNumbers = 20;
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

        // A transcript's short lines are no prose, but it counts afresh on each page, as a table would not.
        var rulers = stacks.FindAll(static stack => IsRuler(stack.Numbers, stack.Page));
        if (rulers.Count > 1 && rulers.Count * 2 > pages.Count)
        {
            counters.UnionWith(rulers.Select(static stack => stack.Numbers));
        }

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
        if (EvenStep(numbers) is not int step)
        {
            return false;
        }

        List<Fragment> lines = LinesBeside(numbers, page);
        int counted = Math.Max(numbers.Count * step, ValueOf(numbers[^1]) - ValueOf(numbers[0]) + 1);

        // The rows of a table or a list have one number for several lines, or each start afresh, or are no sentences.
        int runOn = lines.Count(static line => char.IsLower(line.Text[0]));
        bool hasSentences = lines.Any(static line => line.Text.AsSpan().ContainsAny('.', ','));
        return hasSentences && lines.Count <= counted && runOn * LinesForOneRunOn >= lines.Count;
    }

    /// <summary>
    /// How much the numbers rise by, if they do so evenly but for a few, such as the page's own number.
    /// </summary>
    private static int? EvenStep(List<Fragment> numbers)
    {
        const double EvenShare = 0.8;
        const int LongestStep = 10;
        if (numbers.Count < LeastNumbers)
        {
            return null;
        }

        int[] steps = [.. numbers.Zip(numbers.Skip(1), static (upper, lower) => ValueOf(lower) - ValueOf(upper))];
        IGrouping<int, int> usual = steps.GroupBy(static step => step).MaxBy(static group => group.Count())!;
        return usual.Key is >= 1 and <= LongestStep && usual.Count() >= steps.Length * EvenShare ? usual.Key : null;
    }

    /// <summary>Whether a page is numbered from 1 all the way down its margin.</summary>
    private static bool IsRuler(List<Fragment> numbers, PageText page) =>
        numbers.Count >= RulerNumbers
        && ValueOf(numbers[0]) == 1
        && EvenStep(numbers) == 1
        && IsInMargin(numbers[0], page);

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
