using PosTools.Ground.Storage;
using PosTools.Words.Spelling;
using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Draws a trellis with words across and tags down. A long sentence wraps into bands, each repeating the last word of the one before.</summary>
internal sealed class TrellisView
{
    private const int MostWords = 60;
    private const int BandWords = 6;
    private const int FewTags = 6;
    private const int LikeliestTags = 3;
    private const double CellWidth = 124,
        CellHeight = 36,
        ColumnStep = 160,
        RowStep = 43,
        Top = 26,
        Left = 64;

    private readonly Trellis trellis;
    private readonly List<TrellisCell>[] columns;

    private TrellisView(Trellis trellis)
    {
        this.trellis = trellis;
        ILookup<int, TrellisCell> byWord = trellis.Cells.ToLookup(static cell => cell.Index - 1);
        columns = new List<TrellisCell>[Math.Min(MostWords, trellis.Words.Count)];

        // From the end backwards, so that every backpointer that is drawn has its cell.
        for (int i = columns.Length - 1; i >= 0; i--)
        {
            List<TrellisCell> next = i + 1 < columns.Length ? columns[i + 1] : [];
            columns[i] =
            [
                .. byWord[i]
                    .OrderByDescending(static cell => cell.Posterior)
                    .Where(
                        (cell, rank) =>
                            trellis.TagCount <= FewTags
                            || rank < LikeliestTags
                            || cell.IsOnBestPath
                            || next.Exists(later => later.Backpointer == cell.Tag)
                    ),
            ];
        }
    }

    public static string Render(Trellis trellis)
    {
        var view = new TrellisView(trellis);
        int length = view.columns.Length;
        string path = string.Join(
            " ",
            trellis.BestPath.Take(length).Select((tag, i) => $"{Label(trellis.Words[i])}/<b>{Label(tag)}</b>")
        );
        string score = $"{(trellis.IsCost ? "cost" : "log score")} {Score(trellis.Score)}";
        IEnumerable<int> bandStarts = Enumerable
            .Range(0, Math.Max(1, length - 1))
            .Where(static word => word % (BandWords - 1) == 0);
        return View(
            "trellis",
            $"<p style=\"margin:4px 0\">Best path, {score}: {path}</p>"
                + string.Concat(bandStarts.Select(view.Band))
                + Note(
                    $"Each cell adds up the cell that its arrow points to, the transition and the emission; the {(trellis.IsCost ? "lowest" : "highest")} sum is kept. The best path is drawn thick."
                )
                + CutNote(length, trellis.Words.Count, "words")
                + $"<script>{Embedded.Text("trellis.js")}</script>"
        );
    }

    private static string Score(double value) =>
        (Math.Abs(value) < 0.05 ? 0 : value)
            .ToString(Math.Abs(value) < 100 ? "0.#" : "0", CultureInfo.InvariantCulture)
            .Replace('-', '−');

    private static double[] Terms(TrellisCell cell) =>
        cell.Backpointer is null
            ? [cell.Transition, cell.Emission]
            : [cell.Score - cell.Transition - cell.Emission, cell.Transition, cell.Emission];

    private static string Sum(TrellisCell cell) =>
        string.Concat(
            Terms(cell)
                .Select(static (term, i) => Score(term) is var text && i > 0 && text[0] != '−' ? "+" + text : text)
        );

    private static string Story(TrellisCell cell) =>
        $"{WordForm.Prefix(cell.Word, 40)}/{cell.Tag}: "
        + (cell.Backpointer is null ? "start " : $"{cell.Backpointer} {Score(Terms(cell)[0])} + transition ")
        + $"{Score(cell.Transition)} + emission {Score(cell.Emission)} = {Score(cell.Score)}. Posterior {Percent(cell.Posterior)}.";

    private string Band(int first)
    {
        int end = Math.Min(columns.Length, first + BandWords);
        List<string> tags =
        [
            .. columns
                .Take(end)
                .Skip(first)
                .SelectMany(static column => column)
                .Select(static cell => cell.Tag)
                .Distinct(),
        ];
        double YOf(string? tag) => Top + (RowStep * tags.IndexOf(tag ?? string.Empty));
        double bottom = Top + (RowStep * tags.Count);
        var body = new StringBuilder();
        tags.ForEach(tag =>
            body.Append(Svg.Text(Left - 8, YOf(tag) + 22, Svg.Fit(tag, Left - 10), "opacity=\".75\"", "end"))
        );
        for (int word = first; word < end; word++)
        {
            double x = Left + (ColumnStep * (word - first));
            int hidden = trellis.TagCount - columns[word].Count;
            body.Append(
                Svg.Text(
                    x + (CellWidth / 2),
                    15,
                    Svg.Fit(trellis.Words[word], ColumnStep - 20, 14),
                    "font-size=\"14\" font-weight=\"bold\""
                )
            );
            body.Append(
                hidden > 0 && trellis.TagCount > FewTags
                    ? Svg.Text(
                        x + (CellWidth / 2),
                        bottom + 8,
                        Invariant($"{hidden} tags hidden"),
                        "font-size=\"10\" opacity=\".75\""
                    )
                    : string.Empty
            );
            foreach (TrellisCell cell in columns[word].OrderBy(static cell => cell.IsOnBestPath))
            {
                body.Append(DrawCell(cell, x, YOf(cell.Tag), word > first ? YOf(cell.Backpointer) : null));
            }
        }

        return Svg.Drawing(
            Left + (ColumnStep * (end - first - 1)) + CellWidth + 14,
            bottom + 14,
            Invariant($"Trellis for words {first + 1} to {end}"),
            body.ToString()
        );
    }

    private static string DrawCell(TrellisCell cell, double x, double y, double? backY)
    {
        string Shapes(string stroke, string fill)
        {
            string box = Invariant(
                $"<rect x=\"{x}\" y=\"{y}\" width=\"{CellWidth}\" height=\"{CellHeight}\" rx=\"5\" fill=\"{fill}\" {stroke}/>"
            );
            (double middle, double tipX, double tipY) = (
                y + (CellHeight / 2),
                x - ColumnStep + CellWidth + 1,
                backY.GetValueOrDefault() + (CellHeight / 2)
            );
            return backY is null
                ? box
                : box
                    + Svg.Path(
                        $"M{x} {middle}C{x - 16} {middle} {tipX + 22} {tipY} {tipX + 1} {tipY}M{tipX + 6} {tipY - 4}l-5 4 5 4",
                        "fill=\"none\" " + stroke
                    );
        }

        return Invariant($"<g data-word=\"{cell.Index}\" tabindex=\"0\">")
            + Svg.Title(Story(cell))
            + Shapes("stroke=\"currentColor\" stroke-opacity=\".45\"", Tint(Grey, 0.08))
            + (
                cell.IsOnBestPath
                    ? Invariant($"<g data-best=\"{cell.Index}\">")
                        + Shapes($"stroke=\"{Tint(Orange, 1)}\" stroke-width=\"3\"", Tint(Orange, 0.2))
                        + "</g>"
                    : string.Empty
            )
            + Svg.Text(x + 7, y + 15, Svg.Fit(cell.Tag, 56), "font-weight=\"bold\"", "start")
            + Svg.Text(x + CellWidth - 7, y + 15, Svg.Fit(Score(cell.Score), 54), "font-weight=\"bold\"", "end")
            + Svg.Text(
                x + CellWidth - 7,
                y + 29,
                Svg.Fit(Sum(cell), CellWidth - 10, 10),
                "font-size=\"10\" opacity=\".85\"",
                "end"
            )
            + "</g>";
    }
}
