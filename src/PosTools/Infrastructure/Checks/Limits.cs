namespace PosTools.Infrastructure.Checks;

/// <summary>The sizes that keep time and memory in line with the input. The manual lists them.</summary>
internal static class Limits
{
    public const int TokenCharacters = 16_384;
    public const int SentenceWords = 4_096;
    public const int SentenceCharacters = 131_072;
    public const int DataLineCharacters = 4_000_000;

    /// <summary>An entry of a text log or of JSON lines takes no more lines once it has this many characters.</summary>
    public const int EntryCharacters = 65_536;

    public const int ModelBytes = 1 << 30;
    public const int ExpressionCharacters = 10_000;
    public const int ExpressionSeconds = 1;
    public const int PatternTests = 256;
    public const int PatternNesting = 50;
    public const int MultiwordLength = 256;
    public const int TagsForOneWord = 64;
    public const int TriplesForOneClause = 1_000;
    public const int DocumentBytes = 256 << 20;
    public const int WordCharacters = 32_000_000;
    public const int WordParagraphs = 1_000_000;
    public const int EmbeddedWordFiles = 8;
    public const int SheetCells = 20_000_000;
    public const int PackedBytesUnchecked = 16 << 20;
    public const int DocumentNesting = 256;
    public const int HtmlNesting = 10_000;
    public const int MailHeaderBytes = 512 << 10;
    public const int PdfPageBytes = 32 << 20;
    public const int PdfPageLetters = 500_000;
    public const int PdfLetters = 20_000_000;
    public const int PdfLines = 1_000_000;
    public const int Iterations = 1_000_000;
    public const int Tags = 4_096;
}
