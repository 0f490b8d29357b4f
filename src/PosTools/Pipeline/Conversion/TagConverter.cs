using PosTools.Infrastructure.Checks;
using PosTools.Pipeline.Catalog;
using PosTools.Pipeline.Conversion;
using PosTools.Reading.Tables;
using PosTools.Text.TagSets;

namespace PosTools;

/// <summary>
/// Converts tags from one set to another. An unknown tag is left as it is, with one warning that names it.
/// </summary>
public sealed class TagConverter
{
    /// <summary>A few tags are enough to tell a set by, however many others are unknown.</summary>
    private const double AnyShare = 0;

    private readonly Dictionary<string, string>? map;
    private readonly Dictionary<string, string> mapInAnyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> reported = [];
    private readonly TagSet to;

    /// <summary>Converts with the built-in tables and models.</summary>
    /// <param name="to">Penn, Universal or Universal12.</param>
    /// <exception cref="PosToolsException">The set is another.</exception>
    public TagConverter(TagSet to)
    {
        if (!TagSetRules.IsTarget(to))
        {
            throw new PosToolsException($"Tags convert to Penn, Universal or Universal12, not to {to}.");
        }

        this.to = to;
    }

    /// <summary>Converts by your own table.</summary>
    /// <param name="map">Each tag, with what it becomes.</param>
    /// <param name="to">The set that the map's values belong to.</param>
    /// <exception cref="PosToolsException">A value is not a tag of that set.</exception>
    public TagConverter(IEnumerable<KeyValuePair<string, string>> map, TagSet to = TagSet.Custom)
    {
        this.map = [];
        this.to = to;
        foreach ((string from, string given) in Guard.NotNull(map))
        {
            string? target = to == TagSet.Custom ? given : TagInfo.Find(given, to)?.Tag;
            this.map[from] = target
                ?? throw new PosToolsException($"The map turns '{from}' into '{given}', which is not a {to} tag.");
            mapInAnyCase.TryAdd(from, target);
        }
    }

    /// <summary>
    /// The set of the given tags. By default tokens say so themselves, and it is detected for strings.
    /// </summary>
    public TagSet? From { get; set; }

    /// <summary>Receives the warnings.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Reads a table with the columns <c>From</c> and <c>To</c>.</summary>
    /// <exception cref="PosToolsException">A column is missing or empty, or a tag maps to two others.</exception>
    public static IReadOnlyDictionary<string, string> ReadMap(string path, Encoding? encoding = null) =>
        ReadMap(path, encoding, warn: null);

    /// <summary>Converts bare tags (<c>DT NNS</c>) by table, or a line of <c>word/TAG</c> in context.</summary>
    /// <returns>The same items, with one space between them.</returns>
    public string Convert(string tags)
    {
        string[] items = Guard.NotNull(tags).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (items.Length > 0 && items.All(IsWordWithTag))
        {
            return Convert(ToSentence(items)).ToString();
        }

        TagSet from = From ?? TagInventory.Detect(items, AnyShare);
        return string.Join(" ", items.Select(tag => ConvertBareTag(tag, from)));
    }

    /// <summary>Converts in context: where a tag could become several, the words and their given tags decide.</summary>
    /// <returns>A new sentence. The given one is not changed.</returns>
    public Sentence Convert(Sentence sentence)
    {
        Guard.NotNull(sentence);
        if (From is { } from && sentence.Words.Any(token => token.Set != from))
        {
            sentence = sentence.Map((token, _) => token.Retag(token.Tag, from));
        }

        var context = new TagsInContext(sentence, TaggerCatalog.Default.BuiltIn);
        return sentence.Map((token, word) => ConvertToken(token, word, context));
    }

    /// <summary>The sentence with a Universal tag for each word whose tag is of a known set.</summary>
    internal static Sentence WithUniversalTags(Sentence sentence)
    {
        bool lacksSome = Array.Exists(sentence.Words, static token =>
            token is { UniversalTag: null, Set: not TagSet.Custom }
        );
        return lacksSome ? new TagConverter(TagSet.Universal).Convert(sentence) : sentence;
    }

    internal static IReadOnlyDictionary<string, string> ReadMap(string path, Encoding? encoding, Action<string>? warn)
    {
        var map = new Dictionary<string, string>();
        foreach ((int line, string from, string to) in DelimitedTable.ReadPairs(path, "From", "To", encoding, warn))
        {
            if (map.TryGetValue(from, out string? earlier) && earlier != to)
            {
                throw PosToolsException.At(path, line, $"'{from}' maps to both '{earlier}' and '{to}'.");
            }

            map[from] = to;
        }

        return map;
    }

    private static bool IsWordWithTag(string item)
    {
        int slash = item.LastIndexOf('/');
        return slash > 0 && slash < item.Length - 1;
    }

    private Sentence ToSentence(string[] items)
    {
        string[] words = Array.ConvertAll(items, static item => item.Substring(0, item.LastIndexOf('/')));
        string[] tags = Array.ConvertAll(items, static item => item.Substring(item.LastIndexOf('/') + 1));
        return Sentence.FromTags(words, tags, From ?? TagInventory.Detect(tags, AnyShare));
    }

    private string ConvertBareTag(string tag, TagSet from)
    {
        string? converted = map is null ? TagEquivalents.Of(tag, from, to)?[0] : ByMap(tag);
        if (converted is null)
        {
            ReportUnknown(tag, from);
        }

        return converted ?? tag;
    }

    /// <summary>Changes a token that nobody else holds yet.</summary>
    private void ConvertToken(Token token, int word, TagsInContext context)
    {
        string? tag = map is null ? ByTables(token, word, context) : ByMap(token.Tag);
        if (tag is null)
        {
            if (token.IsTagged)
            {
                ReportUnknown(token.Tag, token.Set);
            }

            return;
        }

        // A probability still holds, as a lower bound, for a coarser tag; for a finer one it does not.
        if (map is null && !TagSetRules.IsCoarserOrSame(to, token.Set))
        {
            token.Confidence = null;
        }

        if (to != token.Set)
        {
            token.RunnerUp = null;
        }

        if (to == TagSet.Universal)
        {
            token.UniversalTag ??= tag;
        }

        if (map is null)
        {
            token.ShowAs(tag, to);
        }
        else
        {
            token.Retag(tag, to);
        }
    }

    private string? ByTables(Token token, int word, TagsInContext context)
    {
        if (token.TagIn(to) is { } carried && TagInfo.Find(carried, to)?.Tag == carried)
        {
            return carried;
        }

        (string tag, TagSet set) = TagEquivalents.BestKnownTag(token);
        string[]? possible = TagEquivalents.Of(tag, set, to);
        if (possible is not { Length: > 1 })
        {
            return possible?[0];
        }

        string? chosen = context.TagOf(word, to);
        return possible.Contains(chosen) ? chosen : possible[0];
    }

    private string? ByMap(string tag) => map?.GetValueOrDefault(tag) ?? mapInAnyCase.GetValueOrDefault(tag);

    private void ReportUnknown(string tag, TagSet from)
    {
        bool isNew = reported.Add(tag);
        if (isNew)
        {
            Warning?.Invoke($"The tag '{tag}' {WhyUnknown(from)}, so it is left as it is.");
        }
    }

    private string WhyUnknown(TagSet from)
    {
        if (map is not null)
        {
            return "is not in the map";
        }

        return from == TagSet.Custom ? "is in no known tag set" : $"is not a {from} tag";
    }
}
