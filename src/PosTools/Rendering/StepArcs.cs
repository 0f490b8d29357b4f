namespace PosTools.Rendering;

/// <summary>Draws the arcs of a parse over its words, each marked with the row of the step that makes it.</summary>
internal sealed class StepArcs
{
    private const double NarrowestColumn = 64;
    private const double WordGap = 16;
    private const double LevelHeight = 22;
    private const double WordHeight = 22;
    private const double TextMargin = 4;
    private const double ArrowSize = 3;

    /// <summary>An arc leaves its head this far off centre, to stay clear of the arrow that comes in.</summary>
    private const double HeadShift = 7;

    private readonly string[] words;
    private readonly double[] centres;
    private readonly double width;

    public StepArcs(string[] words)
    {
        this.words = Array.ConvertAll(words, Svg.FitWord);
        centres = new double[words.Length + 1];
        for (int word = 1; word <= words.Length; word++)
        {
            double column = Math.Max(NarrowestColumn, Svg.WidthOf(this.words[word - 1], Svg.WordSize) + WordGap);
            centres[word] = width + (column / 2);
            width += column;
        }
    }

    public string Draw(List<ParseStep> steps)
    {
        List<ParseArc> arcs = [.. steps.Select(static step => step.Arc).OfType<ParseArc>().Where(IsInView)];
        Dictionary<ParseArc, int> levels = LevelsOf(arcs);
        double floor = LevelHeight * (levels.Values.DefaultIfEmpty().Max() + 1);
        double baseline = floor + WordHeight - TextMargin;
        var body = new StringBuilder();
        for (int word = 1; word <= words.Length; word++)
        {
            body.Append(Svg.Text(centres[word], baseline, words[word - 1], Svg.WordFont));
        }

        for (int row = 0; row < steps.Count; row++)
        {
            if (steps[row].Arc is { } arc && levels.TryGetValue(arc, out int level))
            {
                body.Append(
                    Invariant($"<g data-row=\"{row}\">{DrawArc(arc, floor, floor - (level * LevelHeight))}</g>")
                );
            }
        }

        return Svg.Drawing(new Picture(width, floor + WordHeight, "The arcs so far", body.ToString()));
    }

    private static int Low(ParseArc arc) => Math.Min(arc.Head, arc.Dependent);

    private static int High(ParseArc arc) => Math.Max(arc.Head, arc.Dependent);

    /// <summary>An arc stands one level above those that it spans, and the root's above all.</summary>
    private static Dictionary<ParseArc, int> LevelsOf(List<ParseArc> arcs)
    {
        var levels = new Dictionary<ParseArc, int>();
        foreach (ParseArc arc in arcs.OrderBy(static arc => arc.Head == 0).ThenBy(static arc => High(arc) - Low(arc)))
        {
            bool IsUnder(ParseArc other) => arc.Head == 0 || (Low(arc) <= Low(other) && High(other) <= High(arc));
            levels[arc] = 1 + levels.Keys.Where(IsUnder).Select(other => levels[other]).DefaultIfEmpty().Max();
        }

        return levels;
    }

    private bool IsInView(ParseArc arc) => High(arc) <= words.Length;

    private string DrawArc(ParseArc arc, double floor, double top)
    {
        double end = centres[arc.Dependent];
        bool isFromRoot = arc.Head == 0;
        double start = isFromRoot ? end : centres[arc.Head] + (Math.Sign(arc.Dependent - arc.Head) * HeadShift);
        double foot = isFromRoot ? top : floor;
        string line = Svg.Path($"M{start:0.#} {foot}V{top}H{end:0.#}V{floor}", Svg.Line);
        string arrow = Svg.Path($"M{end:0.#} {floor}l{-ArrowSize} {-2 * ArrowSize}h{2 * ArrowSize}z", string.Empty);
        string label = Svg.Text((start + end) / 2, top - TextMargin, Svg.FitTag(arc.Relation));
        return line + arrow + label;
    }
}
