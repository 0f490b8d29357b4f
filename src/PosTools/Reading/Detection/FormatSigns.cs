using System.Text.RegularExpressions;

namespace PosTools.Reading.Detection;

/// <summary>What gives a text format away in a document's first lines.</summary>
internal static class FormatSigns
{
    private const string HtmlElements =
        "html|head|body|div|p|span|h[1-6]|ul|ol|li|table|a|br|b|i|em|strong|code|pre|img|title|meta|script|section";

    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline;

    private static readonly string[] MailHeaders =
    [
        "from",
        "to",
        "cc",
        "subject",
        "date",
        "received",
        "return-path",
        "message-id",
        "mime-version",
        "content-type",
        "delivered-to",
    ];

    public static bool IsSubtitles(IReadOnlyList<string> lines) =>
        lines[0].StartsWith("WEBVTT", StringComparison.Ordinal)
        || lines.Where(static line => line.Length > 0).Take(2).Any(IsCueTiming);

    /// <summary>A page or an XML document, and not just some tags at the top of Markdown.</summary>
    public static bool IsWholePage(string start) =>
        Has(start, @"^\s*(<!--(?>.*?-->)\s*)*<(!doctype\s+html|html|head|body|\?xml)\b");

    public static bool StartsWithHtml(string start) => Has(start, $@"^\s*<(!--|({HtmlElements})[\s/>])");

    public static int CountHtmlTags(string start) => Count(start, $@"</({HtmlElements})>|<br\s*/?>");

    public static bool IsJson(string start) => Has(start, @"^\s*(\[\s*)?\{\s*""|^\s*\[\s*""[^""\n]*""\s*[,\]]");

    /// <summary>
    /// How many different well-known headers the block of headers at the top has; 0 if there is no such block.
    /// </summary>
    public static int CountMailHeaders(IReadOnlyList<string> lines)
    {
        int separator = lines[0].StartsWith("From ", StringComparison.Ordinal) ? 1 : 0;
        IEnumerable<string> block = lines
            .Skip(separator)
            .TakeWhile(static line => Has(line, @"^([!-9;-~]+:|[ \t]+\S)"));
        IEnumerable<string> names = block.Select(static line => line.Split(':')[0].ToLowerInvariant());
        return names.Intersect(MailHeaders).Count();
    }

    /// <summary>How many kinds of Markdown's own marks the text has.</summary>
    public static int CountMarkdownSigns(string start)
    {
        string[] signs =
        [
            @"(^|\n\n)#{1,6} \S[^\n]*\n\n",
            @"\n#{2,6} \S",
            @"(^|\n)(```|~~~\w)",
            @"\[[^\[\]\n]+\]\([^()\s]+\)",
            @"(^|\s)\*\*\w[^*\n]*\*\*",
            @"(^|\s)`[^`'\n]+`",
            @"\n\|? *:?-{3,}:? *\|",
            @"^---\n\w+:",
        ];
        return signs.Count(sign => Has(start, sign));
    }

    /// <summary>Times in whole seconds must have the line to themselves, since a log may open so too.</summary>
    private static bool IsCueTiming(string line) =>
        Has(line, @"^\s*[\d:]+[,.]\d+\s*-->\s*\d") || Has(line, @"^\s*\d+:[\d:]+\s*-->\s*\d+:[\d:,.]+\s*$");

    private static bool Has(string text, string pattern) => Regex.IsMatch(text, pattern, Options);

    private static int Count(string text, string pattern) => Regex.Matches(text, pattern, Options).Count;
}
