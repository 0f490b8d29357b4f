namespace PosTools.Documents.Word;

/// <summary>
/// The fields that are open. A field is a code and then its result; fields nest, and may span paragraphs.
/// </summary>
internal sealed class WordFields
{
    /// <summary>For each open field, its code so far; null once a result that is worth reading has begun.</summary>
    private readonly Stack<StringBuilder?> codes = new();
    private int hidingFields;

    public bool HideText => hidingFields > 0;

    public static bool IsContents(string code) => code.TrimStart().Split(' ')[0].ToUpperInvariant() is "TOC" or "INDEX";

    public void AddCode(string code)
    {
        if (codes.TryPeek(out StringBuilder? open))
        {
            open?.Append(code);
        }
    }

    public void Mark(string? type)
    {
        codes.TryPeek(out StringBuilder? code);
        switch (type)
        {
            case "begin":
                codes.Push(new StringBuilder());
                hidingFields++;
                break;
            case "separate" when code is not null && !IsContents(code.ToString()):
                codes.Pop();
                codes.Push(null);
                hidingFields--;
                break;
            case "end" when codes.Count > 0:
                codes.Pop();
                hidingFields -= code is null ? 0 : 1;
                break;
        }
    }
}
