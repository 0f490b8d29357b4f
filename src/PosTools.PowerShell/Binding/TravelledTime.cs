using PosTools.Text.Values;

namespace PosTools.PowerShell.Binding;

/// <summary>Gets a timestamp back from what remoting, JSON or CSV has made of it.</summary>
internal static class TravelledTime
{
    /// <param name="value">What arrived.</param>
    /// <param name="written">The same time as its log wrote it, which still has what CSV drops.</param>
    public static DateTimeOffset? Restore(object? value, string? written) =>
        value switch
        {
            DateTimeOffset moment => moment,
            DateTime time when time.Year > 1 => new DateTimeOffset(time),
            string { Length: > 0 } text => FromText(text, written is null ? null : WrittenTime.Read(written)),
            PSObject bag => FromBag(bag),
            _ => null,
        };

    /// <summary>Remoting has no form for a DateTimeOffset, and sends its properties.</summary>
    private static DateTimeOffset? FromBag(PSObject bag) =>
        (bag.Properties["Ticks"]?.Value, bag.Properties["Offset"]?.Value) is (long ticks, TimeSpan offset)
            ? new DateTimeOffset(ticks, offset)
            : null;

    private static DateTimeOffset? FromText(string text, WrittenTime? written)
    {
        List<DateTimeOffset> readings = [.. ReadingsOf(text)];
        if (readings.Count == 0)
        {
            return null;
        }

        if (written is not { } time)
        {
            return readings[0];
        }

        DateTimeOffset moment = readings.OrderByDescending(reading => IsOn(time.Date, reading)).First();
        bool hasFraction = moment.Ticks % TimeSpan.TicksPerSecond != 0;
        return hasFraction ? moment : moment.AddTicks(time.Clock.Ticks % TimeSpan.TicksPerSecond);
    }

    private static bool IsOn(WrittenDate date, DateTimeOffset moment) =>
        date.Days(() => moment.Date).Contains(moment.Date);

    /// <summary>Export-Csv writes in the session's culture, so the reading in that culture comes first.</summary>
    private static IEnumerable<DateTimeOffset> ReadingsOf(string text)
    {
        if (DateTimeOffset.TryParse(text, CultureInfo.CurrentCulture, DateTimeStyles.None, out DateTimeOffset usual))
        {
            yield return usual;
        }

        if (WrittenTime.Read(text) is { Offset: { } offset } time)
        {
            foreach (DateTime day in time.Date.Days(static () => DateTime.Today))
            {
                yield return new DateTimeOffset(day + time.Clock, offset);
            }
        }
    }
}
