using static PosTools.Rendering.Markup;
using static PosTools.Rendering.Tables;

namespace PosTools.Rendering;

/// <summary>Heat maps of an HMM's transitions and emissions.</summary>
internal static class HmmTableViews
{
    private const int MostRows = 18;
    private const int MostColumns = 14;
    private const int MostSharingTags = 10;
    private const int MostListedTags = 60;
    private const int WordsForEachTag = 6;
    private const int LongestListedWord = 24;
    private const double SmallestDecimal = 0.001;

    public static string Render(IReadOnlyList<Transition> transitions)
    {
        List<Entry> entries =
        [
            .. transitions.Select(static row => new Entry(row.From, row.To, row.Count, row.Probability)),
        ];
        List<string> nextTags = Commonest(entries, static entry => entry.Column);
        string map = Map("from ↓ to →", entries, nextTags, "next tags");
        return View("transitions", Heading("Transitions: P(next tag | tag), with counts"), map);
    }

    public static string Render(IReadOnlyList<Emission> emissions)
    {
        List<Entry> entries =
        [
            .. emissions.Select(static row => new Entry(row.Tag, row.Word, row.Count, row.Probability)),
        ];
        List<string> words = Commonest(entries, static entry => entry.Column);
        if (words.Count <= MostColumns)
        {
            return View("emissions", EmissionMap(entries, words));
        }

        List<string> tags = Commonest(entries, static entry => entry.Row);
        ILookup<string, Entry> byTag = entries
            .OrderByDescending(static entry => entry.Probability)
            .ToLookup(static entry => entry.Row);
        return View("emissions", SharedWordsMap(entries, words.Count, tags.Count), TopWords(tags, byTag));
    }

    private static string EmissionMap(List<Entry> entries, List<string> words) =>
        Heading("Emissions: P(word | tag), with counts") + Map("tag ↓ word →", entries, words, "words");

    /// <summary>
    /// Most words have one tag, so a grid of the commonest is nearly empty. This one has the tags that ambiguous words
    /// share most, and the words that are spread widest over them.
    /// </summary>
    private static string SharedWordsMap(List<Entry> entries, int wordCount, int tagCount)
    {
        HashSet<string> ambiguous = [.. MostSpread(entries, static entry => entry.Column, MostColumns)];
        List<Entry> ofAmbiguous = entries.FindAll(entry => ambiguous.Contains(entry.Column));
        List<string> tags = MostSpread(ofAmbiguous, static entry => entry.Row, MostSharingTags);
        List<Entry> ofTags = entries.FindAll(entry => tags.Contains(entry.Row));
        List<string> words = MostSpread(ofTags, static entry => entry.Column, MostColumns);
        string shown = Invariant($"{words.Count} of {wordCount:N0} words and {tags.Count} of {tagCount:N0} tags");
        string note = Note($"Showing {shown}, those that overlap most. An empty cell is a pair with no entry.");
        return EmissionMap(ofTags.FindAll(entry => words.Contains(entry.Column)), words) + note;
    }

    /// <summary>The rows or columns with the most entries, and of those the commonest.</summary>
    private static List<string> MostSpread(List<Entry> entries, Func<Entry, string> name, int count) =>
        [
            .. entries
                .GroupBy(name)
                .OrderByDescending(static group => group.Count())
                .ThenByDescending(static group => group.Sum(static entry => entry.Count ?? entry.Probability))
                .Select(static group => group.Key)
                .Take(count),
        ];

    private static string TopWords(List<string> tags, ILookup<string, Entry> byTag)
    {
        IEnumerable<string> rows = tags.Take(MostListedTags).Select(tag => TopWordsRow(tag, byTag[tag]));
        string table = Table(["Tag", "Words"], rows);
        return Heading("Top words for each tag") + table + CutNote(MostListedTags, tags.Count, "tags");
    }

    private static string TopWordsRow(string tag, IEnumerable<Entry> entries)
    {
        IEnumerable<string> words = entries.Take(WordsForEachTag).Select(WordWithProbability);
        return RowHeader(tag) + Cell(string.Join(" &ensp; ", words));
    }

    private static string WordWithProbability(Entry entry)
    {
        string probability = Element("small", "opacity:.8", Probability(entry.Probability));
        return $"{Label(entry.Column, LongestListedWord)}&nbsp;{probability}";
    }

    private static string Probability(double value)
    {
        bool fitsDecimals = value is >= SmallestDecimal or 0;
        return value.ToString(fitsDecimals ? "0.000" : "0e-0", CultureInfo.InvariantCulture);
    }

    /// <summary>Written tables have no counts, so they go by probability.</summary>
    private static List<string> Commonest(IEnumerable<Entry> entries, Func<Entry, string> name) =>
        [
            .. entries
                .GroupBy(name)
                .OrderByDescending(static group => group.Sum(static entry => entry.Count ?? entry.Probability))
                .Select(static group => group.Key),
        ];

    private static string Map(string corner, List<Entry> entries, List<string> allColumns, string columnsName)
    {
        List<string> columns = [.. allColumns.Take(MostColumns)];
        List<Entry> visible = entries.FindAll(entry => columns.Contains(entry.Column));
        List<string> allRows = Commonest(entries, static entry => entry.Row);
        List<string> rows = [.. allRows.Where(row => visible.Exists(entry => entry.Row == row)).Take(MostRows)];
        visible.RemoveAll(entry => !rows.Contains(entry.Row));

        double highest = Math.Max(double.Epsilon, visible.Max(static entry => entry.Probability));
        ILookup<(string, string), Entry> cells = visible.ToLookup(static entry => (entry.Row, entry.Column));
        HeatCell? CellAt(string row, string column) => cells[(row, column)].FirstOrDefault()?.ToCell(highest);
        HeatCell CellNear(double strength) => new(strength, Probability(strength * highest));

        return HeatMap.Render(corner, rows, columns, CellAt, Colours.Blue)
            + HeatMap.Key("Probability", CellNear, Colours.Blue)
            + CutNote(rows.Count, allRows.Count, "tags, the commonest")
            + CutNote(columns.Count, allColumns.Count, columnsName);
    }

    /// <summary>A transition or an emission.</summary>
    private sealed record Entry(string Row, string Column, int? Count, double Probability)
    {
        public HeatCell ToCell(double highest)
        {
            string? detail = Count is { } count ? Number(count) : null;
            return new HeatCell(Probability / highest, HmmTableViews.Probability(Probability), detail);
        }
    }
}
