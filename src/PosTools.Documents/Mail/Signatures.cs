using PosTools.Text.Spelling;

namespace PosTools.Documents.Mail;

/// <summary>Blanks signatures and footers, in lines whose quotes are already gaps.</summary>
internal static class Signatures
{
    private const int MostLines = 15;
    private const int ShortestRule = 10;

    /// <summary>A line with this many words in lower case is prose, not a title or an address.</summary>
    private const int ProseWords = 5;

    public static void Blank(string[] lines)
    {
        int i = 0;
        while (i < lines.Length)
        {
            int end = EndOfSignature(lines, i);
            Array.Fill(lines, "", i, end - i);
            i = Math.Max(end, i + 1);
        }
    }

    /// <summary>The line after a signature that starts here, or this very line if none does.</summary>
    private static int EndOfSignature(string[] lines, int start)
    {
        string line = lines[start].Trim();
        if (line.Length is 0 or > MailPhrases.LongestFormula)
        {
            return start;
        }

        if (line == QuotedText.Gap || MailPhrases.DeviceLine().IsMatch(line))
        {
            return start + 1;
        }

        if (MailPhrases.Notice().IsMatch(line))
        {
            return Find(lines, start, string.IsNullOrWhiteSpace);
        }

        if (lines[start] == "-- " || (line == "--" && Rest(lines, start).Count <= MostLines))
        {
            return Find(lines, start, IsGap);
        }

        bool isRule = line.Length >= ShortestRule && line.All(static c => c is '_' or '-');
        if (isRule && Rest(lines, start) is { Count: <= MostLines } footer && IsListFooter(footer))
        {
            return Find(lines, start, IsGap);
        }

        return MailPhrases.Closing().IsMatch(line) ? EndOfNameBlock(lines, start) : start;
    }

    private static bool IsListFooter(List<string> lines) => lines.Take(2).Any(MailPhrases.ListFooter().IsMatch);

    private static int EndOfNameBlock(string[] lines, int closing)
    {
        List<string> rest = Rest(lines, closing);
        if (rest.Count == 0 || rest[0] == "--")
        {
            // A bare "Thanks!" may be all that the writer has to say.
            return lines[closing].TrimEnd().EndsWith(',') ? closing + 1 : closing;
        }

        bool hasName = rest[0].Length <= MailPhrases.LongestFormula && MailPhrases.Name().IsMatch(rest[0]);
        if (!hasName || IsProse(rest[0]) || rest.TakeWhile(static line => !IsProse(line)).Count() > MostLines)
        {
            return closing;
        }

        return Find(lines, closing + 1, static line => IsGap(line) || line.Trim() == "--" || IsProse(line));
    }

    private static bool IsProse(string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int lowerWords = words.Count(static word => word.TrimEnd('.', ',', '!', '?').All(char.IsLower));
        bool endsSentence = words is [.., [.., char last]] && Characters.IsTerminator(last);
        return lowerWords >= ProseWords || (endsSentence && lowerWords > 0) || words is ["PS" or "PS:" or "P.S.", ..];
    }

    private static bool IsGap(string line) => line == QuotedText.Gap;

    /// <summary>The lines with text up to the next quote, but at most one more than a signature has.</summary>
    private static List<string> Rest(string[] lines, int start) =>
        [
            .. lines
                .Skip(start + 1)
                .TakeWhile(static line => !IsGap(line))
                .Select(static line => line.Trim())
                .Where(static line => line.Length > 0)
                .Take(MostLines + 1),
        ];

    private static int Find(string[] lines, int start, Predicate<string> test)
    {
        int found = Array.FindIndex(lines, start, test);
        return found < 0 ? lines.Length : found;
    }
}
