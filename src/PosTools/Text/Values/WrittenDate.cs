namespace PosTools.Text.Values;

/// <summary>The orders that a date's numbers can stand in.</summary>
[Flags]
internal enum DateOrders
{
    None = 0,
    MonthFirst = 1,
    DayFirst = 2,
    YearFirst = 4,
    All = MonthFirst | DayFirst | YearFirst,
}

/// <summary>A date's three numbers as they stand, and the orders that its spelling allows.</summary>
internal readonly record struct WrittenDate(int First, int Second, int Third, DateOrders Spelled)
{
    /// <summary>Stands in the place of a year that is not written.</summary>
    public const int NoYear = -1;

    private const int Century = 100;
    private const int FirstShortYear = 1969;
    private const int LastYear = 9998;
    private const int LeapYear = 2000;
    private const int Months = 12;

    private static readonly DateOrders[] EachOrder = [DateOrders.MonthFirst, DateOrders.DayFirst, DateOrders.YearFirst];

    /// <summary>Whether its spelling leaves the order to be settled, as that of 03/01/2025 does.</summary>
    public bool IsOrderOpen => (Spelled & (Spelled - 1)) != 0;

    /// <summary>The orders in which it is a day of the calendar.</summary>
    public DateOrders Possible
    {
        get
        {
            DateOrders possible = DateOrders.None;
            foreach (DateOrders order in EachOrder)
            {
                possible |= (Spelled & order) != 0 && IsDay(PartsIn(order)) ? order : DateOrders.None;
            }

            return possible;
        }
    }

    public static IEnumerable<DateOrders> Each(DateOrders orders) => EachOrder.Where(order => (orders & order) != 0);

    public static WrittenDate Of(int year, int month, int day) => new(year, month, day, DateOrders.YearFirst);

    /// <summary>The day, in one of the <see cref="Possible"/> orders.</summary>
    /// <param name="order">The order.</param>
    /// <param name="latest">Gives the day that a date with no year cannot be after.</param>
    public DateTime In(DateOrders order, Func<DateTime> latest)
    {
        (int year, int month, int day) = PartsIn(order);
        if (year != NoYear)
        {
            return new DateTime(year, month, day);
        }

        DateTime limit = latest();
        year = limit.Year;
        while (!IsDay((year, month, day)) || new DateTime(year, month, day) > limit)
        {
            year--;
        }

        return new DateTime(year, month, day);
    }

    /// <summary>Each day that it can be, with the month first before the others.</summary>
    public IEnumerable<DateTime> Days(Func<DateTime> latest)
    {
        WrittenDate date = this;
        return Each(Possible).Select(order => date.In(order, latest));
    }

    private static bool IsDay((int Year, int Month, int Day) date)
    {
        int year = date.Year == NoYear ? LeapYear : date.Year;
        bool isMonth = year is > 1 and <= LastYear && date.Month is >= 1 and <= Months;
        return isMonth && date.Day >= 1 && date.Day <= DateTime.DaysInMonth(year, date.Month);
    }

    /// <summary>Two digits are a year from 1969 to 2068, as in POSIX.</summary>
    private static int InFull(int year)
    {
        if (year is NoYear or >= Century)
        {
            return year;
        }

        int yearsAfterFirst = (year + Century - (FirstShortYear % Century)) % Century;
        return FirstShortYear + yearsAfterFirst;
    }

    private (int Year, int Month, int Day) PartsIn(DateOrders order) =>
        order switch
        {
            DateOrders.MonthFirst => (InFull(Third), First, Second),
            DateOrders.DayFirst => (InFull(Third), Second, First),
            _ => (InFull(First), Second, Third),
        };
}
