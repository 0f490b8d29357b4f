using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;
using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Documents.Html;

/// <summary>Tells a <c>pre</c> of prose, as in a mailing list's archive, from one of code or output.</summary>
internal static partial class Preformatted
{
    private const int SampleLength = 4_000;
    private const int FewestWords = 8;
    private const double LeastShareOfWords = 0.85;
    private const double LeastShareOfLinkingWords = 0.15;

    /// <param name="tag">The start tag.</param>
    /// <param name="html">The page.</param>
    /// <param name="start">Where the element's content starts.</param>
    public static bool IsProse(HtmlTagToken tag, string html, int start)
    {
        if (tag.Name != "pre" || CodeClass().IsMatch(tag.GetAttribute("class")))
        {
            return false;
        }

        string sample = html.Substring(start, Math.Min(SampleLength, html.Length - start));
        int end = sample.IndexOf("</pre", StringComparison.OrdinalIgnoreCase);
        sample = end < 0 ? sample : sample[..end];
        if (CodeMarkup().IsMatch(sample))
        {
            return false;
        }

        string text = TagOrQuoteMark().Replace(sample, " ");
        string[] runs = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        string[] words =
        [
            .. runs.Select(static run => Word().Match(run).Groups["word"].Value).Where(static word => word.Length > 0),
        ];
        int linkingWords = words.Count(static word => LanguageSigns.IsLinkingWord(new TextSlice(word)));
        return words.Length >= FewestWords
            && words.Length >= LeastShareOfWords * runs.Length
            && linkingWords >= LeastShareOfLinkingWords * words.Length
            && SentenceEnd().IsMatch(text);
    }

    [GeneratedRegex("lang|code|highlight|source|syntax|listing|screen|synopsis|example|console|shell")]
    private static partial Regex CodeClass();

    /// <summary>A code element, a highlighter's spans, or a line that is a comment or follows a prompt.</summary>
    [GeneratedRegex(
        @"<code|<span class|^[ \t]*(#|\$ |//|-- \p{L}|/\*|&gt;&gt;&gt;)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    )]
    private static partial Regex CodeMarkup();

    [GeneratedRegex("<[^<>]*>|&gt;|&quot;")]
    private static partial Regex TagOrQuoteMark();

    [GeneratedRegex(@"^[(""“]?(?<word>[\p{L}\d][\p{L}\d'’-]*)[)""”]?[.,;:!?]*$")]
    private static partial Regex Word();

    [GeneratedRegex(@"\p{Ll}[.!?](\s|$)")]
    private static partial Regex SentenceEnd();
}
