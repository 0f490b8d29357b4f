namespace PosTools.Infrastructure.Checks;

/// <summary>Gathers the rising numbers of lines, rows or pages for one warning, in bounded memory.</summary>
internal sealed class NumberList
{
    private const int MostRanges = 10;

    private readonly List<(int First, int Last)> ranges = [];
    private int last;
    private int unlisted;

    public bool IsEmpty => ranges.Count == 0;

    public void Add(int number)
    {
        if (!IsEmpty && number == last)
        {
            return;
        }

        if (unlisted == 0 && !IsEmpty && number == last + 1)
        {
            ranges[ranges.Count - 1] = (ranges[ranges.Count - 1].First, number);
        }
        else if (ranges.Count < MostRanges)
        {
            ranges.Add((number, number));
        }
        else
        {
            unlisted++;
        }

        last = number;
    }

    /// <summary>Gives "row 2", or "rows 2-4, 9 and 3 more".</summary>
    public string Describe(string unit)
    {
        IEnumerable<string> listed = ranges.Select(static range =>
            range.First == range.Last ? Invariant($"{range.First}") : Invariant($"{range.First}-{range.Last}")
        );
        string plural = ranges is [var only] && only.First == only.Last ? "" : "s";
        string rest = unlisted == 0 ? "" : Invariant($" and {unlisted:N0} more");
        return $"{unit}{plural} {string.Join(", ", listed)}{rest}";
    }
}
