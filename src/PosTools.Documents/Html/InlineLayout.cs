using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;

namespace PosTools.Documents.Html;

internal enum Script
{
    None,
    Raised,
    Lowered,
}

/// <summary>Where an element's look changes what its text means: by a gap, or by raising it.</summary>
internal static partial class InlineLayout
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>A struck-out price or word is followed at once by the one that replaces it.</summary>
    public static bool StandsApart(HtmlTagToken tag) =>
        tag.Name is "del" or "s" or "strike" or "label" or "option" or "button" or "select"
        || GapStyle().IsMatch(tag.GetAttribute("style"))
        || GapClass().IsMatch(tag.GetAttribute("class"));

    public static bool SetsChildrenApart(HtmlTagToken tag) =>
        RowStyle().IsMatch(tag.GetAttribute("style")) || RowClass().IsMatch(tag.GetAttribute("class"));

    public static Script ScriptOf(HtmlTagToken tag)
    {
        string alignment = ScriptStyle().Match(tag.GetAttribute("style")).Groups["side"].Value.ToLowerInvariant();
        return (tag.Name, alignment) switch
        {
            ("sup", _) or (_, "super") => Script.Raised,
            ("sub", _) or (_, "sub") => Script.Lowered,
            _ => Script.None,
        };
    }

    /// <summary>
    /// Gives 10⁶ where Unicode has the characters, and else 10^1.5. Words and marks, as in 2nd, stay as they are.
    /// </summary>
    public static string Shift(string text, OpenElement element)
    {
        bool isRaised = element.Script == Script.Raised;
        bool isFirst = !element.HasText;
        element.HasText |= !string.IsNullOrWhiteSpace(text);
        string? shifted = isRaised ? Scripts.Raised(text) : Scripts.Lowered(text);
        bool wouldFuse = isFirst && (char.IsDigit(text[0]) || text is [>= 'a' and <= 'z'] or ['-' or '−', ..]);
        return shifted ?? (wouldFuse ? (isRaised ? '^' : '_') + text : text);
    }

    [GeneratedRegex(
        @"(?<![\w-])(display\s*:\s*(block|flex|grid|list-item|table)"
            + @"|(margin|padding)-(left|right|inline[\w-]*)\s*:\s*[0.]*[1-9]"
            + @"|(min-)?width\s*:\s*[1-9]|float\s*:\s*right)",
        AnyCase
    )]
    private static partial Regex GapStyle();

    /// <summary>Bootstrap's and Tailwind's classes say the same as a style.</summary>
    [GeneratedRegex(@"(^|\s)((d-)?block|[mp][lrsex]-[1-9]\S*)(\s|$)")]
    private static partial Regex GapClass();

    [GeneratedRegex(@"(?<![\w-])display\s*:\s*(inline-)?(flex|grid)", AnyCase)]
    private static partial Regex RowStyle();

    [GeneratedRegex(@"(^|\s)(d-)?(inline-)?(flex|grid)(\s|$)")]
    private static partial Regex RowClass();

    [GeneratedRegex(@"vertical-align\s*:\s*(?<side>super|sub)\b", AnyCase)]
    private static partial Regex ScriptStyle();
}
