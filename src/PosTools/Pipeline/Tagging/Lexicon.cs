using PosTools.Infrastructure.Checks;
using PosTools.Reading.Tables;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools;

/// <summary>
/// Pins the tags of chosen words, such as host and product names. Words match in any letter case; when two entries
/// differ only in case, the exact spelling wins.
/// </summary>
public sealed class Lexicon
{
    private readonly Dictionary<string, Entry> exact = [];
    private readonly Dictionary<string, Entry> anyCase = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes words with their tags, which may be the tagger's own or Universal ones.</summary>
    /// <exception cref="PosToolsException">An entry is not a single word, or a word has two tags.</exception>
    public Lexicon(IEnumerable<KeyValuePair<string, string>> tags)
        : this(Guard.NotNull(tags).Select(static pair => new Entry(pair.Key.Trim(), pair.Value.Trim(), "The lexicon")))
    { }

    private Lexicon(IEnumerable<Entry> entries)
    {
        foreach (Entry entry in entries)
        {
            Add(entry);
        }

        // In the text, accents may be characters of their own.
        const int MostCharactersForOne = 2;
        IEnumerable<string> marked = exact.Keys.Where(static word => !word.All(Characters.IsWordPart));
        int longestMarked = marked.Select(static word => word.Length).DefaultIfEmpty().Max();
        Kept = new KeptWords(Contains, MostCharactersForOne * longestMarked);
    }

    internal IEnumerable<Entry> Entries => exact.Values;

    internal KeptWords Kept { get; }

    /// <summary>Reads a table with the columns <c>Word</c> and <c>Tag</c>.</summary>
    /// <exception cref="PosToolsException">A column is missing or a row is bad. The message names the line.</exception>
    public static Lexicon Load(string path, Encoding? encoding = null) => Load(path, encoding, warn: null);

    internal static Lexicon Load(string path, Encoding? encoding, Action<string>? warn)
    {
        var entries = new List<Entry>();
        foreach ((int line, string word, string tag) in DelimitedTable.ReadPairs(path, "Word", "Tag", encoding, warn))
        {
            entries.Add(new Entry(word, tag, Invariant($"{path}, line {line}")));
        }

        return new Lexicon(entries);
    }

    internal Entry? Find(string form) => exact.GetValueOrDefault(form) ?? anyCase.GetValueOrDefault(form);

    private bool Contains(TextSlice word) => Find(WordForm.Normalize(word.ToString())) is not null;

    private void Add(Entry entry)
    {
        string form = WordForm.Normalize(entry.Word);
        if (form.Length == 0 || form.Any(Characters.IsSpace))
        {
            throw new PosToolsException(
                $"{entry.Place}: '{entry.Word}' is not a single word. Give each word its own entry."
            );
        }

        exact.TryAdd(form, entry);
        Entry first = exact[form];
        if (!first.Tag.Equals(entry.Tag, StringComparison.OrdinalIgnoreCase))
        {
            throw new PosToolsException($"{entry.Place}: '{entry.Word}' has two tags, {first.Tag} and {entry.Tag}.");
        }

        anyCase.TryAdd(form, first);
    }

    /// <summary>A pinned word, and where the user wrote it.</summary>
    internal sealed record Entry(string Word, string Tag, string Place);
}
