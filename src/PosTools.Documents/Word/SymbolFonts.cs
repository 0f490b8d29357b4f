using System.Text.RegularExpressions;

namespace PosTools.Documents.Word;

/// <summary>
/// Fonts whose codes stand for other signs than in Unicode: in Symbol, "m" is "µ". Word stores such a code either as it
/// is, or moved up into the private-use area.
/// </summary>
internal static partial class SymbolFonts
{
    private const char Unknown = '\uFFFD';
    private const int PrivateUseShift = 0xF000;

    /// <summary>For each font, stretches of signs by their first code. Of the picture fonts, the usual ones.</summary>
    private static readonly Dictionary<string, (int First, string Signs)[]> Fonts = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["Symbol"] =
        [
            (0x20, " !∀#∃%&∋()∗+,−./0123456789:;<=>?"),
            (0x40, "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"),
            (0x60, "‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼"),
            (0xA0, "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵"),
            (0xC0, "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑"),
            (0xF1, "⟩∫"),
        ],
        ["Wingdings"] =
        [
            (0x21, "✏✂✁"),
            (0x28, "☎✆✉✉"),
            (0x45, "☜☞☝☟"),
            (0x4A, "☺"),
            (0x4C, "☹"),
            (0x6C, "●❍■□□❑❒⬧⧫◆❖⬥☒"),
            (0x80, "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿"),
            (0x9E, "·•▪○"),
            (0xA7, "▪☐"),
            (0xAB, "★"),
            (0xD8, "➢"),
            (0xDF, "←→↑↓↖↗↙↘←→↑↓↖↗↙↘⇦⇨⇧⇩⬄⇳"),
            (0xFB, "✗✓☒☑"),
        ],
        ["Wingdings 2"] = [(0x4F, "✗✓☒☑☒☒"), (0xA3, "☐")],
    };

    /// <summary>
    /// The text that shows. A sign that is not known becomes U+FFFD, so that its neighbours stay apart.
    /// </summary>
    /// <param name="text">The codes.</param>
    /// <param name="format">Names their fonts.</param>
    /// <param name="doubt">Is told why a sign may be wrong.</param>
    public static string Decode(string text, RunFormat format, Action<string> doubt)
    {
        string? asciiFont = SymbolFontOrNull(format.AsciiFont);
        string? otherFont = SymbolFontOrNull(format.OtherFont ?? format.AsciiFont);
        if (asciiFont is null && otherFont is null && !text.Any(IsShifted))
        {
            return text;
        }

        var shown = new StringBuilder(text.Length);
        foreach (char code in text)
        {
            string? font = char.IsAscii(code) ? asciiFont : otherFont;
            shown.Append(
                IsShifted(code) ? DecodeShifted(code, otherFont ?? asciiFont, doubt) : Decode(code, font, doubt)
            );
        }

        return shown.ToString();
    }

    private static bool IsShifted(char code) => code - PrivateUseShift is >= ' ' and <= byte.MaxValue;

    private static string? SymbolFontOrNull(string? font) =>
        font is not null && SymbolFontName().IsMatch(font) ? font : null;

    private static char DecodeShifted(char code, string? font, Action<string> doubt)
    {
        if (font is null)
        {
            doubt("a private-use character has no symbol font, and is read as in the font Symbol");
        }

        return Decode((char)(code - PrivateUseShift), font ?? "Symbol", doubt);
    }

    private static char Decode(char code, string? font, Action<string> doubt)
    {
        if (font is null || code is <= ' ' or > (char)byte.MaxValue)
        {
            return code;
        }

        foreach ((int first, string signs) in Fonts.GetValueOrDefault(font, []))
        {
            if (code >= first && code < first + signs.Length)
            {
                return signs[code - first];
            }
        }

        doubt($"a sign in the font {font} is not known, and is given as U+FFFD");
        return Unknown;
    }

    [GeneratedRegex(
        "^(symbol|wingdings( [23])?|webdings|(itc )?zapf ?dingbats|monotype sorts|mt extra|marlett|font ?awesome)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SymbolFontName();
}
