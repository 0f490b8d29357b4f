using PosTools.Text.Values;

namespace PosTools.Reading.Times;

/// <summary>Settles which day each date of one document is: its year, and the order of its numbers.</summary>
internal sealed class DocumentCalendar
{
    /// <summary>No zone's clock is further ahead of UTC.</summary>
    private static readonly TimeSpan MostAhead = TimeSpan.FromHours(14);

    private readonly TimeSource source;
    private readonly Action<string> warn;
    private readonly DateOrderEvidence evidence;
    private readonly Func<DateTime> latest;
    private bool hasSurveyed;
    private bool hasWarnedOfDoubt;
    private bool hasWarnedOfChange;
    private DateOrders taken;

    // Most entries have the date of the one before.
    private WrittenDate knownDate;
    private DateTime? knownDay;

    public DocumentCalendar(TimeSource source, Action<string> warn)
    {
        this.source = source;
        this.warn = warn;
        latest = () => (source.LastChange() + MostAhead).Date;
        evidence = new DateOrderEvidence(latest);
    }

    /// <summary>Takes note of a date that is yet to be asked for, and says whether the order is still open.</summary>
    public bool LeavesOrderOpen(WrittenDate date)
    {
        evidence.Add(date);
        return date.IsOrderOpen && !evidence.IsSettled && taken == DateOrders.None;
    }

    /// <summary>Null for a date that is in no calendar.</summary>
    public DateTime? DayOf(WrittenDate date, string written)
    {
        if (date != knownDate)
        {
            knownDate = date;
            DateOrders possible = date.Possible;
            knownDay =
                possible == DateOrders.None ? null
                : date.IsOrderOpen ? Settle(date, written)
                : date.In(possible, latest);
        }

        return knownDay;
    }

    private static string NameOf(DateOrders order) =>
        order switch
        {
            DateOrders.MonthFirst => "the month first",
            DateOrders.DayFirst => "the day first",
            _ => "the year first",
        };

    private DateTime Settle(WrittenDate date, string written)
    {
        evidence.Add(date);
        Survey();
        taken = taken == DateOrders.None ? evidence.Likeliest() : taken;
        if ((date.Possible & taken) == 0)
        {
            return AgainstTakenOrder(date, written);
        }

        DateTime day = date.In(taken, latest);
        IEnumerable<DateOrders> rivals = WrittenDate.Each(evidence.Left & date.Possible);
        if (!hasWarnedOfDoubt && rivals.Any(order => date.In(order, latest) != day))
        {
            hasWarnedOfDoubt = true;
            warn(
                $"The dates of {source.Name} do not show which number is the month. They are read with "
                    + Invariant($"{NameOf(taken)}, so '{written}' is on {day:d MMMM yyyy}.")
            );
        }

        return day;
    }

    /// <summary>Either the order was guessed before this date could be seen, or the document mixes orders.</summary>
    private DateTime AgainstTakenOrder(WrittenDate date, string written)
    {
        DateOrders before = taken;
        taken = (evidence.Left & taken) == 0 ? evidence.Likeliest() : taken;
        DateOrders order = (date.Possible & taken) != 0 ? taken : WrittenDate.Each(date.Possible).First();
        if (!hasWarnedOfChange)
        {
            hasWarnedOfChange = true;
            warn(
                $"'{written}' in {source.Name} has {NameOf(order)}, but the dates before it were read with "
                    + $"{NameOf(before)}, and may be wrong."
            );
        }

        return date.In(order, latest);
    }

    /// <summary>Reads ahead, once, as far as the date that settles the order.</summary>
    private void Survey()
    {
        if (hasSurveyed || evidence.IsSettled)
        {
            return;
        }

        hasSurveyed = true;
        foreach (WrittenDate date in source.ReadDates())
        {
            evidence.Add(date);
            if (evidence.IsSettled)
            {
                return;
            }
        }
    }
}
