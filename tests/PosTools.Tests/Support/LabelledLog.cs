namespace PosTools.Tests;

/// <summary>A Loghub log with the true template of each line. The tests and the benchmark score by it alike.</summary>
internal sealed class LabelledLog
{
    private readonly string[] _events;

    public LabelledLog(string path)
    {
        string[][] rows = [.. File.ReadLines(Path.ChangeExtension(path, "csv")).Skip(1).Select(Cells)];
        _events = [.. rows.Select(row => row[1])];
        Name = Path.GetFileNameWithoutExtension(path);
        Messages = [.. rows.Select((row, i) => new Passage(row[2], "Message") { Line = i + 1 })];
        Entries = [.. PassageReader.ReadFile(path)];
    }

    public string Name { get; }

    /// <summary>The messages as the labellers cut them out.</summary>
    public Passage[] Messages { get; }

    /// <summary>The entries as they are read from the raw log.</summary>
    public Passage[] Entries { get; }

    public static LabelledLog[] ReadAll(string folder) =>
        [.. Directory.GetFiles(folder, "*.log").Order(StringComparer.Ordinal).Select(path => new LabelledLog(path))];

    /// <summary>The share of lines whose group has exactly the lines of their true template.</summary>
    public double Accuracy(Passage[] passages)
    {
        Dictionary<string, int> sizes = _events.CountBy(id => id).ToDictionary();
        int exact = GrouperOf(passages)
            .GetGroups()
            .Select(group => group.Group.Select(EventOf).ToArray())
            .Where(ids => ids.Length == sizes[ids[0]] && ids.All(id => id == ids[0]))
            .Sum(ids => ids.Length);
        return (double)exact / _events.Length;
    }

    /// <summary>What -Reference calls new in the second half, given the first.</summary>
    public Novelty Compared() =>
        Score((before, after) => GrouperOf(after).GetGroups(GrouperOf(before)).Where(group => group.IsNew));

    /// <summary>The same when only the first half's results were kept.</summary>
    public Novelty ComparedWithResults() =>
        Score(
            (before, after) =>
            {
                var reference = new MessageGrouper();
                GrouperOf(before).GetGroups().ToList().ForEach(reference.Add);
                return GrouperOf(after).GetGroups(reference).Where(group => group.IsNew);
            }
        );

    /// <summary>What -NewOnly writes for the second half, given the first.</summary>
    public Novelty Followed() =>
        Score((before, after) => after.Select(new NewMessageFinder(GrouperOf(before)).Add).OfType<MessageGroup>());

    /// <summary>A group is rightly new only if the first half lacks the true template of each of its lines.</summary>
    private Novelty Score(Func<Passage[], Passage[], IEnumerable<MessageGroup>> findNew)
    {
        Passage[] before = Entries[..(Entries.Length / 2)];
        Passage[] after = Entries[(Entries.Length / 2)..];
        HashSet<string> lacking = [.. after.Select(EventOf).Except(before.Select(EventOf))];
        List<string[]> called = [.. findNew(before, after).Select(group => group.Group.Select(EventOf).ToArray())];
        int right = called.Count(ids => ids.All(lacking.Contains));
        int found = called.SelectMany(ids => ids).Intersect(lacking).Count();
        return new Novelty(called.Count, right, lacking.Count, found);
    }

    private string EventOf(Passage passage) => _events[passage.Line - 1];

    private static MessageGrouper GrouperOf(Passage[] passages)
    {
        var grouper = new MessageGrouper();
        Array.ForEach(passages, grouper.Add);
        return grouper;
    }

    private static string[] Cells(string row)
    {
        string[] cells = row.Split(',', 3);
        cells[2] = cells[2].StartsWith('"') ? cells[2][1..^1].Replace("\"\"", "\"") : cells[2];
        return cells;
    }

    /// <summary>Groups called new, and rightly so; true templates that are new, and found.</summary>
    public readonly record struct Novelty(int Called, int Right, int Lacking, int Found)
    {
        public double Precision => (double)Right / Called;

        public double Recall => (double)Found / Lacking;

        public static Novelty Sum(IEnumerable<Novelty> all) =>
            all.Aggregate(
                (a, b) => new(a.Called + b.Called, a.Right + b.Right, a.Lacking + b.Lacking, a.Found + b.Found)
            );
    }
}
