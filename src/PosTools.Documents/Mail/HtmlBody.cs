using PosTools.Documents.Html;
using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Documents.Mail;

/// <summary>Reads an HTML part. Quotes go by their markup where they have any, and else by their words.</summary>
internal static class HtmlBody
{
    // Gmail indents with a blockquote whose border is "none".
    private const string QuotesAndSignatures =
        "blockquote:not([style*=none]), blockquote[type=cite], .gmail_attr, .gmail_signature, "
        + ".gmail_signature_prefix, .moz-signature, .moz-forward-container, .yahoo_quoted, .protonmail_quote, "
        + "#divRplyFwdMsg, #divRplyFwdMsg ~ *, #appendonsend ~ *, #OLK_SRC_BODY_SECTION, #Signature, "
        + "#mail-editor-reference-message-container, #ms-outlook-mobile-signature";

    public static IEnumerable<Passage> Read(string html, List<MailLine> sourceLines, DocumentInput input)
    {
        bool keepsAll = input.Options.IncludeQuoted;
        List<Passage> passages = [.. HtmlReader.Read(html, input, keepsAll ? null : Selector(html))];
        bool hasQuotes = html.Contains("<blockquote", StringComparison.OrdinalIgnoreCase);
        string[] lines = [.. passages.SelectMany(passage => passage.Text.Split('\n').Append(Separator(passage)))];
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
            foreach (string line in passage.Text.Split('\n'))
            {
                for (int i = 0; i < lines[lineIndex].Length; i++)
                {
                    builder.Append(line[i].ToString(), Locate(passage, offset + i, sourceLines));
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

        // The quote after an introduction has gone with its markup, so a gap must stand for it.
        string Separator(Passage passage) => hasQuotes && passage.Text.EndsWith(':') ? QuotedText.Gap : "";
    }

    /// <summary>Gmail's outer element holds a whole forwarded message, but in a reply also the answers.</summary>
    private static string Selector(string html)
    {
        int firstQuote = html.IndexOf("<blockquote", StringComparison.OrdinalIgnoreCase);
        bool isReply = firstQuote >= 0 && !html[..firstQuote].Contains("gmail_sendername", StringComparison.Ordinal);
        return isReply ? QuotesAndSignatures : QuotesAndSignatures + ", .gmail_quote";
    }

    private static SourcePlace Locate(Passage passage, int offset, List<MailLine> sourceLines)
    {
        SourcePlace inPart = passage.Map?.Locate(offset) ?? new SourcePlace(passage.Line, passage.Column + offset);
        return new SourcePlace(sourceLines[Math.Clamp(inPart.Line, 1, sourceLines.Count) - 1].Number, inPart.Column);
    }
}
