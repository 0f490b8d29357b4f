using PosTools.Ground.Checks;
using PosTools.Parts.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Words.Reading;
using PosTools.Words.TagSets;

namespace PosTools;

/// <summary>Converts tags from one set to another. An unknown tag is left as it is, with one warning that names it.</summary>
public sealed class TagConverter
{
    private readonly Dictionary<string, string>? map;
    private readonly Dictionary<string, string> mapInAnyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> reported = [];
    private readonly TagSet to;

    /// <summary>Converts to Penn, Universal or Universal12 with the built-in tables and models.</summary>
    public TagConverter(TagSet to) =>
        this.to = TagSetRules.IsTarget(to)
            ? to
            : throw new PosToolsException($"Tags convert to Penn, Universal or Universal12, not to {to}.");

    /// <summary>Converts by your own table. <paramref name="to"/> names the set that its values belong to.</summary>
    public TagConverter(IEnumerable<KeyValuePair<string, string>> map, TagSet to = TagSet.Custom)
    {
        (this.map, this.to) = ([], to);
        foreach ((string from, string target) in Guard.NotNull(map))
        {
            this.map[from] =
                to == TagSet.Custom
                    ? target
                    : TagInfo.Find(target, to)?.Tag
                        ?? throw new PosToolsException(
                            $"The map turns '{from}' into '{target}', which is not a {to} tag."
                        );
            mapInAnyCase.TryAdd(from, this.map[from]);
        }
    }

    /// <summary>The set of the given tags. By default tokens say so themselves, and it is detected for strings.</summary>
    public TagSet? From { get; set; }

    /// <summary>Receives the warnings.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Reads a table with the columns <c>From</c> and <c>To</c>.</summary>
    public static IReadOnlyDictionary<string, string> ReadMap(string path, Encoding? encoding = null) =>
        ReadMap(path, encoding, null);

    /// <summary>Converts bare tags (<c>DT NNS</c>) by table, or a line of <c>word/TAG</c> in context.</summary>
    public string Convert(string tags)
    {
        string[] items = Guard.NotNull(tags).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (
            items.Length > 0
            && items.All(static item => item.LastIndexOf('/') is > 0 and int slash && slash < item.Length - 1)
        )
        {
            string[] given = Array.ConvertAll(items, static item => item.Substring(item.LastIndexOf('/') + 1));
            string[] words = Array.ConvertAll(items, static item => item.Substring(0, item.LastIndexOf('/')));
            return Convert(Sentence.FromTags(words, given, From ?? TagInventory.Detect(given, 0))).ToString();
        }

        TagSet from = From ?? TagInventory.Detect(items, 0);
        return string.Join(
            " ",
            items.Select(tag => (map is null ? ByTable(tag, from, null) : ByMap(tag)) ?? Unknown(tag, from))
        );
    }

    /// <summary>Converts in context: where a tag could become several, the words and their given tags decide.</summary>
    public Sentence Convert(Sentence sentence)
    {
        Guard.NotNull(sentence);
        if (From is { } from && sentence.Words.Any(token => token.Set != from))
        {
            sentence = sentence.Map((token, _) => token.Retag(token.Tag, from));
        }

        var context = new Lazy<(string[] Penn, string?[] Universal)>(() => ReadContext(sentence));
        return sentence.Map(
            (token, i) =>
            {
                string? tag =
                    map is not null ? ByMap(token.Tag)
                    : token.TagIn(to) is { } carried && IsKnown(carried) ? carried
                    : InContext(token, i, context);
                if (tag is null)
                {
                    _ = token.IsTagged ? Unknown(token.Tag, token.Set) : null;
                    return;
                }

                // A probability still holds, as a lower bound, for a coarser tag; for a finer one it does not.
                token.Confidence = map is null && to < token.Set ? null : token.Confidence;
                token.RunnerUp = to == token.Set ? token.RunnerUp : null;
                token.UniversalTag ??= to == TagSet.Universal ? tag : null;
                _ = map is null ? token.ShowAs(tag, to) : token.Retag(tag, to);
            }
        );
    }

    /// <summary>The sentence with a Universal tag for each word whose tag is of a known set.</summary>
    internal static Sentence WithUniversalTags(Sentence sentence) =>
        Array.Exists(sentence.Words, static token => token is { UniversalTag: null, Set: not TagSet.Custom })
            ? new TagConverter(TagSet.Universal).Convert(sentence)
            : sentence;

    internal static IReadOnlyDictionary<string, string> ReadMap(string path, Encoding? encoding, Action<string>? warn)
    {
        var map = new Dictionary<string, string>();
        foreach ((int line, string from, string to) in DelimitedTable.ReadPairs(path, "From", "To", encoding, warn))
        {
            if (!map.TryAdd(from, to) && map[from] != to)
            {
                throw PosToolsException.At(path, line, $"'{from}' maps to both '{map[from]}' and '{to}'.");
            }
        }

        return map;
    }

    /// <summary>Tags the words anew, allowing each only the Penn tags that its given tag can stand for.</summary>
    private static (string[] Penn, string?[] Universal) ReadContext(Sentence sentence)
    {
        var buffer = new TaggedBuffer(sentence.ToBuffer());
        string[]?[] possible = Array.ConvertAll(sentence.Words, static token =>
            Describe(token)?.EquivalentsIn(TagSet.Penn)
        );
        string[] penn = Array.ConvertAll(possible, static tags => tags?[0] ?? "XX");
        if (possible.Any(static tags => tags is not { Length: 1 }))
        {
            TaggingModel model = TaggerCatalog.Default.BuiltIn.Model;
            buffer.Choices.Reset(buffer.Count);
            for (int i = 0; i < penn.Length; i++)
            {
                buffer.Choices.Restrict(i, possible[i] is { } tags ? model.Header.MaskOf(tags) : null);
            }

            model.Tag([buffer]);
            penn =
            [
                .. penn.Select(
                    (tag, i) =>
                        model.Header.Tags[buffer.Choices.Tags[i]] is var chosen
                        && possible[i]?.Contains(chosen) != false
                            ? chosen
                            : tag
                ),
            ];
        }

        int[] universal = new int[penn.Length];
        BuiltInModels.UniversalChooser.Choose(buffer.Forms, penn, universal);
        return (
            penn,
            Array.ConvertAll(universal, static tag => tag == UniversalTags.None ? null : UniversalTags.Names[tag])
        );
    }

    private static TagInfo? Describe(Token token) => Evidence(token) is var (tag, set) ? TagInfo.Find(tag, set) : null;

    /// <summary>The most telling tag that the token carries.</summary>
    private static (string Tag, TagSet Set) Evidence(Token token) =>
        token.NativeSet != TagSet.Custom ? (token.NativeTag, token.NativeSet)
        : token.UniversalTag is { } universal ? (universal, TagSet.Universal)
        : (token.Tag, token.Set);

    private bool IsKnown(string tag) => TagInfo.Find(tag, to)?.Tag == tag;

    private string? InContext(Token token, int index, Lazy<(string[] Penn, string?[] Universal)> context)
    {
        (string tag, TagSet set) = Evidence(token);
        return ByTable(tag, set, () => to switch
            {
                TagSet.Penn => context.Value.Penn[index],
                TagSet.Universal => context.Value.Universal[index],
                _ => TagInfo.Find(context.Value.Penn[index], TagSet.Penn)?.EquivalentsIn(TagSet.Universal12)[0],
            });
    }

    private string? ByTable(string tag, TagSet from, Func<string?>? fromContext)
    {
        if (from == TagSet.Brown && to == TagSet.Universal12 && BrownTags.IsContraction(tag))
        {
            return "PRT";
        }

        string[]? possible = TagInfo.Find(tag, from)?.EquivalentsIn(to);
        return possible is { Length: > 1 } && fromContext?.Invoke() is { } chosen && possible.Contains(chosen)
            ? chosen
            : possible?[0];
    }

    private string? ByMap(string tag) => map?.GetValueOrDefault(tag) ?? mapInAnyCase.GetValueOrDefault(tag);

    private string Unknown(string tag, TagSet from)
    {
        if (reported.Add(tag))
        {
            string cause =
                map is not null ? "is not in the map"
                : from == TagSet.Custom ? "is in no known tag set"
                : $"is not a {from} tag";
            Warning?.Invoke($"The tag '{tag}' {cause}, so it is left as it is.");
        }

        return tag;
    }
}
