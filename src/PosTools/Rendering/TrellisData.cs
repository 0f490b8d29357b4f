using PosTools.Inspection;

namespace PosTools.Rendering;

/// <summary>A trellis as the JSON that its script reads. <c>trellis-decoder.js</c> gives runs of this shape.</summary>
internal static class TrellisData
{
    /// <summary>An unseen word can have a way in from every tag. Those past this many are only counted.</summary>
    private const int MostWays = 12;

    public static string Write(Trellis trellis, TrellisColumn[] columns)
    {
        string run = Json.Object(
            ("cells", Json.List(columns, static column => Json.List(column.Cells, Cell))),
            ("path", Path(new TrellisPath(trellis.BestPath, trellis.Score), columns.Length)),
            ("rival", Path(trellis.Rival, columns.Length))
        );
        TrellisTables? editable = TrellisColumn.IsEditable(trellis) ? trellis.Tables : null;
        return Json.Object(
            ("isCost", Json.Flag(trellis.IsCost)),
            ("isGreedy", Json.Flag(trellis.IsGreedy)),
            ("isCut", Json.Flag(columns.Length < trellis.Words.Count)),
            ("words", Json.List(columns, static column => Json.Text(column.Word))),
            ("boxes", Json.List(columns, static column => Json.List(column.Tags, Json.Text))),
            ("run", run),
            ("tables", editable is null ? Json.Null : Tables(editable, trellis.IsCost))
        );
    }

    private static string Cell(TrellisCell? cell)
    {
        if (cell is null)
        {
            return Json.Null;
        }

        string ways = Json.List(cell.Candidates.Take(MostWays), Way);
        return Json.Object(("ways", ways), ("wayCount", Json.Number(cell.Candidates.Count)));
    }

    private static string Way(TrellisCandidate way) =>
        Json.Object(
            ("from", Json.Text(way.From)),
            ("previous", Json.Number(way.Previous)),
            ("emission", Json.Number(way.Emission)),
            ("score", Json.Number(way.Score))
        );

    private static string Path(TrellisPath? path, int wordCount) =>
        path is null
            ? Json.Null
            : Json.Object(
                ("tags", Json.List(path.Tags.Take(wordCount), Json.Text)),
                ("score", Json.Number(path.Score))
            );

    private static string Tables(TrellisTables tables, bool isCost)
    {
        string Row(double[] logs) => Json.List(logs, log => Json.Number(isCost ? 0 - log : log));

        return Json.Object(
            ("tags", Json.List(tables.Tags, Json.Text)),
            ("transitions", Json.List(tables.Transitions, Row)),
            ("emissions", Json.List(tables.Emissions, Row))
        );
    }
}
