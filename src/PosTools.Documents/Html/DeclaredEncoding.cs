using System.Text.RegularExpressions;
using AngleSharp.Text;
using PosTools.Reading.Files;
using PosTools.Reading.Input;

namespace PosTools.Documents.Html;

/// <summary>Finds the character set that a page names in a meta element or an XML declaration.</summary>
internal static partial class DeclaredEncoding
{
    private const int HeadBytes = 16_384;
    private const int WesternCodePage = 1252;

    static DeclaredEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Null if the page names none, or if the user's choice or a byte-order mark overrules it.</summary>
    public static Encoding? Find(DocumentInput input)
    {
        if (input.Encoding is not null)
        {
            return null;
        }

        using Stream stream = input.Open();
        byte[] head = new byte[HeadBytes];
        int length = stream.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false);
        (Encoding? marked, _) = EncodingDetector.ReadByteOrderMark(head, length);
        if (marked is not null)
        {
            return null;
        }

        string markup = Comment().Replace(Encoding.Latin1.GetString(head, 0, length), "");
        Match declaration = Declaration().Match(markup);
        if (!declaration.Success)
        {
            return null;
        }

        string name = declaration.Groups["name"].Value;
        Encoding? named = Resolve(name);
        if (named is null)
        {
            input.Options.Warning?.Invoke($"'{input.Name}' declares the unknown character set '{name}'.");
            return null;
        }

        return AsBrowsersRead(named);
    }

    private static Encoding? Resolve(string name)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            // The web has labels that .NET lacks.
            return TextEncoding.IsSupported(name) ? TextEncoding.Resolve(name) : null;
        }
    }

    private static Encoding AsBrowsersRead(Encoding named) =>
        named switch
        {
            // The declaration was legible as ASCII, so the page is not in UTF-16 or UTF-32. Our UTF-8 decoder reads
            // stray bytes as Windows-1252, which suits a page that claims to be ASCII.
            UnicodeEncoding or UTF32Encoding or ASCIIEncoding => Encoding.UTF8,
            _ when named.CodePage == Encoding.Latin1.CodePage => Encoding.GetEncoding(WesternCodePage),
            _ => named,
        };

    [GeneratedRegex(@"<!--.*?(-->|\z)", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(
        """(<meta\s[^<>]*?charset|<\?xml\s[^<>]*?encoding)\s*=\s*["']?(?<name>[\w:.-]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Declaration();
}
