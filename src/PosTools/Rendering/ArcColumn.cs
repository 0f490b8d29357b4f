namespace PosTools.Rendering;

/// <summary>Draws a long parsed sentence down the page, a word a line, with its arcs to the left.</summary>
internal sealed class ArcColumn
{
    // Across the page, in pixels. The wall is the line that the arcs stand against.
    private const double Margin = 6;
    private const double WidestArcs = 420;
    private const double WidestLevel = 16;
    private const double CornerRadius = 4;
    private const double Gap = 8;
    private const double WidestRelation = 130;

    // Down the page, from the middle of a word's line.
    private const double LineHeight = 21;
    private const double BoxHeight = 19;
    private const double Baseline = 4.5;
    private const double ArcInset = 6;

    private const string TagFont = "font-weight=\"bold\"";
    private const string RelationFont = "opacity=\".85\"";

    private readonly ArcLayout arcs;
    private readonly double levelWidth;
    private readonly double wall;
    private readonly double boxWidth;
    private readonly double tagLeft;
    private readonly double relationLeft;

    public ArcColumn(ArcLayout arcs)
    {
        this.arcs = arcs;

        // The root's line reaches one level past the longest arc.
        int levelCount = arcs.Levels.Max() + 1;
        levelWidth = Math.Min(WidestLevel, WidestArcs / levelCount);
        wall = Margin + (levelCount * levelWidth);
        boxWidth = arcs.Tokens.Max(static token => Svg.WidthOf(Svg.FitWord(token.Text), Svg.WordSize)) + Gap;
        tagLeft = wall + boxWidth + Gap;
        relationLeft = tagLeft + arcs.Tokens.Max(static token => Svg.WidthOf(Svg.FitTag(token.Tag))) + Gap;
    }

    public Picture Draw(string description)
    {
        IEnumerable<int> words = Enumerable.Range(0, arcs.Tokens.Length);
        string body = string.Concat(words.Select(word => WordLine(word) + ArrowTo(word)));
        double width = relationLeft + words.Max(word => Svg.WidthOf(RelationOf(word))) + Margin;
        double height = (2 * Margin) + (arcs.Tokens.Length * LineHeight);
        return new Picture(width, height, description, body);
    }

    private static double YOf(int word) => Margin + (word * LineHeight) + (LineHeight / 2);

    /// <summary>The relation, and the head's word, which may be far up or down the page.</summary>
    private string RelationOf(int word)
    {
        string relation = Svg.Fit(arcs.Tokens[word].Relation ?? string.Empty, WidestRelation);
        return arcs.HasArc(word)
            ? $"{relation} of {Svg.Fit(arcs.Tokens[arcs.HeadOf(word)].Text, WidestRelation)}"
            : relation;
    }

    private string WordLine(int word)
    {
        Token token = arcs.Tokens[word];
        double baseline = YOf(word) + Baseline;
        string fill = $"fill=\"{WordClass.BackgroundOf(token)}\"";
        string box = Svg.RoundedBox(wall, YOf(word) - (BoxHeight / 2), boxWidth, BoxHeight, fill);
        string text = Svg.Text(wall + (Gap / 2), baseline, Svg.FitWord(token.Text), Svg.WordFont, "start");
        string tag = Svg.Text(tagLeft, baseline, Svg.FitTag(token.Tag), TagFont, "start");
        string relation = Svg.Text(relationLeft, baseline, RelationOf(word), RelationFont, "start");
        return $"<g>{box}{text}{tag}{relation}</g>";
    }

    private string ArrowTo(int word)
    {
        double to = YOf(word);
        if (arcs.HeadOf(word) < 0)
        {
            return Svg.Path($"M{Margin} {to}H{wall:0.#}", Svg.Line) + ArrowHead(to);
        }

        return arcs.HasArc(word) ? Arc(word) + ArrowHead(to) : string.Empty;
    }

    /// <summary>Out, along and back. It leaves beside the head's middle, where the head's own arrow lands.</summary>
    private string Arc(int word)
    {
        int direction = Math.Sign(word - arcs.HeadOf(word));
        double from = YOf(arcs.HeadOf(word)) + (direction * ArcInset);
        double left = wall - (arcs.Levels[word] * levelWidth);
        double turn = direction * CornerRadius;
        string outward = Invariant($"M{wall:0.#} {from}H{left + CornerRadius:0.#}");
        string along = Invariant($"q{-CornerRadius} 0 {-CornerRadius} {turn}V{YOf(word) - turn}");
        string back = Invariant($"q0 {turn} {CornerRadius} {turn}H{wall:0.#}");
        return Svg.Path($"{outward}{along}{back}", Svg.Line);
    }

    /// <summary>A triangle, 6 pixels long and high, that points at the wall.</summary>
    private string ArrowHead(double y) => Svg.Path($"M{wall - 6:0.#} {y - 3}v6l6 -3z", string.Empty);
}
