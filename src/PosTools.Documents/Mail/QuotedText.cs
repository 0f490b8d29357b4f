namespace PosTools.Documents.Mail;

/// <summary>Blanks the lines that quote an earlier message, and those that introduce them.</summary>
internal static class QuotedText
{
    /// <summary>Stands in for a blanked line, so that the search for signatures sees where a quote was.</summary>
    public const string Gap = ">";

    private const int IntroductionLines = 3;
    private const int HeaderBlockLines = 8;

    public static void Blank(string[] lines)
    {
        int i = 0;
        while (i < lines.Length)
        {
            int end = i;
            if (IsQuoted(lines[i]))
            {
                end = i + 1;
            }
            else if (StartsHeaderBlock(lines, i))
            {
                end = EndOfUnmarkedQuote(lines, EndOfHeaders(lines, i));
            }
            else if (EndOfIntroduction(lines, i) is int introductionEnd)
            {
                end = EndOfUnmarkedQuote(lines, introductionEnd);
            }

            Array.Fill(lines, Gap, i, end - i);
            i = Math.Max(end, i + 1);
        }
    }

    /// <summary>Where a quote has no marks, nothing tells its end, and it takes the rest of the message.</summary>
    private static int EndOfUnmarkedQuote(string[] lines, int start) =>
        QuoteFollows(lines, start) ? start : lines.Length;

    private static bool IsQuoted(string line) => line.AsSpan().TrimStart().StartsWith(">");

    private static bool QuoteFollows(string[] lines, int start) =>
        TextLines(lines, start).FirstOrDefault() is string next && (IsQuoted(next) || next is "[...]" or "[snip]");

    private static IEnumerable<string> TextLines(string[] lines, int start) =>
        lines.Skip(start).Select(static line => line.Trim()).Where(static line => line.Length > 0);

    private static bool StartsHeaderBlock(string[] lines, int start)
    {
        string line = lines[start].Trim();
        if (line.Length > MailPhrases.LongestFormula || !MailPhrases.FromHeader().IsMatch(line))
        {
            return line.Length <= MailPhrases.LongestFormula && MailPhrases.OriginalMessageRule().IsMatch(line);
        }

        // "From: Oslo", "To: Rome" and "Date: Friday" make an itinerary, which has no address, time or subject.
        string[] block = [.. TextLines(lines, start).Take(HeaderBlockLines)];
        int headers = block.Count(MailPhrases.OtherHeader().IsMatch);
        return headers > 2 || (headers == 2 && block.Any(MailPhrases.AddressOrTime().IsMatch));
    }

    private static int EndOfHeaders(string[] lines, int start)
    {
        int end = start + 1;
        while (end < lines.Length && !string.IsNullOrWhiteSpace(lines[end]) && !IsQuoted(lines[end]))
        {
            end++;
        }

        return end;
    }

    /// <summary>The line after an introduction that starts at this one, which may be wrapped.</summary>
    private static int? EndOfIntroduction(string[] lines, int start)
    {
        string first = lines[start].Trim();
        if (first.Length is 0 or > MailPhrases.LongestFormula)
        {
            return null;
        }

        bool isDated = MailPhrases.IntroductionStart().IsMatch(first);
        bool mayBeWrapped = isDated || first.EndsWith('>') || first.EndsWith('<');
        int mostLines = Math.Min(mayBeWrapped ? IntroductionLines : 1, lines.Length - start);
        string joined = "";
        for (int end = start + 1; end <= start + mostLines; end++)
        {
            string line = lines[end - 1].Trim();
            bool startsAnother =
                end > start + 1 && isDated && line.StartsWith(first.Split(' ')[0] + " ", StringComparison.Ordinal);
            if (line.Length is 0 or > MailPhrases.LongestFormula || IsQuoted(line) || startsAnother)
            {
                return null;
            }

            joined = $"{joined} {line}".TrimStart();
            bool isCertain = isDated && joined.EndsWith(':') && MailPhrases.AddressOrTime().IsMatch(joined);
            if (MailPhrases.IntroductionEnd().IsMatch(joined) && (isCertain || QuoteFollows(lines, end)))
            {
                return end;
            }
        }

        return null;
    }
}
