using PosTools.Text.Spelling;

namespace PosTools.Rendering;

/// <summary>SVG pieces. Text is monospaced, so that its width is known without a browser.</summary>
internal static class Svg
{
    public const double FontSize = 12;
    public const string Line = "fill=\"none\" stroke=\"currentColor\" stroke-opacity=\".65\"";

    /// <summary>The size of the sentence's own words, and the attribute that sets it.</summary>
    public const double WordSize = 14;
    public const string WordFont = "font-size=\"14\"";

    private const double WidestWord = 200;
    private const double WidestTag = 80;
    private const int LongestText = 64;
    private const int LongestDescription = 200;
    private const int LongestTitle = 300;
    private const double SmallestScale = 0.8;
    private const string FontFamily = "ui-monospace,Consolas,'DejaVu Sans Mono',monospace";

    // Widths are shares of the font size. From Hangul on, characters count as wide.
    private const char FirstWideCharacter = '\u1100';
    private const double NarrowWidth = 0.62;
    private const double SurrogateWidth = 0.7;
    private const double WideWidth = 1.1;

    public static double WidthOf(string text, double fontSize = FontSize) => text.Sum(WidthOfCharacter) * fontSize;

    /// <summary>Shortens text to a width.</summary>
    public static string Fit(string text, double width, double fontSize = FontSize)
    {
        string Marked(string start) => start == text ? text : start + "…";
        bool Fits(string start) =>
            WidthOf(Marked(start), fontSize) <= width && !char.IsHighSurrogate(start[start.Length - 1]);

        string kept = WordForm.Prefix(text, LongestText);
        while (kept.Length > 1 && !Fits(kept))
        {
            kept = kept.Substring(0, kept.Length - 1);
        }

        return Marked(kept);
    }

    public static string FitWord(string word) => Fit(word, WidestWord, WordSize);

    public static string FitTag(string tag) => Fit(tag, WidestTag);

    /// <summary>The width of a word and its tag, one above the other.</summary>
    public static double WidthOfTagged(string word, string tag) =>
        Math.Max(WidthOf(FitWord(word), WordSize), WidthOf(FitTag(tag)));

    /// <summary>A drawing that shrinks a little to fit its page, and scrolls beyond that.</summary>
    public static string Drawing(Picture picture)
    {
        double narrowest = SmallestScale * picture.Width;
        string style = Invariant($"display:block;max-width:100%;min-width:{narrowest:0}px;height:auto;margin:6px 0");
        return Root(picture, $"style=\"{style}\"");
    }

    /// <summary>A file of its own. It has no page to take colours from, so it brings its own paper.</summary>
    public static string Document(Picture picture)
    {
        const string Paper = "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>";
        string attributes = Invariant($"height=\"{picture.Height:0}\" color=\"black\"");
        string svg = Root(picture with { Body = Paper + picture.Body }, attributes);
        return Markup.ToAscii(string.Concat(svg.Select(AllowedInXml))) + "\n";
    }

    public static string Text(double x, double y, string text, string attributes = "", string anchor = "middle")
    {
        string place = Invariant($"x=\"{x:0.#}\" y=\"{y:0.#}\" text-anchor=\"{anchor}\"");
        return $"<text {place} {attributes}>{Markup.Escape(text)}</text>";
    }

    /// <summary>What shows when the pointer rests on the element that holds it.</summary>
    public static string Title(string text) => $"<title>{Markup.Label(text, LongestTitle)}</title>";

    public static string Path(FormattableString steps, string attributes) =>
        $"<path d=\"{Invariant(steps)}\" {attributes}/>";

    public static string RoundedBox(double x, double y, double width, double height, string attributes)
    {
        string place = Invariant($"x=\"{x:0.#}\" y=\"{y}\" width=\"{width:0.#}\" height=\"{height}\"");
        return $"<rect {place} rx=\"5\" {attributes}/>";
    }

    private static string Root(Picture picture, string attributes)
    {
        string role = $"role=\"img\" aria-label=\"{Markup.Label(picture.Description, LongestDescription)}\"";
        string size = Invariant($"viewBox=\"0 0 {picture.Width:0} {picture.Height:0}\" width=\"{picture.Width:0}\"");
        string font = Invariant($"font-family=\"{FontFamily}\" font-size=\"{FontSize}\" fill=\"currentColor\"");
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" {role} {size} {font} {attributes}>{picture.Body}</svg>";
    }

    /// <summary>Unlike HTML, XML refuses a whole file for one control character.</summary>
    private static char AllowedInXml(char c) =>
        c is (< ' ' and not ('\t' or '\n' or '\r')) or '\uFFFE' or '\uFFFF' ? '\uFFFD' : c;

    private static double WidthOfCharacter(char c)
    {
        if (c is < FirstWideCharacter or '…' or '−')
        {
            return NarrowWidth;
        }

        return char.IsSurrogate(c) ? SurrogateWidth : WideWidth;
    }
}
