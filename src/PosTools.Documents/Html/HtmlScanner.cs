using System.Text.RegularExpressions;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;

namespace PosTools.Documents.Html;

/// <summary>
/// Hands the tags and text of some HTML to a walker. It uses AngleSharp's tokens and not its tree, because the tree's
/// text has no places.
/// </summary>
internal static partial class HtmlScanner
{
    /// <summary>The tokenizer compares each attribute with those before it, which must not take long.</summary>
    private const int MostAttributes = 64;

    /// <param name="html">A page, or a piece of a file.</param>
    /// <param name="offset">Where it starts in the file.</param>
    /// <param name="page">Receives what is found.</param>
    /// <returns>Where a comment starts that is never closed; null if there is none.</returns>
    public static int? Scan(string html, int offset, PageWalker page)
    {
        // The tokenizer would fold CRLF and skip "</>". These stand-ins keep every index as it is in the file.
        using var source = new TextSource(html.Replace('\r', ' ').Replace("</>", "<!>", StringComparison.Ordinal));
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.ResolverExtended)
        {
            IsNotConsumingCharacterReferences = true,
            ShouldEmitAttribute = static (ref StructHtmlToken tag, ReadOnlyMemory<char> _) =>
                tag.Attributes.Count < MostAttributes,
        };

        int start = 0;
        int? unclosedComment = null;
        for (HtmlToken token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            int end = Math.Min(source.Index, html.Length);
            switch (token.Type)
            {
                case HtmlTokenType.Character:
                    Entities.Decode(html[start..end], offset + start, page);
                    break;
                case HtmlTokenType.StartTag:
                    HtmlTagToken tag = token.AsTag();
                    page.Open(tag, offset + start, isPlainText: Preformatted.IsProse(tag, html, end));
                    ReadAltText(tag, html[start..end], offset + start, page);
                    tokenizer.State = ModeAfter(tag);
                    break;
                case HtmlTokenType.Comment when html.AsSpan(start).StartsWith("<!--") && !EndsComment(html[start..end]):
                    unclosedComment = offset + start;
                    break;
                case HtmlTokenType.EndTag:
                    page.Close(token.Name);
                    break;
            }

            start = end;
        }

        return unclosedComment;
    }

    private static bool EndsComment(string markup) => markup is [.., '-', '-', '>'] or [.., '-', '-', '!', '>'];

    private static HtmlParseMode ModeAfter(HtmlTagToken tag) =>
        tag.Name switch
        {
            _ when tag.IsSelfClosing => HtmlParseMode.PCData,
            "script" => HtmlParseMode.Script,
            "style" or "title" or "textarea" or "xmp" or "iframe" or "noembed" => HtmlParseMode.Rawtext,
            _ => HtmlParseMode.PCData,
        };

    private static void ReadAltText(HtmlTagToken tag, string markup, int offset, PageWalker page)
    {
        if (tag.Name != "img" || page.IsInLink || ElementRules.IsLeftOut(tag))
        {
            return;
        }

        Match? alt = Attribute().Matches(markup).FirstOrDefault(IsAlt);
        if (alt is not null)
        {
            Group value = alt.Groups["value"];
            page.AddSpace();
            Entities.Decode(value.Value, offset + value.Index, page);
            page.AddWordEnd();
        }
    }

    private static bool IsAlt(Match attribute) =>
        attribute.Groups["name"].Value.Equals("alt", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("""(?<name>[^\s=/]+)(\s*=\s*("(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s>]*)))?""")]
    private static partial Regex Attribute();
}
