using PosTools.Text.Spelling;

namespace PosTools.Rendering;

/// <summary>Draws arcs over a parsed sentence, each from a head to its dependent. Longer arcs go higher.</summary>
internal sealed class ArcRow
{
    private const int LongestHoverWord = 100;

    // Across the page, in pixels.
    private const double BoxPadding = 12;
    private const double BoxGap = 6;
    private const double SmallestMargin = 20;
    private const double RightPadding = 2;
    private const double SmallestStep = 44;
    private const double WidestLabel = 110;
    private const double LabelPadding = 26;
    private const double ArcInset = 7;
    private const double CornerRadius = 6;

    // Down the page. The floor is the line that the arcs stand on, and the words hang below it.
    private const double TopPadding = 12;
    private const double RootTop = 16;
    private const double LevelHeight = 24;
    private const double LabelAboveArc = 4;
    private const double BoxBelowFloor = 3;
    private const double WordBelowFloor = 20;
    private const double TagBelowFloor = 35;
    private const double BottomBelowFloor = 44;
    private const double BoxHeight = 38;

    private const double LabelSize = 10;
    private const string LabelFont = "font-size=\"10\"";
    private const string TagFont = "font-size=\"11\" font-weight=\"bold\"";

    private readonly ArcLayout arcs;
    private readonly Token[] tokens;
    private readonly double[] widths;
    private readonly double[] centres;
    private readonly double floor;

    public ArcRow(ArcLayout arcs)
    {
        this.arcs = arcs;
        tokens = arcs.Tokens;
        widths = Array.ConvertAll(tokens, static token => Svg.WidthOfTagged(token.Text, token.Tag) + BoxPadding);
        centres = PlaceWords();
        floor = ((arcs.Levels.Max() + 1) * LevelHeight) + TopPadding;
    }

    public double Width => centres[tokens.Length - 1] + Margin(tokens.Length - 1) + RightPadding;

    public Picture Draw(string description)
    {
        IEnumerable<string> parts = Enumerable.Range(0, tokens.Length).Select(word => WordBox(word) + ArrowTo(word));
        return new Picture(Width, floor + BottomBelowFloor, description, string.Concat(parts));
    }

    private string LabelOf(int word) => Svg.Fit(tokens[word].Relation ?? string.Empty, WidestLabel, LabelSize);

    private double Margin(int word) => Math.Max(SmallestMargin, widths[word] / 2);

    private double[] PlaceWords()
    {
        double[] places = new double[tokens.Length];
        places[0] = Margin(0);
        for (int word = 1; word < tokens.Length; word++)
        {
            double roomForBoxes = ((widths[word - 1] + widths[word]) / 2) + BoxGap;
            places[word] = places[word - 1] + Math.Max(RoomForLabelBefore(word), roomForBoxes);
        }

        return places;
    }

    /// <summary>A word stands far enough from its neighbour for the label of an arc between them.</summary>
    private double RoomForLabelBefore(int word) =>
        new[] { word - 1, word }
            .Where(dependent => arcs.HasArc(dependent) && arcs.ArcLength(dependent) == 1)
            .Where(dependent => Math.Max(arcs.HeadOf(dependent), dependent) == word)
            .Select(dependent => Svg.WidthOf(LabelOf(dependent), LabelSize) + LabelPadding)
            .DefaultIfEmpty(SmallestStep)
            .Max();

    private string WordBox(int word)
    {
        Token token = tokens[word];
        double x = centres[word];
        string title = Svg.Title($"{WordForm.Prefix(token.Text, LongestHoverWord)}: {token.Tag}, {token.Relation}");
        string fill = $"fill=\"{WordClass.BackgroundOf(token)}\"";
        string box = Svg.RoundedBox(x - (widths[word] / 2), floor + BoxBelowFloor, widths[word], BoxHeight, fill);
        string text = Svg.Text(x, floor + WordBelowFloor, Svg.FitWord(token.Text), Svg.WordFont);
        string tag = Svg.Text(x, floor + TagBelowFloor, Svg.FitTag(token.Tag), TagFont);
        return $"<g>{title}{box}{text}{tag}</g>";
    }

    private string ArrowTo(int word)
    {
        int head = arcs.HeadOf(word);
        double to = centres[word];
        if (head >= tokens.Length)
        {
            return string.Empty;
        }

        if (head < 0)
        {
            return RootLine(to) + ArrowHead(to) + ArcLabel(word, to, RootTop);
        }

        // An arc leaves beside the head's centre, which is where the head's own arrow lands.
        double from = centres[head] + (head < word ? ArcInset : -ArcInset);
        double top = floor - (arcs.Levels[word] * LevelHeight);
        return Arc(from, to, top) + ArrowHead(to) + ArcLabel(word, (from + to) / 2, top);
    }

    private string RootLine(double x) => Svg.Path($"M{x:0.#} {RootTop}V{floor}", Svg.Line);

    /// <summary>Up, across and down, with rounded corners.</summary>
    private string Arc(double from, double to, double top)
    {
        double turn = Math.Sign(to - from) * CornerRadius;
        string up = Invariant($"M{from:0.#} {floor}V{top + CornerRadius}q0 {-CornerRadius} {turn} {-CornerRadius}");
        string across = Invariant($"H{to - turn:0.#}");
        string down = Invariant($"q{turn} 0 {turn} {CornerRadius}V{floor}");
        return Svg.Path($"{up}{across}{down}", Svg.Line);
    }

    /// <summary>A triangle, 7 pixels wide and high, that points down through the floor.</summary>
    private string ArrowHead(double x) => Svg.Path($"M{x - 3.5:0.#} {floor - 6}h7l-3.5 7z", string.Empty);

    private string ArcLabel(int word, double x, double top) =>
        Svg.Text(x, top - LabelAboveArc, LabelOf(word), LabelFont);
}
