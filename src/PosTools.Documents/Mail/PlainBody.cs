using System.Text.RegularExpressions;
using MimeKit;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;

namespace PosTools.Documents.Mail;

/// <summary>Joins the lines of a plain part into paragraphs and list items.</summary>
internal static partial class PlainBody
{
    // Mail programs wrap somewhere between these widths. A break outside them is the writer's own.
    private const int NarrowestWrap = 50;
    private const int WidestWrap = 132;

    public static IEnumerable<Passage> Read(List<MailLine> lines, MimePart part, bool keepsAll)
    {
        bool isFlowed = HasParameter(part, "format", "flowed");
        bool deletesSpace = isFlowed && HasParameter(part, "delsp", "yes");
        string[] texts = WithoutArmour(lines);
        if (!keepsAll)
        {
            QuotedText.Blank(texts);
            Signatures.Blank(texts);
        }

        var builder = new PassageBuilder();
        string kind = PassageKinds.Paragraph;
        string previous = "";
        int previousDepth = 0;
        for (int i = 0; i < texts.Length; i++)
        {
            string quoteMarks = QuoteMarks().Match(texts[i]).Value;
            int depth = quoteMarks.Count(static mark => mark == '>');
            string text = Decoration().IsMatch(texts[i][quoteMarks.Length..]) ? "" : texts[i][quoteMarks.Length..];
            bool flowsOn = isFlowed && previous.EndsWith(' ');
            bool isWrapped = flowsOn || IsWrapped(previous, text);
            bool mayStartItem = !isWrapped || kind == PassageKinds.ListItem || EndsClause(previous);
            int markerLength = mayStartItem ? ListMarker().Match(text).Length : 0;
            bool leavesItem = kind == PassageKinds.ListItem && !isWrapped && text.Length > 0 && char.IsUpper(text[0]);
            if (text.Length == 0 || depth != previousDepth || markerLength > 0 || leavesItem)
            {
                if (builder.Build(kind) is Passage passage)
                {
                    yield return passage;
                }

                kind = markerLength > 0 ? PassageKinds.ListItem : PassageKinds.Paragraph;
            }
            else if (!isWrapped && !char.IsLower(text.TrimStart()[0]))
            {
                builder.AppendLineBreak();
            }
            else if (!flowsOn)
            {
                builder.AppendSpace();
            }

            string content = deletesSpace && text.EndsWith(' ') ? text[..^1] : text;
            int column = quoteMarks.Length + markerLength + 1;
            builder.Append(content[Math.Min(markerLength, content.Length)..], new SourcePlace(lines[i].Number, column));
            previous = text;
            previousDepth = depth;
        }

        if (builder.Build(kind) is Passage last)
        {
            yield return last;
        }
    }

    private static bool HasParameter(MimePart part, string name, string value) =>
        string.Equals(part.ContentType.Parameters[name], value, StringComparison.OrdinalIgnoreCase);

    private static bool IsWrapped(string line, string next)
    {
        int nextWordLength = next.TrimStart().TakeWhile(static c => c != ' ').Count();
        return line.Length is > 0 and <= WidestWrap && line.Length + 1 + nextWordLength > NarrowestWrap;
    }

    private static bool EndsClause(string line) =>
        line.TrimEnd() is [.., char last] && (last == ':' || Characters.IsTerminator(last));

    /// <summary>The lines, with blanks in place of what PGP puts around text that it signs.</summary>
    private static string[] WithoutArmour(List<MailLine> lines)
    {
        string[] texts = [.. lines.Select(static line => line.Text)];
        bool isSigned = false;
        bool isInHeader = false;
        bool isInBlock = false;
        for (int i = 0; i < texts.Length; i++)
        {
            string line = texts[i].TrimEnd();
            isInHeader = line == "-----BEGIN PGP SIGNED MESSAGE-----" || (isInHeader && line.Length > 0);
            isSigned |= isInHeader;
            isInBlock |= line is "-----BEGIN PGP SIGNATURE-----" or "-----BEGIN PGP PUBLIC KEY BLOCK-----";
            if (isInHeader || isInBlock)
            {
                texts[i] = "";
            }
            else if (isSigned && line.StartsWith("- -", StringComparison.Ordinal))
            {
                texts[i] = texts[i]["- ".Length..];
            }

            isInBlock &= !line.StartsWith("-----END PGP", StringComparison.Ordinal);
        }

        return texts;
    }

    /// <summary>Also takes the space that format=flowed puts before some lines.</summary>
    [GeneratedRegex(@"^(?: {0,3}>)* ?")]
    private static partial Regex QuoteMarks();

    [GeneratedRegex(@"^\s*(?:[-*+•·]|[0-9]{1,2}[.)])\s+")]
    private static partial Regex ListMarker();

    /// <summary>A blank line, a rule, or what stands in for a picture or a cut.</summary>
    [GeneratedRegex(@"^(?>[-=_*~#\s]*)(?:\[(?:cid:[^\]]*|image:[^\]]*|\.\.\.|snip)\]\s*)?$")]
    private static partial Regex Decoration();
}
