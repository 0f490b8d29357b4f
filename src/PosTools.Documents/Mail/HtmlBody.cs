using System.Text.RegularExpressions;
using PosTools.Documents.Html;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Mail;

/// <summary>Reads an HTML part. Quotes go by their markup where they have any, and else by their words.</summary>
internal sealed partial class HtmlBody(string html, List<MailLine> sourceLines, DocumentInput input)
{
    private const string SignatureMarkup =
        ".gmail_signature, .gmail_signature_prefix, .moz-signature, #Signature, #ms-outlook-mobile-signature";

    // Gmail indents with a blockquote whose border is "none".
    private const string QuoteMarkup =
        "blockquote:not([style*=none]), blockquote[type=cite], .gmail_attr, .moz-forward-container, .yahoo_quoted, "
        + ".protonmail_quote, #divRplyFwdMsg, #divRplyFwdMsg ~ *, #appendonsend ~ *, #OLK_SRC_BODY_SECTION, "
        + "#mail-editor-reference-message-container";

    private readonly int firstQuote = html.IndexOf("<blockquote", StringComparison.OrdinalIgnoreCase);

    /// <param name="keepsAll">Whether to keep quotes and signatures.</param>
    /// <param name="role">What the headers say of the message.</param>
    public List<Passage> Read(bool keepsAll, MessageRole role)
    {
        NoteUnclosedComment();
        if (keepsAll)
        {
            return [.. Read(selector: null, keepsAll)];
        }

        List<Passage> passages = [.. Read($"{Quotes()}, {SignatureMarkup}", keepsAll)];
        bool saysSomething = BodyText.SaysSomething(passages);
        bool hasWrapper = firstQuote >= 0 || html.Contains("gmail_quote", StringComparison.Ordinal);
        bool mayHideOwnText = !saysSomething || (role == MessageRole.New && hasWrapper);
        bool isQuotingReply = role == MessageRole.ReplyOrForward && firstQuote >= 0;
        if (!mayHideOwnText || isQuotingReply || ShowsRealQuote())
        {
            return passages;
        }

        // Writers also type inside the wrapper of a quote that they deleted, or inside their signature.
        return [.. Read(saysSomething ? SignatureMarkup : null, keepsAll)];
    }

    private void NoteUnclosedComment()
    {
        bool mayBeUnclosed =
            html.LastIndexOf("<!--", StringComparison.Ordinal) > html.LastIndexOf("-->", StringComparison.Ordinal);
        if (!mayBeUnclosed)
        {
            return;
        }

        var prose = new ProseCollector(html);
        if (HtmlScanner.Scan(html, offset: 0, new PageWalker(prose, input)) is int comment)
        {
            input.Unread.Add("line", prose.LineAt(comment), "a comment is never closed, and hides what follows");
        }
    }

    /// <summary>Whether more than a wrapper or an indent says that the message quotes another.</summary>
    private bool ShowsRealQuote() =>
        MarkOfReply().IsMatch(html)
        || HtmlReader
            .Read(html, input.Silenced())
            .SelectMany(static passage => passage.Text.Split('\n'))
            .Where(static line => line.Length <= MailPhrases.LongestFormula)
            .Any(static line =>
                MailPhrases.IntroductionEnd().IsMatch(line) || MailPhrases.OriginalMessageRule().IsMatch(line)
            );

    private IEnumerable<Passage> Read(string? selector, bool keepsAll)
    {
        List<Passage> passages = [.. HtmlReader.Read(html, input, selector)];
        bool hasQuotes = firstQuote >= 0 && selector is not (null or SignatureMarkup);
        bool hasPre = html.Contains("<pre", StringComparison.OrdinalIgnoreCase);
        string[] lines = [.. passages.SelectMany(passage => LinesOf(passage).Append(Separator(passage)))];
        if (!keepsAll)
        {
            QuotedText.Blank(lines);
            Signatures.Blank(lines);
        }

        int lineIndex = 0;
        foreach (Passage passage in passages)
        {
            var builder = new PassageBuilder();
            int offset = 0;
            foreach (string line in LinesOf(passage))
            {
                for (int i = 0; i < lines[lineIndex].Length; i++)
                {
                    builder.Append(line[i].ToString(), Locate(passage, offset + i));
                }

                builder.AppendLineBreak();
                offset += line.Length + 1;
                lineIndex++;
            }

            lineIndex++;
            if (builder.Build(passage.Kind) is Passage kept)
            {
                bool keepsOffsets = passage.Text.StartsWith(kept.Text, StringComparison.Ordinal);
                kept.Names = [.. passage.Names.Where(name => keepsOffsets && name.End <= kept.Text.Length)];
                yield return kept;
            }
        }

        string[] LinesOf(Passage passage) => (hasPre && !keepsAll ? QuotesApart(passage) : passage.Text).Split('\n');

        // The quote after an introduction has gone with its markup, so a gap must stand for it.
        string Separator(Passage passage) => hasQuotes && passage.Text.EndsWith(':') ? QuotedText.Gap : "";
    }

    /// <summary>The lines of a <c>pre</c> come joined, which would make an answer part of the quote above it.</summary>
    private static string QuotesApart(Passage passage)
    {
        char[] text = passage.Text.ToCharArray();
        int lineStart = 0;
        for (int i = 1; i < text.Length - 1; i++)
        {
            bool isJoin = text[i] == ' ' && passage.Map?.Locate(i + 1).Line > passage.Map?.Locate(i - 1).Line;
            if (text[i] == '\n' || (isJoin && (text[lineStart] == '>' || text[i + 1] == '>')))
            {
                text[i] = '\n';
                lineStart = i + 1;
            }
        }

        return new string(text);
    }

    /// <summary>Gmail's outer element holds a whole forwarded message, but in a reply also the answers.</summary>
    private string Quotes()
    {
        bool isReply = firstQuote >= 0 && !html[..firstQuote].Contains("gmail_sendername", StringComparison.Ordinal);
        return isReply ? QuoteMarkup : QuoteMarkup + ", .gmail_quote";
    }

    private SourcePlace Locate(Passage passage, int offset)
    {
        SourcePlace inPart = passage.Map?.Locate(offset) ?? new SourcePlace(passage.Line, passage.Column + offset);
        return new SourcePlace(sourceLines[Math.Clamp(inPart.Line, 1, sourceLines.Count) - 1].Number, inPart.Column);
    }

    [GeneratedRegex(
        @"<blockquote\s[^<>]*(cite|gmail_quote)|gmail_attr|gmail_sendername|moz-forward-container|yahoo_quoted"
            + "|protonmail_quote|divRplyFwdMsg|OLK_SRC_BODY_SECTION|mail-editor-reference-message-container",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MarkOfReply();
}
