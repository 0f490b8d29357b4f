using PosTools.Words.Spelling;
using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Draws arcs over a parsed sentence, each from a head to its dependent. Longer arcs go higher.</summary>
internal static class DependencyView
{
    private const int MostSentences = 10;
    private const int MostWords = 100;
    private const double LevelHeight = 24;
    private const double LabelSize = 10;

    public static string Render(IReadOnlyList<Sentence> sentences) =>
        View(
            "dependencies",
            string.Concat(sentences.Take(MostSentences).Select(Draw))
                + CutNote(MostSentences, sentences.Count, "sentences")
        );

    private static string Draw(Sentence sentence)
    {
        Token[] tokens = [.. sentence.Words.Take(MostWords)];
        string[] texts = Array.ConvertAll(tokens, static token => Svg.Fit(token.Text, 200, 14));
        string[] labels = Array.ConvertAll(tokens, static token =>
            Svg.Fit(token.Relation ?? string.Empty, 110, LabelSize)
        );
        List<(int Head, int Word)> arcs =
        [
            .. tokens
                .Select(static (token, word) => (Head: token.Head.GetValueOrDefault() - 1, Word: word))
                .Where(arc => arc.Head >= 0 && arc.Head < tokens.Length)
                .OrderBy(static arc => Math.Abs(arc.Head - arc.Word)),
        ];
        double[] widths =
        [
            .. tokens.Select(
                (token, i) => Math.Max(Svg.WidthOf(texts[i], 14), Svg.WidthOf(Svg.Fit(token.Tag, 80))) + 12
            ),
        ];

        // A word stands far enough from its neighbour for the label of an arc between them.
        double[] centres = new double[tokens.Length];
        for (int i = 0; i < tokens.Length; i++)
        {
            double label = arcs.Where(arc => Math.Max(arc.Head, arc.Word) == i && Math.Abs(arc.Head - arc.Word) == 1)
                .Select(arc => Svg.WidthOf(labels[arc.Word], LabelSize) + 26)
                .DefaultIfEmpty(44)
                .Max();
            centres[i] =
                i == 0
                    ? Math.Max(20, widths[0] / 2)
                    : centres[i - 1] + Math.Max(label, ((widths[i - 1] + widths[i]) / 2) + 6);
        }

        // Each arc clears every shorter one that shares a gap with it.
        int[] gapLevels = new int[tokens.Length];
        int[] levels = new int[tokens.Length];
        foreach ((int head, int word) in arcs)
        {
            int[] gaps = [.. Enumerable.Range(Math.Min(head, word), Math.Abs(head - word))];
            levels[word] = 1 + gaps.Max(gap => gapLevels[gap]);
            Array.ForEach(gaps, gap => gapLevels[gap] = levels[word]);
        }

        double floor = ((levels.Max() + 1) * LevelHeight) + 12;
        var body = new StringBuilder();
        for (int i = 0; i < tokens.Length; i++)
        {
            (double x, int head) = (centres[i], tokens[i].Head.GetValueOrDefault() - 1);
            string fill = SentenceView.ColourOf(tokens[i]) is { } colour ? Tint(colour, 0.26) : "none";
            body.Append(
                Invariant(
                    $"<g>{Svg.Title($"{WordForm.Prefix(tokens[i].Text, 100)}: {tokens[i].Tag}, {tokens[i].Relation}")}<rect x=\"{x - (widths[i] / 2):0.#}\" y=\"{floor + 3}\" width=\"{widths[i]:0.#}\" height=\"38\" rx=\"5\" fill=\"{fill}\"/>"
                )
            );
            body.Append(Svg.Text(x, floor + 20, texts[i], "font-size=\"14\""))
                .Append(Svg.Text(x, floor + 35, Svg.Fit(tokens[i].Tag, 80), "font-size=\"11\" font-weight=\"bold\""))
                .Append("</g>");
            body.Append(
                head >= tokens.Length ? string.Empty
                : head < 0 ? Arrow(x, x, 16, floor, labels[i])
                : Arrow(centres[head] + (head < i ? 7 : -7), x, floor - (levels[i] * LevelHeight), floor, labels[i])
            );
        }

        return Svg.Drawing(
                centres[tokens.Length - 1] + Math.Max(20, widths[tokens.Length - 1] / 2) + 2,
                floor + 44,
                sentence.Text,
                body.ToString()
            ) + CutNote(MostWords, sentence.Words.Length, "words");
    }

    private static string Arrow(double from, double to, double top, double floor, string label)
    {
        double turn = Math.Sign(to - from) * 6;
        return (
                from == to
                    ? Svg.Path($"M{to:0.#} {top}V{floor}", Svg.Line)
                    : Svg.Path(
                        $"M{from:0.#} {floor}V{top + 6}q0 -6 {turn} -6H{to - turn:0.#}q{turn} 0 {turn} 6V{floor}",
                        Svg.Line
                    )
            )
            + Svg.Path($"M{to - 3.5:0.#} {floor - 6}h7l-3.5 7z", string.Empty)
            + Svg.Text((from + to) / 2, top - 4, label, Invariant($"font-size=\"{LabelSize}\""));
    }
}
