using System.Text.RegularExpressions;

namespace PosTools.Corpora.Formats;

/// <summary>The lines between a table's rows that hold no word: SGML tags, comments and document marks.</summary>
internal static class TableMarkup
{
    /// <summary>The mark of the CoNLL-2003 files.</summary>
    public const string DocumentStart = "-DOCSTART-";

    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Spreadsheets pad such a line with delimiters.</summary>
    private static readonly char[] Padding = [' ', '\t', ',', ';'];

    private static readonly Regex Element = new(
        @"^<[/?]?(?<name>[A-Za-z][\w:.-]*)( +[\w:.-]+=[^<>\t]*)? ?/?>$",
        Options
    );

    private static readonly Regex Comment = new(
        @"^#( ?[a-z][\w.]*( id)? = | new(doc|par)$|(begin|end) document)",
        Options
    );

    public static bool IsMarkup(string line) => ElementOf(line) is not null || IsComment(line) || StartsDocument(line);

    public static bool IsSentenceElement(string line) => ElementOf(line) is "s" or "sent" or "sentence";

    /// <summary>Other elements, such as those for names and emphasis, can stand inside a sentence.</summary>
    public static bool EndsSentence(string line) =>
        IsSentenceElement(line)
        || StartsDocument(line)
        || ElementOf(line) is "p" or "doc" or "document" or "text" or "div" or "head" or "u";

    private static bool IsComment(string line) => line is ['#', ..] && Comment.IsMatch(line);

    private static bool StartsDocument(string line) => line.StartsWith(DocumentStart, StringComparison.Ordinal);

    private static string? ElementOf(string line)
    {
        if (line is not ['<', ..])
        {
            return null;
        }

        // A comma or semicolon alone after a space or tab is the word's tag.
        string trimmed = line.TrimEnd(Padding);
        bool hasTag = line.Substring(trimmed.Length).TrimEnd() is [' ' or '\t', ..];
        Match match = Element.Match(trimmed);
        return match.Success && !hasTag ? match.Groups["name"].Value.ToLowerInvariant() : null;
    }
}
