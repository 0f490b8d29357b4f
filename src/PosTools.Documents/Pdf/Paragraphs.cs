using System.Text.RegularExpressions;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;

namespace PosTools.Documents.Pdf;

/// <summary>Joins lines that are in reading order into passages. Distances are in ems.</summary>
internal sealed partial class Paragraphs(List<TextLine> lines)
{
    private const double SingleSpacing = 1.25;
    private const double WidestSpacing = 2.6;

    /// <summary>A distance this many times the usual one parts two paragraphs.</summary>
    private const double ParagraphSpacing = 1.2;

    private const double SameSize = 0.07;
    private const double CodeSizeDifference = 0.2;
    private const double WidestOwnSpacing = 1.8;
    private const double Jitter = 0.05;
    private const double HeadingSize = 1.14;
    private const int HeadingCharacters = 200;
    private const int BoldHeadingCharacters = 80;
    private const double Indent = 0.7;

    /// <summary>
    /// The room left at a line's end, besides that for the next word, which shows it was ended on purpose.
    /// </summary>
    private const double SpareRoom = 3;

    /// <summary>How many footnotes, captions and cells may stand between the halves of a paragraph.</summary>
    private const int MostInterruptions = 400;

    /// <summary>A line that is shorter, and ends no sentence, is a label rather than prose.</summary>
    private const double WidestLabel = 8;

    private readonly double bodySize = Fragment.UsualSize(lines.Select(static line => line.Words));
    private readonly double spacing = UsualSpacing(lines);
    private readonly Hyphenation hyphenation = new(lines.Select(static line => line.Words.Text));

    public IEnumerable<Passage> Read()
    {
        string? section = null;
        int count = 0;
        foreach (List<TextLine> block in Blocks())
        {
            string text = hyphenation.Join(block.Select(static line => line.Words.Text));
            string kind = KindOf(block, text);
            int markerLength = kind == PassageKinds.ListItem ? ListMarker().Match(text).Length : 0;
            var builder = new PassageBuilder();
            builder.Append(text[markerLength..], new SourcePlace(count + 1, 1));
            if (text.Any(char.IsLetterOrDigit) && builder.Build(kind) is Passage passage)
            {
                passage.Page = block[0].Column.Page;
                passage.Section = section;
                section = kind == PassageKinds.Heading ? passage.Text : section;
                count++;
                yield return passage;
            }
        }
    }

    /// <summary>The usual distance between two lines inside a sentence.</summary>
    private static double UsualSpacing(List<TextLine> lines) =>
        lines
            .Zip(lines.Skip(1))
            .Where(static pair => pair.First.Column == pair.Second.Column && StartsLower(pair.Second.Words))
            .Select(static pair => Math.Round(Distance(pair.First.Words, pair.Second.Words), 1))
            .Where(static distance => distance is >= 1 and <= WidestSpacing)
            .GroupBy(static distance => distance)
            .MaxBy(static group => group.Count())
            ?.Key
        ?? SingleSpacing;

    private static double Distance(Fragment upper, Fragment lower) => (lower.Baseline - upper.Baseline) / lower.Size;

    private static bool StartsLower(Fragment words) => char.IsLower(words.Text[0]);

    private static bool EndsSentence(Fragment words) =>
        words.Text.TrimEnd(')', ']', '"', '”', '’') is [.., char last]
        && (Characters.IsTerminator(last) || last == ':');

    private static bool HaveOneSize(Fragment one, Fragment other) =>
        Math.Abs(one.Size - other.Size) <= one.Size * SameSize;

    /// <summary>The room that would be left on a line if the first word of the next were moved up.</summary>
    private static double Room(TextLine line, Fragment next)
    {
        double wordWidth = next.Width * next.Text.Split(' ')[0].Length / next.Text.Length;
        return (line.Column.Right - line.Words.Right - wordWidth) / line.Words.Size;
    }

    private static bool IsItem(TextLine line) => ListMarker().IsMatch(line.Words.Text);

    private List<List<TextLine>> Blocks()
    {
        var blocks = new List<List<TextLine>>();
        List<TextLine>? current = null;
        foreach (TextLine line in lines)
        {
            if (current is null || !Continues(current, line))
            {
                current = Interrupted(blocks, line);
            }

            if (current is null)
            {
                current = [];
                blocks.Add(current);
            }

            current.Add(line);
        }

        return blocks;
    }

    /// <summary>Whether a line goes on with the paragraph right above it.</summary>
    private bool Continues(List<TextLine> block, TextLine line)
    {
        TextLine last = block[^1];
        Fragment above = last.Words;
        Fragment words = line.Words;
        double distance = Distance(above, words);
        if (last.Column != line.Column || distance <= 0 || line.IsCell || above.IsEntry)
        {
            return false;
        }

        // An abstract has a spacing of its own, and a line that is mostly code has another size.
        bool isLikeSize = Math.Abs(above.Size - words.Size) <= above.Size * CodeSizeDifference;
        bool isMidSentence = StartsLower(words) && !EndsSentence(above) && Room(last, words) <= SpareRoom;
        if (isMidSentence && isLikeSize && distance <= WidestOwnSpacing && !last.IsCell && !IsItem(line))
        {
            return true;
        }

        bool hasOwnSpacing = block.Count > 1 && block[^2].Column == last.Column;
        double ownSpacing = hasOwnSpacing ? Distance(block[^2].Words, above) : 0;
        if (distance > Math.Max(spacing * ParagraphSpacing, ownSpacing + Jitter) || !HaveOneSize(above, words))
        {
            return false;
        }

        double indent = (words.Left - above.Left) / words.Size;
        if (last.IsCell)
        {
            return Math.Abs(indent) < Indent;
        }

        bool endsEarly = Room(last, words) > SpareRoom;
        if (IsItem(line) && (IsItem(block[0]) || EndsSentence(above) || endsEarly || words.Text[0] == '•'))
        {
            return false;
        }

        if (StartsLower(words) && !EndsSentence(above))
        {
            return true;
        }

        if (above.IsBold != words.IsBold)
        {
            return false;
        }

        if (EndsSentence(above))
        {
            bool hangs = block.Count == 1 && IsItem(last);
            bool leavesIndent = indent < -Indent && (block.Count > 1 || hangs);
            return !endsEarly && !leavesIndent && (indent < Indent || hangs);
        }

        bool isHalfEmpty = Room(last, words) * above.Size > above.Width;
        return !isHalfEmpty || above.Size >= bodySize * HeadingSize || above.Text[^1] is ',' or '-';
    }

    /// <summary>
    /// The paragraph that a float, or the end of a column or a page, cut off before this line, if any.
    /// </summary>
    private List<TextLine>? Interrupted(List<List<TextLine>> blocks, TextLine line)
    {
        Fragment words = line.Words;
        if (line.IsCell || IsItem(line) || IsCaption(line) || IsLabel(words) || words.Size >= bodySize * HeadingSize)
        {
            return null;
        }

        bool passedCaption = false;
        bool passedLabel = false;
        for (int i = blocks.Count - 1; i >= 0 && i >= blocks.Count - MostInterruptions; i--)
        {
            List<TextLine> block = blocks[i];
            if (IsCaption(block[0]))
            {
                passedCaption = true;
            }
            else if (IsAside(block, words))
            {
                continue;
            }
            else if (block.TrueForAll(static each => IsLabel(each.Words) || IsSource(each)))
            {
                passedLabel = true;
            }
            else
            {
                // Short lines are a figure's labels only if it has a caption. Otherwise they are headings or code.
                bool isPastFloat = passedCaption && StartsLower(words) && Room(block[^1], words) <= SpareRoom;
                return (isPastFloat || !passedLabel) && Resumes(block, line, isPastFloat) ? block : null;
            }
        }

        return null;
    }

    private static bool Resumes(List<TextLine> block, TextLine line, bool isPastFloat)
    {
        // A float may stand in the middle of a column, or fill a page.
        TextLine last = block[^1];
        int pagesApart = line.Column.Page - last.Column.Page;
        bool isInReach = isPastFloat ? pagesApart <= 2 : pagesApart <= 1 && last.Column != line.Column;
        bool isAlike = HaveOneSize(last.Words, line.Words) && last.Words.IsBold == line.Words.IsBold;
        bool isFull = block.Count > 1 && Room(last, line.Words) <= SpareRoom;
        bool isOpen = !EndsSentence(last.Words) && (StartsLower(line.Words) || isFull || last.Words.Text[^1] == ',');
        return isInReach && isAlike && isOpen;
    }

    private static bool IsAside(List<TextLine> block, Fragment words) =>
        block[0].IsCell || block[0].Words.Size < words.Size * (1 - SameSize);

    private static bool IsCaption(TextLine line) => Caption().IsMatch(line.Words.Text);

    private static bool IsSource(TextLine line) => Source().IsMatch(line.Words.Text);

    private static bool IsLabel(Fragment words) => words.Width < words.Size * WidestLabel && !EndsSentence(words);

    private string KindOf(List<TextLine> block, string text)
    {
        Fragment first = block[0].Words;
        bool isLarge = first.Size >= bodySize * HeadingSize && text.Length <= HeadingCharacters;
        bool isBoldLine = block.Count == 1 && first.IsBold && text.Length <= BoldHeadingCharacters;
        return block[0] switch
        {
            _ when isLarge && text.Any(char.IsLetter) => PassageKinds.Heading,
            { IsCell: true } => PassageKinds.Cell,
            _ when isBoldLine && first.Size >= bodySize * (1 - SameSize) && !EndsSentence(first) =>
                PassageKinds.Heading,
            _ when IsItem(block[0]) => PassageKinds.ListItem,
            _ => PassageKinds.Paragraph,
        };
    }

    [GeneratedRegex(@"^([•◦▪■●‣] ?|([-–*∗·]|[0-9]{1,2}[.)]|\(([0-9]{1,2}|[a-z])\)|[a-z]\)) )")]
    private static partial Regex ListMarker();

    [GeneratedRegex(
        @"^(?i:figure|fig\.?|table|chart|exhibit|listing|algorithm) ?"
            + @"([A-Z]?[0-9]+([.-][0-9]+)*|[IVX]+)(:|\.( |$)|$| [-–—|\p{Lu}])",
        RegexOptions.CultureInvariant
    )]
    private static partial Regex Caption();

    /// <summary>The line below a table or a figure that says where it is from.</summary>
    [GeneratedRegex("^(Sources?|Notes?):")]
    private static partial Regex Source();
}
