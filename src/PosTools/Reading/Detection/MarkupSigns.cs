using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Reading.Detection;

/// <summary>Tells from the start of a document whether it is plainly markup. In doubt, it is not.</summary>
internal static class MarkupSigns
{
    private const int HeadersInMail = 3;
    private const int ClosingTagsInFragment = 2;

    private static readonly WordSet MailHeaders = new(
        "from to cc subject date received return-path delivered-to message-id mime-version content-type reply-to "
            + "dkim-signature authentication-results arc-seal x-received"
    );

    [Flags]
    private enum Markdown
    {
        None = 0,
        Heading = 1,
        Emphasis = 2,
        Fence = 4,
        Link = 8,
        Table = 16,
        Subheading = 32,
    }

    /// <summary>The format's name, as a sentence would give it; or null.</summary>
    public static string? FormatOf(TextSlice start, string? path)
    {
        TextSlice text = start.Skip(start.SkipWhile(0, IsSpace));
        if (text[0] == '<' && TaggedFormatOf(text) is { } tagged)
        {
            return tagged;
        }

        if (IsSubtitles(text))
        {
            return "subtitles";
        }

        if (IsMail(text))
        {
            return "mail";
        }

        return IsMarkdown(text, path) ? "Markdown" : null;
    }

    private static string? TaggedFormatOf(TextSlice text)
    {
        if (text.StartsWith("<!doctype html") || text.StartsWith("<html"))
        {
            return "HTML";
        }

        if (text.StartsWith("<?xml"))
        {
            return "XML";
        }

        int closingTags = 0;
        for (int at = 0; at >= 0; at = text.IndexOf('<', at + 1))
        {
            closingTags += text[at + 1] == '/' && IsAsciiLetter(text[at + 2]) ? 1 : 0;
        }

        bool opensWithTag = IsAsciiLetter(text[1]) || text[1] == '!';
        return opensWithTag && closingTags >= ClosingTagsInFragment ? "HTML or XML" : null;
    }

    /// <summary>WebVTT names itself. SRT has a number, and on the next line "00:00:01,000 --> …".</summary>
    private static bool IsSubtitles(TextSlice text)
    {
        if (text.StartsWith("webvtt") && text[0] == 'W' && IsLineBreak(text["WEBVTT".Length]))
        {
            return true;
        }

        int numberEnd = text.SkipWhile(0, IsDigit);
        int timeStart = text.SkipWhile(numberEnd, IsLineBreak);
        int timeEnd = text.SkipWhile(timeStart, static c => IsDigit(c) || c is ':' or ',' or '.');
        return timeStart > numberEnd && timeEnd > timeStart && text.Skip(timeEnd).StartsWith(" --> ");
    }

    private static bool IsMail(TextSlice text)
    {
        int headers = 0;
        for (int at = 0; at < text.Length; at = NextLine(text, at))
        {
            int nameEnd = text.SkipWhile(at, static c => IsAsciiLetter(c) || IsDigit(c) || c == '-');
            bool isHeader = nameEnd > at && text[nameEnd] == ':';
            bool opensMailbox = at == 0 && text.StartsWith("from ");
            if (!isHeader && !opensMailbox && text[at] is not (' ' or '\t'))
            {
                break;
            }

            // Logs have lines that start with "received:" or "date:" too, but not beside an address.
            headers += isHeader && MailHeaders.Contains(text.Between(at, nameEnd)) ? 1 : 0;
        }

        return headers >= HeadersInMail && text.Contains('@');
    }

    /// <summary>
    /// It takes two kinds of sign, one of which scripts with # comments lack; or one and the file's name.
    /// </summary>
    private static bool IsMarkdown(TextSlice text, string? path)
    {
        Markdown signs = Markdown.None;
        for (int at = 0; at < text.Length; at = NextLine(text, at))
        {
            signs |= SignOfLine(text.Skip(at));
        }

        signs |= HasLink(text) ? Markdown.Link : Markdown.None;
        if (signs == Markdown.None)
        {
            return false;
        }

        signs |= HasEmphasis(text) ? Markdown.Emphasis : Markdown.None;
        bool hasTwoKinds = (signs & (signs - 1)) != Markdown.None;
        bool hasOwnSign = (signs & (Markdown.Fence | Markdown.Link | Markdown.Table)) != Markdown.None;
        bool hasHeadings = signs.HasFlag(Markdown.Subheading) && signs.HasFlag(Markdown.Emphasis);
        bool isNamedSo = path is not null && path.EndsWith(".md", StringComparison.OrdinalIgnoreCase);
        return isNamedSo || hasHeadings || (hasTwoKinds && hasOwnSign);
    }

    private static Markdown SignOfLine(TextSlice line) =>
        line[0] switch
        {
            '#' when line[1] == ' ' => Markdown.Heading,
            '#' when line.StartsWith("## ") || line.StartsWith("### ") => Markdown.Subheading,
            '`' when line.StartsWith("```") => Markdown.Fence,
            '|' when line.StartsWith("|--") || line.StartsWith("| --") || line.StartsWith("|:-") => Markdown.Table,
            _ => Markdown.None,
        };

    /// <summary>A link to a page or an anchor. <c>calls[i](x)</c> is code.</summary>
    private static bool HasLink(TextSlice text)
    {
        for (int at = text.IndexOf(']'); at >= 0; at = text.IndexOf(']', at + 1))
        {
            if (text[at + 1] != '(')
            {
                continue;
            }

            int end = text.SkipWhile(at, static c => c != ')' && !IsSpace(c));
            TextSlice target = text.Between(at + "](".Length, end);
            if (text[end] == ')' && (target.Contains('/') || target.Contains('#') || target.EndsWith(".md")))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasEmphasis(TextSlice text)
    {
        for (int at = text.IndexOf('*'); at >= 0; at = text.IndexOf('*', at + 1))
        {
            if (IsLetter(text[at - 1]) && text[at + 1] == '*' && !IsWordPart(text[at + 2]))
            {
                return true;
            }
        }

        return false;
    }

    private static int NextLine(TextSlice text, int at)
    {
        int lineEnd = text.SkipWhile(at, static c => c is not ('\r' or '\n'));
        int afterReturn = lineEnd < text.Length && text[lineEnd] == '\r' ? lineEnd + 1 : lineEnd;
        return afterReturn < text.Length && text[afterReturn] == '\n' ? afterReturn + 1 : afterReturn;
    }
}
