using PosTools.Ground.Storage;
using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>
/// Shows a trellis with its best path. A long sentence wraps into bands, each repeating the last word of the one
/// before.
/// </summary>
internal static class TrellisView
{
    private const int MostWords = 60;
    private const int BandWords = 6;

    public static string Render(Trellis trellis)
    {
        int shown = Math.Min(MostWords, trellis.Words.Count);
        return View(
            "trellis",
            BestPath(trellis, shown),
            Bands(TrellisColumn.Choose(trellis, shown)),
            HowToRead(trellis),
            CutNote(shown, trellis.Words.Count, "words"),
            Script()
        );
    }

    private static string BestPath(Trellis trellis, int shown)
    {
        string unit = trellis.IsCost ? "cost" : "log score";
        IEnumerable<string> words = trellis.Words.Zip(trellis.BestPath, TaggedWord).Take(shown);
        return Paragraph($"Best path, {unit} {TrellisText.Score(trellis.Score)}: {string.Join(" ", words)}");
    }

    private static string TaggedWord(string word, string tag) => $"{Label(word)}/{Bold(Label(tag))}";

    private static string Bands(TrellisColumn[] columns)
    {
        // No band starts on the last word, unless it is the only one.
        int end = Math.Max(1, columns.Length - 1);
        var bands = new StringBuilder();
        for (int first = 0; first < end; first += BandWords - 1)
        {
            var band = new TrellisBand(columns.Skip(first).Take(BandWords));
            bands.Append(band.Draw(first));
        }

        return bands.ToString();
    }

    private static string HowToRead(Trellis trellis)
    {
        string best = trellis.IsCost ? "lowest" : "highest";
        return Note(
            "Each cell adds up the cell that its arrow points to, the transition and the emission; "
                + $"the {best} sum is kept. The best path is drawn thick."
        );
    }

    private static string Script() => $"<script>{Embedded.Text("trellis.js")}</script>";
}
