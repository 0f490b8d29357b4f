using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Heat maps of an HMM's transitions and emissions.</summary>
internal static class HmmTableViews
{
    private const int MostRows = 18;
    private const int MostColumns = 14;
    private const int MostListedTags = 60;
    private const int WordsForEachTag = 6;

    public static string Render(IReadOnlyList<Transition> transitions)
    {
        List<Entry> entries =
        [
            .. transitions.Select(static row => new Entry(row.From, row.To, row.Count, row.Probability)),
        ];
        return View(
            "transitions",
            Heading("Transitions: P(next tag | tag), with counts")
                + Map("from ↓ to →", entries, Commonest(entries, static entry => entry.Column), "next tags")
        );
    }

    public static string Render(IReadOnlyList<Emission> emissions)
    {
        List<Entry> entries =
        [
            .. emissions.Select(static row => new Entry(row.Tag, row.Word, row.Count, row.Probability)),
        ];
        List<string> tags = Commonest(entries, static entry => entry.Row);
        List<string> words = Commonest(entries, static entry => entry.Column);
        ILookup<string, Entry> byTag = entries
            .OrderByDescending(static entry => entry.Probability)
            .ToLookup(static entry => entry.Row);
        string TopWords(string tag) =>
            Cell($"<b>{Label(tag)}</b>", style: "white-space:nowrap")
            + Cell(
                string.Join(
                    " &ensp; ",
                    byTag[tag]
                        .Take(WordsForEachTag)
                        .Select(static entry =>
                            $"{Label(entry.Column, 24)}&nbsp;<small style=\"opacity:.8\">{Probability(entry.Probability)}</small>"
                        )
                )
            );

        // When the words do not all fit, each common tag's likeliest word says more than the commonest words overall.
        List<string> chosen =
            words.Count <= MostColumns
                ? words
                : [.. tags.Take(MostColumns).Select(tag => byTag[tag].First().Column).Union(words)];
        return View(
            "emissions",
            Heading("Emissions: P(word | tag), with counts")
                + Map("tag ↓ word →", entries, chosen, "words")
                + (
                    words.Count <= MostColumns
                        ? string.Empty
                        : Heading("Top words for each tag")
                            + Table(["Tag", "Words"], tags.Take(MostListedTags).Select(TopWords))
                            + CutNote(MostListedTags, tags.Count, "tags")
                )
        );
    }

    private static string Probability(double value) =>
        value.ToString(value >= 0.001 || value == 0 ? "0.000" : "0e-0", CultureInfo.InvariantCulture);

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
        double highest = Math.Max(double.Epsilon, visible.Max(static entry => entry.Probability));
        ILookup<(string, string), Entry> cells = visible.ToLookup(static entry => (entry.Row, entry.Column));
        return HeatMap(corner, rows, columns, (row, column) =>
                cells[(row, column)].FirstOrDefault() is { } entry
                    ? (
                        entry.Probability / highest,
                        Probability(entry.Probability),
                        entry.Count is { } count ? Number(count) : string.Empty
                    )
                    : null
            )
            + CutNote(rows.Count, allRows.Count, "tags, the commonest")
            + CutNote(columns.Count, allColumns.Count, columnsName);
    }

    private sealed record Entry(string Row, string Column, int? Count, double Probability);
}
