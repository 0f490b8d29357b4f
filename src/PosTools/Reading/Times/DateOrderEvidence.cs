using PosTools.Text.Values;

namespace PosTools.Reading.Times;

/// <summary>Weighs what a document's dates show of their order, where each alone is like 03/01/2025.</summary>
/// <param name="latest">Gives the last day that the document can have been written on.</param>
internal sealed class DateOrderEvidence(Func<DateTime> latest)
{
    private readonly Dictionary<DateOrders, (DateTime First, DateTime Last)> spans = [];
    private WrittenDate previous;

    /// <summary>The orders in which every date so far is a day of the calendar.</summary>
    public DateOrders Left { get; private set; } = DateOrders.All;

    public bool IsSettled => (Left & (Left - 1)) == 0;

    public void Add(WrittenDate date)
    {
        if (!date.IsOrderOpen || date == previous)
        {
            return;
        }

        previous = date;
        DateOrders fitting = Left & date.Possible;
        if (fitting == DateOrders.None)
        {
            return;
        }

        Left = fitting;
        foreach (DateOrders order in WrittenDate.Each(fitting))
        {
            DateTime day = date.In(order, latest);
            (DateTime first, DateTime last) = spans.TryGetValue(order, out var span) ? span : (day, day);
            spans[order] = (day < first ? day : first, day > last ? day : last);
        }
    }

    /// <summary>
    /// The likeliest of the orders that are left: one with no day in the future, then the one in which the dates lie
    /// closest together, then one that ends as the document did, then the one of the latest year, then month first.
    /// </summary>
    public DateOrders Likeliest()
    {
        const int DaysOfSlack = 2;
        DateTime limit = latest();
        return WrittenDate
            .Each(Left)
            .OrderBy(order => spans[order].Last > limit)
            .ThenBy(order => spans[order].Last - spans[order].First)
            .ThenBy(order => (limit - spans[order].Last).Duration().Days > DaysOfSlack)
            .ThenByDescending(order => spans[order].Last.Year)
            .First();
    }
}
