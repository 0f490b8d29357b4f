namespace PosTools.Text.Values;

/// <summary>Gathers a date's numbers and its month's name, and says which orders their spelling allows.</summary>
internal struct DateParts
{
    private const int Whole = 3;
    private const int Century = 100;

    private int first;
    private int second;
    private int third;
    private int numbers;
    private int namedMonth;
    private char mark;
    private bool isPacked;

    public readonly bool IsEmpty => numbers == 0 && namedMonth == 0;

    public readonly bool IsWhole => numbers + (namedMonth > 0 ? 1 : 0) >= Whole;

    /// <summary>False if the date has no room for it.</summary>
    public bool TryAddMonth(int month)
    {
        bool hasRoom = namedMonth == 0 && !IsWhole;
        namedMonth = month;
        return hasRoom;
    }

    /// <param name="value">The number.</param>
    /// <param name="markAfter">The character that follows it.</param>
    public void Add(int value, char markAfter)
    {
        numbers++;
        switch (numbers)
        {
            case 1:
                first = value;
                mark = markAfter;
                break;
            case 2:
                second = value;
                break;
            default:
                third = value;
                break;
        }
    }

    /// <summary>Takes a date that is written as one number, which always has its largest part first.</summary>
    public void AddPacked(int value, bool hasYear)
    {
        if (hasYear)
        {
            Add(value / Century / Century, default);
        }

        Add(value / Century % Century, default);
        Add(value % Century, default);
        isPacked = true;
    }

    /// <summary>Null if the parts make no date. Two bare numbers are one only before a clock.</summary>
    public readonly WrittenDate? ToDate(bool hasClock, TimeHints hints)
    {
        if (namedMonth > 0)
        {
            return WithNamedMonth();
        }

        if (numbers == Whole && (isPacked || first >= Century))
        {
            return WrittenDate.Of(first, second, third);
        }

        if (numbers == Whole)
        {
            return new WrittenDate(first, second, third, OrdersWithYear(hints));
        }

        if (numbers < 2 || !hasClock)
        {
            return null;
        }

        // With no year, 0301 and 03-01 are ISO's order with the year left off.
        bool isIso = isPacked || mark == '-';
        DateOrders orders = isIso ? DateOrders.MonthFirst : DateOrders.MonthFirst | DateOrders.DayFirst;
        return new WrittenDate(first, second, WrittenDate.NoYear, orders);
    }

    private readonly WrittenDate? WithNamedMonth() =>
        numbers switch
        {
            1 => WrittenDate.Of(WrittenDate.NoYear, namedMonth, first),
            2 when first >= Century => WrittenDate.Of(first, namedMonth, second),
            2 => WrittenDate.Of(second, namedMonth, first),
            _ => null,
        };

    private readonly DateOrders OrdersWithYear(TimeHints hints)
    {
        if ((hints & TimeHints.MonthFirst) != 0)
        {
            return DateOrders.MonthFirst;
        }

        // The countries that write dots put the day first.
        if (mark == '.')
        {
            return DateOrders.DayFirst;
        }

        return third >= Century ? DateOrders.MonthFirst | DateOrders.DayFirst : DateOrders.All;
    }
}
