using System.Text.RegularExpressions;

namespace PosTools.Documents.Markdown;

/// <summary>The additions to Markdown that instruct a site's generator, and are never shown as text.</summary>
internal static partial class SiteMarkup
{
    /// <summary>Overwrites the front matter with spaces, so that everything else keeps its place.</summary>
    public static string Blank(string file) =>
        FrontMatter().Replace(file, static matter => NotLineEnd().Replace(matter.Value, " "));

    /// <summary>The length of a mark such as "[!NOTE]" at the start of a quotation; 0 if there is none.</summary>
    public static int AlertMarkLength(ReadOnlySpan<char> text)
    {
        Regex.ValueMatchEnumerator marks = AlertMark().EnumerateMatches(text);
        return marks.MoveNext() ? marks.Current.Length : 0;
    }

    /// <summary>Where an id such as "{#install}" starts at the end of a heading; null if there is none.</summary>
    public static int? HeadingIdStart(string heading) =>
        HeadingId().Match(heading) is { Success: true } id ? id.Index : null;

    /// <summary>YAML or TOML. A rule that is followed by a blank line or by prose is only a rule.</summary>
    [GeneratedRegex(
        """\A(---[ \t]*(\r\n?|\n)(?=\s*[\w"'.$-][\w"'. -]*:\s|#|---)|\+\+\+[ \t]*[\r\n]).*?"""
            + @"(?<=[\r\n])(---|\.\.\.|\+\+\+)[ \t]*(?=[\r\n]|\z)",
        RegexOptions.Singleline
    )]
    private static partial Regex FrontMatter();

    [GeneratedRegex(@"[^\r\n]")]
    private static partial Regex NotLineEnd();

    [GeneratedRegex(@"\A\[![A-Za-z]+\](?![(\[])")]
    private static partial Regex AlertMark();

    [GeneratedRegex(@"\{#[\w:.-]+\}(?=[ \t#]*\z)")]
    private static partial Regex HeadingId();
}
