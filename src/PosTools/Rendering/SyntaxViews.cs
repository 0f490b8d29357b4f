using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Phrase trees, phrases in their text, and triples.</summary>
internal static class SyntaxViews
{
    private const int MostNodes = 300;
    private const int MostSentences = 50;
    private const int MostWords = 200;
    private const double LevelHeight = 36;

    public static string Render(PhraseTree tree)
    {
        List<(PhraseTree Node, int Depth)> nodes = [.. tree.Walk().Take(MostNodes)];
        double floor = ((nodes.Max(static step => step.Depth) + 1) * LevelHeight) + 14;
        var centres = new Dictionary<PhraseTree, double>();
        double width = 4;
        foreach (
            PhraseTree leaf in nodes
                .Select(static step => step.Node)
                .Where(node => node.Children.Count == 0 || node == nodes[nodes.Count - 1].Node)
        )
        {
            double slot =
                Math.Max(
                    34,
                    Math.Max(
                        Svg.WidthOf(Svg.Fit(leaf.Token?.Text ?? string.Empty, 200, 14), 14),
                        Svg.WidthOf(Svg.Fit(leaf.Label, 80))
                    )
                ) + 10;
            (centres[leaf], width) = (width + (slot / 2), width + slot);
        }

        var body = new StringBuilder();
        foreach ((PhraseTree node, int depth) in Enumerable.Reverse(nodes))
        {
            double[] below = [.. node.Children.Where(centres.ContainsKey).Select(child => centres[child])];
            double x = centres[node] = below.Length > 0 ? (below[0] + below[below.Length - 1]) / 2 : centres[node];
            double y = 14 + (depth * LevelHeight);
            body.Append(
                Svg.Text(
                    x,
                    y,
                    Svg.Fit(node.Label, 80),
                    node.Token is null ? "font-weight=\"bold\" font-size=\"13\"" : "opacity=\".85\""
                )
            );

            // Right angles keep a wide phrase's lines off the labels of its parts.
            body.Append(
                string.Concat(below.Select(childX => Svg.Path($"M{x:0.#} {y + 4}v9H{childX:0.#}v10", Svg.Line)))
            );
            body.Append(
                node.Token is null
                    ? string.Empty
                    : Svg.Path($"M{x:0.#} {y + 5}V{floor - 15}", Svg.Line + " stroke-dasharray=\"2 3\"")
                        + Svg.Text(x, floor, Svg.Fit(node.Token.Text, 200, 14), "font-size=\"14\"")
            );
        }

        return View(
            "tree",
            Svg.Drawing(width + 4, floor + 8, tree.Text, body.ToString())
                + CutNote(MostNodes, tree.Walk().Count(), "nodes")
        );
    }

    public static string Render(IReadOnlyList<Phrase> phrases)
    {
        List<IGrouping<Sentence, Phrase>> sentences = [.. phrases.GroupBy(static phrase => phrase.Owner)];
        return View(
            "phrases",
            string.Concat(
                sentences
                    .Take(MostSentences)
                    .Select(static sentence =>
                        string.Concat(
                            sentence.GroupBy(static phrase => phrase.Type).Select(kind => Highlight(sentence.Key, kind))
                        )
                    )
            ) + CutNote(MostSentences, sentences.Count, "sentences")
        );
    }

    public static string Render(IReadOnlyList<Triple> triples) =>
        TextTable(["Subject", "Verb", "Object", "Passive", "Negated"], triples, static triple =>
            [
                triple.Subject?.Text ?? "–",
                triple.Verb.Text,
                triple.Object?.Text ?? "–",
                triple.IsPassive ? "passive" : string.Empty,
                triple.IsNegated ? "negated" : string.Empty,
            ]
        );

    private static string Highlight(Sentence sentence, IGrouping<string, Phrase> phrases)
    {
        string colour = phrases.Key switch
        {
            "Noun" => Blue,
            "Verb" => Orange,
            _ => "39,174,96",
        };
        ILookup<Token, Phrase> starts = phrases.ToLookup(static phrase => phrase.Words[0]);
        var text = new StringBuilder();
        for (int i = 0; i < Math.Min(MostWords, sentence.Words.Length); i++)
        {
            Phrase? phrase = starts[sentence.Words[i]].FirstOrDefault();
            i += phrase is null ? 0 : Math.Min(phrase.Words.Length, sentence.Words.Length - i) - 1;
            text.Append(
                phrase is null
                    ? Label(sentence.Words[i].Text, 80)
                    : $"<mark style=\"color:inherit;padding:2px 4px;border-radius:4px;border:{Rule};background:{Tint(colour, 0.26)}\">{Label(phrase.Text, 300)} <small style=\"font-size:10px;opacity:.8\">{Label(phrase.Type)}</small></mark>"
            );
            text.Append(sentence.Words[i].SpaceAfter ? " " : string.Empty);
        }

        return $"<p style=\"margin:2px 0;line-height:2.1\">{text}</p>"
            + CutNote(MostWords, sentence.Words.Length, "words");
    }
}
