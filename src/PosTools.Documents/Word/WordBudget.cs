using PosTools.Infrastructure.Checks;
using PosTools.Reading.Input;

namespace PosTools.Documents.Word;

/// <summary>Holds a Word file, together with the files that it embeds, to the limits on its size.</summary>
internal sealed class WordBudget(DocumentInput input)
{
    private long bytes;
    private long characters;
    private int paragraphs;

    public bool IsSpent =>
        bytes > Limits.DocumentBytes || characters > Limits.WordCharacters || paragraphs > Limits.WordParagraphs;

    public void AddBytes(int count)
    {
        bytes += count;
        input.CheckSize(bytes);
    }

    public void AddCharacters(int count)
    {
        characters += count;
        if (characters > Limits.WordCharacters)
        {
            throw Exceeded(Limits.WordCharacters, "characters of text");
        }
    }

    public void AddParagraph()
    {
        paragraphs++;
        if (paragraphs > Limits.WordParagraphs)
        {
            throw Exceeded(Limits.WordParagraphs, "paragraphs");
        }
    }

    private PosToolsException Exceeded(int limit, string unit) =>
        input.Fault(Invariant($"has more than {limit:N0} {unit}, which is the limit for Word. Split it."));
}
