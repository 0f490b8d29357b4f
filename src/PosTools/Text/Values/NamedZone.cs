using PosTools.Infrastructure.Storage;

namespace PosTools.Text.Values;

/// <summary>A zone's short name, such as CET, with each offset that it can stand for, the most usual first.</summary>
internal sealed record NamedZone(string Name, TimeSpan[] Offsets)
{
    private static readonly NamedZone[] All =
    [
        .. Embedded
            .Text("time-zones.txt")
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Where(static line => line[0] != '#')
            .Select(Parse),
    ];

    /// <summary>Letter case counts, as WEST is a zone and "west" is not.</summary>
    public static NamedZone? Find(string line, int start, int end)
    {
        foreach (NamedZone zone in All)
        {
            if (zone.Name.Length == end - start && zone.Name[0] == line[start] && line.HasAt(start, zone.Name))
            {
                return zone;
            }
        }

        return null;
    }

    private static NamedZone Parse(string line)
    {
        string[] cells = line.Split(' ');
        IEnumerable<TimeSpan> offsets = cells
            .Skip(1)
            .Select(static offset => TimeSpan.Parse(offset.TrimStart('+'), CultureInfo.InvariantCulture));
        return new NamedZone(cells[0], [.. offsets]);
    }
}
