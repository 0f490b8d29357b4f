using PosTools.Words.Spelling;

namespace PosTools.Rendering;

/// <summary>SVG pieces. Text is monospaced, so that its width is known without a browser.</summary>
internal static class Svg
{
    public const double FontSize = 12;
    public const string Line = "fill=\"none\" stroke=\"currentColor\" stroke-opacity=\".65\"";

    public static double WidthOf(string text, double fontSize = FontSize) =>
        text.Sum(static c =>
            c < '\u1100' || c is '…' or '−' ? 0.62
            : char.IsSurrogate(c) ? 0.7
            : 1.1
        ) * fontSize;

    /// <summary>Shortens text to a width.</summary>
    public static string Fit(string text, double width, double fontSize = FontSize)
    {
        string kept = WordForm.Prefix(text, 64);
        while (
            kept.Length > 1
            && (
                WidthOf(kept == text ? kept : kept + "…", fontSize) > width
                || char.IsHighSurrogate(kept[kept.Length - 1])
            )
        )
        {
            kept = kept.Substring(0, kept.Length - 1);
        }

        return kept == text ? text : kept + "…";
    }

    /// <summary>A drawing that shrinks a little to fit its page, and scrolls beyond that.</summary>
    public static string Drawing(double width, double height, string description, string body) =>
        Invariant(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"{Markup.Label(description, 200)}\" viewBox=\"0 0 {width:0} {height:0}\" width=\"{width:0}\" font-family=\"ui-monospace,Consolas,'DejaVu Sans Mono',monospace\" font-size=\"{FontSize}\" fill=\"currentColor\" style=\"display:block;max-width:100%;min-width:{0.8 * width:0}px;height:auto;margin:6px 0\">{body}</svg>"
        );

    public static string Text(double x, double y, string text, string attributes = "", string anchor = "middle") =>
        Invariant(
            $"<text x=\"{x:0.#}\" y=\"{y:0.#}\" text-anchor=\"{anchor}\" {attributes}>{Markup.Escape(text)}</text>"
        );

    public static string Title(string text) => $"<title>{Markup.Label(text, 300)}</title>";

    public static string Path(FormattableString steps, string attributes) =>
        $"<path d=\"{Invariant(steps)}\" {attributes}/>";
}
