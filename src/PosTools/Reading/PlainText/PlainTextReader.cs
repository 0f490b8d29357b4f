using PosTools.Reading.Input;
using PosTools.Text.Passages;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Reading.PlainText;

/// <summary>
/// Cuts plain text into paragraphs, list items and underlined headings, and joins hard-wrapped lines.
/// </summary>
internal sealed class PlainTextReader : ILineReader
{
    /// <summary>
    /// After this many lines with no blank one, each line that stands alone is a passage, as in a list of titles.
    /// </summary>
    private const int LongestParagraph = 20;

    /// <summary>A longer block is cut, so that memory stays flat.</summary>
    private const int LongestBlock = 1_000;

    private readonly List<(string Text, int Number)> block = [];
    private readonly PassageBuilder builder = new();
    private string? section;

    public IEnumerable<Passage> Add(string line, int number)
    {
        bool isBlank = line.All(Characters.IsSpace);
        bool followsGap = block.Count > 0 && block[block.Count - 1].Number != number - 1;
        IEnumerable<Passage> finished = isBlank || followsGap || block.Count == LongestBlock ? Finish() : [];
        if (!isBlank)
        {
            block.Add((line, number));
        }

        return finished;
    }

    public IEnumerable<Passage> Finish()
    {
        var passages = new List<Passage>();
        var joiner = new LineJoiner();
        string kind = PassageKinds.Paragraph;
        TextSlice lastWord = new(string.Empty);
        bool isList = IsListOfLines();
        for (int i = 0; i < block.Count; i++)
        {
            (string line, int number) = block[i];
            string text = line.Trim();
            if (IsRule(text))
            {
                bool underlines = i > 0 && (i == 1 || IsRule(block[i - 2].Text.Trim())) && lastWord.Last != '.';
                EndPassage(underlines ? PassageKinds.Heading : kind, passages);
                kind = PassageKinds.Paragraph;
                continue;
            }

            bool continues = !isList && joiner.Continues(new TextSlice(text), lastWord);
            int markLength = continues ? 0 : ListMarkLength(text);
            if (markLength > 0 || isList)
            {
                EndPassage(kind, passages);
                kind = markLength > 0 ? PassageKinds.ListItem : PassageKinds.Paragraph;
            }
            else if (continues || Characters.IsTerminator(lastWord.Last))
            {
                builder.AppendSpace();
            }
            else
            {
                builder.AppendLineBreak();
            }

            int start = line.Length - line.TrimStart().Length + markLength;
            builder.Append(line.Substring(start), new SourcePlace(number, start + 1));
            lastWord = LastWordOf(text);
        }

        EndPassage(kind, passages);
        block.Clear();
        return passages;
    }

    private static bool IsRule(string text) =>
        text is ['=' or '-' or '~' or '*' or '_' or '^' or '#', _, _, ..] && text.All(c => c == text[0]);

    /// <summary>The length of the bullet or number that opens the line; or 0.</summary>
    private static int ListMarkLength(string text)
    {
        var line = new TextSlice(text);
        TextSlice first = line.Take(line.SkipWhile(0, static c => !Characters.IsSpace(c)));
        bool isItem =
            first.Length < line.Length && LineClassifier.Classify(line, first) is LineKind.Bullet or LineKind.Numbered;
        if (!isItem)
        {
            return 0;
        }

        return char.IsLetterOrDigit(first[0]) || first[0] == '(' ? first.Length : 1;
    }

    /// <summary>The joiner knows a list only after a few lines, so it reads the whole block first.</summary>
    private bool IsListOfLines()
    {
        var joiner = new LineJoiner();
        TextSlice lastWord = new(string.Empty);
        int joins = 0;
        foreach ((string line, _) in block)
        {
            string text = line.Trim();
            joins += joiner.Continues(new TextSlice(text), lastWord) ? 1 : 0;
            lastWord = LastWordOf(text);
        }

        return joiner.Block.IsList || (block.Count > LongestParagraph && joins == 0);
    }

    private static TextSlice LastWordOf(string line) => new(line.Substring(line.LastIndexOf(' ') + 1));

    private void EndPassage(string kind, List<Passage> passages)
    {
        if (builder.Build(kind) is not { } passage)
        {
            return;
        }

        passage.Section = section;
        passages.Add(passage);
        if (kind == PassageKinds.Heading)
        {
            section = passage.Text;
        }
    }
}
