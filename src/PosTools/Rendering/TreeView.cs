using static PosTools.Rendering.Markup;

namespace PosTools.Rendering;

/// <summary>Draws a phrase tree from the top down, with all the words on one line, the floor.</summary>
internal static class TreeView
{
    private const int MostNodes = 300;

    // In pixels.
    private const double SideMargin = 4;
    private const double NarrowestLeaf = 34;
    private const double LeafGap = 10;
    private const double Top = 14;
    private const double LevelHeight = 36;
    private const double BottomMargin = 8;

    private const string PhraseFont = "font-weight=\"bold\" font-size=\"13\"";
    private const string TagFont = "opacity=\".85\"";
    private const string DottedLine = Svg.Line + " stroke-dasharray=\"2 3\"";

    public static string Render(PhraseTree tree) =>
        View("tree", Svg.Drawing(Draw(tree, MostNodes)), CutNote(MostNodes, tree.Walk().Count(), "nodes"));

    public static Picture Draw(PhraseTree tree, int mostNodes)
    {
        List<(PhraseTree Node, int Depth)> nodes = [.. tree.Walk().Take(mostNodes)];
        double floor = YOf(nodes.Max(static step => step.Depth) + 1);

        // The leaves stand in a row. In a tree that is cut short, the last node shown counts as one.
        PhraseTree last = nodes[nodes.Count - 1].Node;
        var centres = new Dictionary<PhraseTree, double>();
        double right = SideMargin;
        foreach ((PhraseTree node, _) in nodes)
        {
            if (node.Children.Count == 0 || node == last)
            {
                double slot = SlotWidth(node);
                centres[node] = right + (slot / 2);
                right += slot;
            }
        }

        // Going backwards meets each phrase after its parts, so it can be centred over them.
        var body = new StringBuilder();
        foreach ((PhraseTree node, int depth) in Enumerable.Reverse(nodes))
        {
            double[] below = [.. node.Children.Where(centres.ContainsKey).Select(child => centres[child])];
            if (below.Length > 0)
            {
                centres[node] = (below[0] + below[below.Length - 1]) / 2;
            }

            double x = centres[node];
            double y = YOf(depth);
            body.Append(node.Token is null ? PhraseNode(node, x, y, below) : WordNode(node, node.Token, x, y, floor));
        }

        return new Picture(right + SideMargin, floor + BottomMargin, tree.Text, body.ToString());
    }

    private static double YOf(int depth) => Top + (depth * LevelHeight);

    private static double SlotWidth(PhraseTree leaf)
    {
        double width = Svg.WidthOfTagged(leaf.Token?.Text ?? string.Empty, leaf.Label);
        return Math.Max(NarrowestLeaf, width) + LeafGap;
    }

    private static string PhraseNode(PhraseTree node, double x, double y, double[] below)
    {
        string label = Svg.Text(x, y, Svg.FitTag(node.Label), PhraseFont);
        return label + string.Concat(below.Select(partX => Branch(x, y, partX)));
    }

    private static string WordNode(PhraseTree node, Token token, double x, double y, double floor)
    {
        string tag = Svg.Text(x, y, Svg.FitTag(node.Label), TagFont);
        string word = Svg.Text(x, floor, Svg.FitWord(token.Text), Svg.WordFont);
        return tag + Leader(x, y, floor) + word;
    }

    /// <summary>Right angles keep a wide phrase's lines off the labels of its parts.</summary>
    private static string Branch(double x, double y, double partX) =>
        Svg.Path($"M{x:0.#} {y + 4}v9H{partX:0.#}v10", Svg.Line);

    /// <summary>Dots from just under a tag to just over its word.</summary>
    private static string Leader(double x, double y, double floor) =>
        Svg.Path($"M{x:0.#} {y + 5}V{floor - 15}", DottedLine);
}
