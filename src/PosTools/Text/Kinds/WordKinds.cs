using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.Values;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.Kinds;

/// <summary>
/// The values of <see cref="Token.Kind"/>, and which of them a word's spelling shows. They are strings, so that they
/// read the same in JSON and CSV.
/// </summary>
internal static class WordKinds
{
    public const string Word = nameof(Word);
    public const string Number = nameof(Number);
    public const string Punctuation = nameof(Punctuation);
    public const string Symbol = nameof(Symbol);
    public const string Emoji = nameof(Emoji);
    public const string Url = nameof(Url);
    public const string Email = nameof(Email);
    public const string Host = nameof(Host);
    public const string IPAddress = nameof(IPAddress);
    public const string Path = nameof(Path);
    public const string Version = nameof(Version);
    public const string Date = nameof(Date);
    public const string Time = nameof(Time);
    public const string Guid = nameof(Guid);
    public const string Code = nameof(Code);
    public const string Command = nameof(Command);
    public const string Switch = nameof(Switch);
    public const string Variable = nameof(Variable);

    public static readonly string[] All =
    [
        Word,
        Number,
        Punctuation,
        Symbol,
        Emoji,
        Url,
        Email,
        Host,
        IPAddress,
        Path,
        Version,
        Date,
        Time,
        Guid,
        Code,
        Command,
        Switch,
        Variable,
    ];

    /// <summary>The kind of one word. Most words are plain letters, and those are not copied.</summary>
    public static string Of(string word)
    {
        foreach (char c in word)
        {
            if (!IsAsciiLetter(c))
            {
                return Of(new TextSlice(word));
            }
        }

        return word.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? Host : Word;
    }

    /// <summary>The kind of one word, as the splitter gives it. It allocates nothing.</summary>
    public static string Of(TextSlice word)
    {
        if (word.SkipWhile(0, static c => IsAsciiLetter(c)) == word.Length)
        {
            return word.Is("localhost") ? Host : Word;
        }

        if (Spelling.Emoji.Length(word) > 0 || Spelling.Emoji.EmoticonLength(word) == word.Length)
        {
            return Emoji;
        }

        return WordSplitter.StartsWord(word) ? OfCompound(word) : MarkedKinds.Of(word);
    }

    /// <summary>The kind of a word that starts with a letter or digit.</summary>
    private static string OfCompound(TextSlice word)
    {
        if (TechnicalSpans.LocationLength(word) > 0)
        {
            return OfLocation(word);
        }

        if (word.Contains('\\'))
        {
            return Path;
        }

        if (Addresses.IsIP(word))
        {
            return IPAddress;
        }

        if (Compounds.IsGuid(word) && word.Length == "00000000-0000-0000-0000-000000000000".Length)
        {
            return Guid;
        }

        return NumberKinds.Of(word) ?? NameKinds.Of(word);
    }

    private static string OfLocation(TextSlice word)
    {
        if (word.StartsWith("mailto:"))
        {
            return Email;
        }

        if (word.StartsWith("www."))
        {
            return word.Contains('/') || word.Contains('?') ? Url : Host;
        }

        int colon = word.IndexOf(':');
        bool hasScheme = colon > 1 && word.Skip(colon).StartsWith("://");
        return hasScheme ? Url : Path;
    }
}
