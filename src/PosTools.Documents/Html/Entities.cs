using System.Text.RegularExpressions;
using AngleSharp.Html;

namespace PosTools.Documents.Html;

/// <summary>Decodes character references, so that each character keeps the place where it is written.</summary>
internal static partial class Entities
{
    private const string Replacement = "\uFFFD";

    /// <param name="text">Text as it stands in the file.</param>
    /// <param name="offset">Where it starts there.</param>
    /// <param name="page">Receives the pieces.</param>
    public static void Decode(string text, int offset, PageWalker page)
    {
        int copied = 0;
        for (Match reference = Reference().Match(text); reference.Success; reference = reference.NextMatch())
        {
            if (Resolve(reference) is { } symbol)
            {
                page.AddText(text[copied..reference.Index], offset + copied);
                page.AddText(symbol, offset + reference.Index);
                copied = reference.Index + reference.Length;
            }
        }

        page.AddText(text[copied..], offset + copied);
    }

    private static string? Resolve(Match reference)
    {
        if (reference.Groups["name"] is { Success: true } name)
        {
            return HtmlEntityProvider.Resolver.GetSymbol(name.Value);
        }

        NumberStyles style = reference.Groups["hex"].Success ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        bool isNumber = int.TryParse(
            reference.Groups["digits"].Value,
            style,
            CultureInfo.InvariantCulture,
            out int code
        );
        if (!isNumber || !Rune.IsValid(code))
        {
            return Replacement;
        }

        // Pages write Windows-1252's quotation marks and dashes by their bytes.
        return HtmlEntityProvider.GetSymbolFromTable(code) ?? char.ConvertFromUtf32(code);
    }

    [GeneratedRegex("&(#(?<digits>[0-9]+);?|#(?<hex>[xX])(?<digits>[0-9a-fA-F]+);?|(?<name>[a-zA-Z0-9]{2,32};?))")]
    private static partial Regex Reference();
}
