using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Draws each parsed sentence's arcs: across the page if they fit, and else down it.</summary>
internal static class DependencyView
{
    private const int MostSentences = 10;
    private const int MostWords = 100;

    /// <summary>A row this wide still shrinks to a page of 900 pixels.</summary>
    private const double WidestRow = 1_100;

    public static string Render(IReadOnlyList<Sentence> sentences) =>
        View("dependencies", FirstFew(sentences, MostSentences, Render, "sentences"));

    public static Picture Draw(Sentence sentence, int mostWords)
    {
        var arcs = new ArcLayout(sentence.Words.Take(mostWords));
        var row = new ArcRow(arcs);
        return row.Width <= WidestRow ? row.Draw(sentence.Text) : new ArcColumn(arcs).Draw(sentence.Text);
    }

    private static string Render(Sentence sentence) =>
        Svg.Drawing(Draw(sentence, MostWords)) + CutNote(MostWords, sentence.Words.Length, "words");
}
