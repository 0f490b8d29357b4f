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

    public static bool IsContents(string code) => NameOf(code) is "TOC" or "INDEX";

    public static string NameOf(string code) => code.TrimStart().Split(' ', 2)[0].ToUpperInvariant();

    public void AddCode(string code)
    {
        if (codes.TryPeek(out StringBuilder? open))
        {
            open?.Append(code);
        }
    }

    /// <summary>Gives the code of a field that ends here with no result; otherwise null.</summary>
    public string? Mark(string? type)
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
                return code?.ToString();
        }

        return null;
    }
}
