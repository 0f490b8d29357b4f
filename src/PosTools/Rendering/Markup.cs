using System.Net;
using PosTools.Text.Spelling;

namespace PosTools.Rendering;

/// <summary>
/// The pieces that all views are made of. Styles are inline, and colours are translucent or the page's own text
/// colour, so a view needs no ids or style sheet and suits light and dark themes alike. A parameter named
/// <c>text</c> is escaped, and one named <c>html</c> must have been.
/// </summary>
internal static class Markup
{
    public const string Rule = $"1px solid rgba({Colours.Grey},.4)";

    private const int LongestLabel = 40;
    private const string ViewStyle =
        "font:14px/1.4 system-ui,sans-serif;margin:6px 0 14px;max-width:100%;overflow-x:auto";
    private const string HeadingStyle = "margin:12px 0 4px";
    private const string ParagraphStyle = "margin:4px 0";
    private const string NoteStyle = "margin:4px 0;font-size:12px;opacity:.8";
    private const string PanelsStyle = "display:flex;flex-wrap:wrap;gap:0 32px";
    private const string PanelStyle = "max-width:100%";

    /// <summary>Makes any text safe in an element or a quoted attribute.</summary>
    public static string Escape(string? text) => WebUtility.HtmlEncode(WithoutControls(text ?? string.Empty));

    /// <summary>
    /// Writes each character beyond ASCII as a reference, so that the HTML survives any encoding. A script cannot hold
    /// references, so ours are ASCII already.
    /// </summary>
    public static string ToAscii(string html)
    {
        const char LastAscii = '\u007F';
        var ascii = new StringBuilder(html.Length);
        for (int i = 0; i < html.Length; i++)
        {
            if (html[i] <= LastAscii)
            {
                ascii.Append(html[i]);
                continue;
            }

            bool isPair = char.IsSurrogatePair(html, i);
            int codePoint = isPair ? char.ConvertToUtf32(html, i) : html[i];
            ascii.Append("&#").Append(codePoint.ToString(CultureInfo.InvariantCulture)).Append(';');
            i += isPair ? 1 : 0;
        }

        return ascii.ToString();
    }

    /// <summary>
    /// A terminal's codes go. Any other control character shows as the mark for one that cannot be shown.
    /// </summary>
    private static string WithoutControls(string text)
    {
        static char Shown(char c) => char.IsControl(c) && c is not ('\t' or '\n' or '\r') ? '\uFFFD' : c;
        return text.Any(char.IsControl) ? string.Concat(TerminalSequences.Remove(text).Select(Shown)) : text;
    }

    /// <summary>Escaped text, shortened if need be.</summary>
    public static string Label(string text, int longest = LongestLabel)
    {
        if (text.Length <= longest)
        {
            return Escape(text);
        }

        // The ellipsis takes one place, and a surrogate pair is never cut in two.
        int kept = longest - 1;
        if (char.IsHighSurrogate(text[kept - 1]))
        {
            kept--;
        }

        return Escape(text.Substring(0, kept) + "…");
    }

    public static string Element(string name, string style, string html) =>
        $"<{name} style=\"{style}\">{html}</{name}>";

    public static string Bold(string html) => $"<b>{html}</b>";

    /// <summary>The outermost element of a view, with its parts in order.</summary>
    public static string View(string kind, params string[] html) =>
        $"<div class=\"postools postools-{kind}\" style=\"{ViewStyle}\">{string.Concat(html)}</div>";

    public static string Paragraph(string html) => Element("p", ParagraphStyle, html);

    public static string HeadingLine(string html) => Element("p", HeadingStyle, html);

    public static string Heading(string text) => HeadingLine(Bold(Escape(text)));

    public static string Note(string text) => Element("p", NoteStyle, Escape(text));

    /// <summary>Says how much was left out, if anything was.</summary>
    public static string CutNote(int shown, int total, string things) =>
        shown < total ? Note(Invariant($"Showing {shown:N0} of {total:N0} {things}.")) : string.Empty;

    /// <summary>Draws the first few items one after another, and says how many were left out.</summary>
    public static string FirstFew<T>(IReadOnlyList<T> items, int most, Func<T, string> render, string things) =>
        string.Concat(items.Take(most).Select(render)) + CutNote(most, items.Count, things);

    public static string SideBySide(IEnumerable<string> panels)
    {
        IEnumerable<string> boxes = panels.Select(static panel => Element("div", PanelStyle, panel));
        return Element("div", PanelsStyle, string.Concat(boxes));
    }

    public static string Percent(double? share, int decimals = 1)
    {
        if (share is not { } value)
        {
            return "n/a";
        }

        return (100 * value).ToString("F" + decimals, CultureInfo.InvariantCulture) + "%";
    }

    public static string Number(double value) => value.ToString("N0", CultureInfo.InvariantCulture);
}
