using System.Text.RegularExpressions;
using UglyToad.PdfPig.Fonts;
using UglyToad.PdfPig.Fonts.CompactFontFormat;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokens;
using FontEncoding = UglyToad.PdfPig.Fonts.Encodings.Encoding;
using SymbolEncoding = UglyToad.PdfPig.Fonts.Encodings.SymbolEncoding;

namespace PosTools.Documents.Pdf;

/// <summary>
/// Finds the text for each code of one font. By itself, PdfPig passes over the encoding inside a compact font, believes
/// any Unicode map, and gives the bare code as a character where it finds nothing.
/// </summary>
internal sealed partial class FontSpelling
{
    /// <summary>Windows puts the codes of a symbol font at this place in the private use area.</summary>
    private const int SymbolArea = 0xF000;

    /// <summary>Adobe puts small capitals and old-style digits here, each at the offset of its plain form.</summary>
    private const int SmallCapitalArea = 0xF700;

    private readonly IFont font;
    private readonly Dictionary<int, string> spellings = [];
    private readonly Dictionary<int, string> names = [];
    private readonly bool hasUnicodeMap;
    private readonly bool hasEncoding;
    private readonly bool isComposite;
    private readonly bool isSymbol;

    public FontSpelling(IFont font, DictionaryToken? dictionary, PdfObjects objects)
    {
        this.font = font;
        hasUnicodeMap = objects.Get<StreamToken>(dictionary, "ToUnicode") is not null;
        hasEncoding = dictionary?.ContainsKey(NameToken.Encoding) == true;
        isComposite = objects.Get<NameToken>(dictionary, "Subtype")?.Data == "Type0";
        isSymbol = SymbolFont().IsMatch(font.Name?.Data ?? "");
        IsBold = font.Details.IsBold || font.Details.Name?.Contains("Bold", StringComparison.Ordinal) == true;
        if (dictionary is not null && !isComposite)
        {
            ReadBuiltInNames(dictionary, objects);
            ReadDifferences(objects.Get<DictionaryToken>(dictionary, "Encoding"), objects);
        }
    }

    public bool IsBold { get; }

    /// <summary>The text, or <see cref="Glyph.Unknown"/>.</summary>
    public string Of(int code)
    {
        if (!spellings.TryGetValue(code, out string? text))
        {
            text = Find(code) is string found ? string.Concat(found.Select(Plain)) : Glyph.Unknown;
            spellings[code] = text;
        }

        return text;
    }

    private static bool IsReadable(string? text) =>
        !string.IsNullOrEmpty(text)
        && !text.Any(static c =>
            char.IsControl(c) || c >= '\uFFFD' || char.GetUnicodeCategory(c) == UnicodeCategory.PrivateUse
        );

    private static string Plain(char letter) =>
        letter switch
        {
            '\uFB00' => "ff",
            '\uFB01' => "fi",
            '\uFB02' => "fl",
            '\uFB03' => "ffi",
            '\uFB04' => "ffl",
            '\uFB05' or '\uFB06' => "st",
            '\u2010' or '\u2011' or '\u00AD' => "-",
            _ => letter.ToString(),
        };

    /// <summary>
    /// Faulty Unicode maps give a ligature one letter, and Greek or a minus sign some Latin character.
    /// </summary>
    private static bool IsBetterWitness(string named, string mapped)
    {
        bool isLigature = named is [>= '\uFB00' and <= '\uFB06'] || (named.Length > 1 && named.All(char.IsAsciiLetter));
        bool isGreekOrSign = named is [(>= '\u0391' and <= '\u03F5') or (>= '\u2190' and <= '\u22FF')];
        return isLigature || (isGreekOrSign && mapped is [< '\u0370' and not ('-' or '*' or '|' or '~')]);
    }

    private static string? FromName(string? name)
    {
        if (name is null || NumberedName().IsMatch(name))
        {
            return null;
        }

        try
        {
            GlyphList list = GlyphList.AdobeGlyphList;
            string? text = list.NameToUnicode(name);
            text = IsReadable(text) ? text : list.NameToUnicode(VariantSuffix().Replace(name, ""));
            return IsReadable(text) ? text : null;
        }
        catch (Exception error) when (error is FormatException or ArgumentException or InvalidFontFormatException)
        {
            // PdfPig takes any short name that starts with c or u for a number.
            return null;
        }
    }

    /// <summary>TeX's text fonts keep ligatures and quotes among the control characters.</summary>
    private static string? FromTeX(int code) =>
        code switch
        {
            0x0B or 0x1B => "ff",
            0x0C or 0x1C => "fi",
            0x0D or 0x1D => "fl",
            0x0E or 0x1E => "ffi",
            0x0F or 0x1F => "ffl",
            0x10 => "“",
            0x11 => "”",
            0x15 => "–",
            0x16 => "—",
            _ => null,
        };

    /// <summary>Whether a name such as a65 or G41 only repeats the code.</summary>
    private static bool RepeatsCode(string name, int code) =>
        name.EndsWith(Invariant($"{code}"), StringComparison.Ordinal)
        || name.EndsWith(Invariant($"{code:X2}"), StringComparison.OrdinalIgnoreCase);

    private string? Find(int code)
    {
        font.TryGetUnicode(code, out string? mapped);
        string? name = names.GetValueOrDefault(code);
        string? named = FromName(name);

        bool isBareCode = !hasEncoding && mapped is [char only] && only == code;
        bool isMapSilent = !hasUnicodeMap || isBareCode || !IsReadable(mapped) || string.IsNullOrWhiteSpace(mapped);
        if (named is not null && (isMapSilent || IsBetterWitness(named, mapped!)))
        {
            return named;
        }

        if (IsReadable(mapped))
        {
            return mapped;
        }

        return FromPrivateUse(code, mapped) ?? FromBareCode(code, name) ?? (mapped is "\t" ? " " : null);
    }

    private string? FromPrivateUse(int code, string? mapped) =>
        mapped switch
        {
            [>= '\uF020' and <= '\uF0FF'] when FromSymbol(code, mapped[0] - SymbolArea) is string sign => sign,
            [(>= '\uF730' and <= '\uF739') or (>= '\uF761' and <= '\uF77A')] =>
                $"{(char)(mapped[0] - SmallCapitalArea)}",

            // Word's bullets, from Wingdings and from fonts that stand in for Symbol.
            "\uF0B7" or "\uF0A7" or "\uF0D8" or "\uF0FC" => "•",
            "\uF020" => " ",
            _ => null,
        };

    /// <summary>
    /// A font that says nothing at all, as TeX's bitmap fonts do, keeps its letters at the usual codes.
    /// </summary>
    private string? FromBareCode(int code, string? name)
    {
        const int TeXBullet = 0x88;
        if (isComposite || (name is null ? hasUnicodeMap : !RepeatsCode(name, code)))
        {
            return code == ' ' && !isComposite && name is null ? " " : null;
        }

        string letter = $"{(char)code}";
        if (IsReadable(letter))
        {
            return letter;
        }

        if (name is null)
        {
            return code is '\t' or '\n' or '\r' ? " " : null;
        }

        bool isTextFont = names.Keys.Any(static other => other is >= 'a' and <= 'z');
        return code == TeXBullet ? "•"
            : isTextFont ? FromTeX(code)
            : null;
    }

    /// <summary>
    /// LibreOffice's OpenSymbol stands in for both Symbol and Wingdings, and only a glyph's width tells for which.
    /// </summary>
    private string? FromSymbol(int code, int symbolCode)
    {
        const double UnitsInEm = 1000;
        const double SameWidth = 0.01;
        string name = SymbolEncoding.Instance.GetName(symbolCode);
        bool standsIn =
            font.Name?.Data.EndsWith("OpenSymbol", StringComparison.Ordinal) == true
            && Standard14.GetAdobeFontMetrics("Symbol").CharacterMetrics.TryGetValue(name, out var metric)
            && Math.Abs((metric.Width.X / UnitsInEm) - font.GetBoundingBox(code).Width) < SameWidth;
        return isSymbol || standsIn ? FromName(name) : null;
    }

    private void ReadBuiltInNames(DictionaryToken dictionary, PdfObjects objects)
    {
        DictionaryToken? descriptor = objects.Get<DictionaryToken>(dictionary, "FontDescriptor");
        StreamToken? program = objects.Get<StreamToken>(descriptor, "FontFile3");
        bool isCompact = objects.Get<NameToken>(program?.StreamDictionary, "Subtype")?.Data == "Type1C";
        FontEncoding? builtIn = null;
        if (isCompact && !hasEncoding)
        {
            builtIn = CompactEncoding(objects.Unpack(program!));
        }

        // Symbol draws Greek and signs, whichever encoding the file claims for it.
        builtIn ??= isSymbol && !hasUnicodeMap ? SymbolEncoding.Instance : null;
        foreach ((int code, string name) in builtIn?.CodeToNameMap ?? new Dictionary<int, string>())
        {
            names[code] = name;
        }
    }

    private static FontEncoding? CompactEncoding(Memory<byte> program)
    {
        try
        {
            return CompactFontFormatParser.Parse(new CompactFontFormatData(program)).FirstFont.Encoding;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A broken font fails with exceptions of every type, and its codes are still there to read.
            return null;
        }
    }

    private void ReadDifferences(DictionaryToken? encoding, PdfObjects objects)
    {
        int code = 0;
        foreach (IToken item in objects.Items(encoding, "Differences"))
        {
            if (item is NumericToken number)
            {
                code = number.Int;
            }
            else if (item is NameToken name)
            {
                names[code++] = name.Data;
            }
        }
    }

    [GeneratedRegex(@"^([A-Z]{6}\+)?(Symbol(MT)?|StandardSym\w*)([,-]\w+)?$")]
    private static partial Regex SymbolFont();

    [GeneratedRegex("^[A-Za-z][0-9]+$")]
    private static partial Regex NumberedName();

    /// <summary>What marks another size or style of a sign, as in parenleftBig, summationtext or oneoldstyle.</summary>
    [GeneratedRegex("([Bb]igg?|text|display|wide(r|st)?|oldstyle|small|serif|sans)$")]
    private static partial Regex VariantSuffix();
}
