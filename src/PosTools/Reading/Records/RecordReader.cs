using PosTools.Reading.Input;
using PosTools.Text.Passages;

namespace PosTools.Reading.Records;

/// <summary>The text of one field of a record.</summary>
/// <param name="Name">The field; null for a function's result.</param>
/// <param name="Text">Its text.</param>
/// <param name="IsWritten">False if the text was made from the field, as by filling a template.</param>
internal readonly record struct FieldText(string? Name, string Text, bool IsWritten = true);

/// <summary>Makes passages of records: JSON's, a table's rows, or piped objects.</summary>
/// <param name="fields">Reads their fields.</param>
/// <param name="options">Says which fields hold text.</param>
/// <param name="readField">Reads a field's text as a document; null if the text is prose as it stands.</param>
internal sealed class RecordReader(
    RecordFields fields,
    PassageOptions options,
    Func<string, IEnumerable<Passage>>? readField
)
{
    private readonly IReadOnlyList<TextSelector> selectors = options.Selectors;

    // For each field that the user named: null once a record has had it, and until then the error for its lack.
    private readonly Dictionary<string, PosToolsException?> lacks = [];

    /// <summary>Whether the record has a field that its text could be read from.</summary>
    public bool HasText(object record) =>
        selectors.Count == 0
            ? Array.Exists(FieldNames.Message, name => fields.TryFind(record, name, out _))
            : selectors.Any(selector => selector.Name is null || fields.TryFind(record, selector.Name, out _));

    /// <summary>Gives a passage for the record's message, or for each named field that is not blank.</summary>
    /// <param name="record">The record.</param>
    /// <param name="description">What an error calls it.</param>
    /// <param name="place">Makes a message of a field's text, at the place where that stands.</param>
    public List<Passage> Read(object record, string description, Func<FieldText, Passage> place)
    {
        // Where the row itself is handed on, nobody sees the passage's time or level, and finding them is slow.
        RecordView? view = selectors.Count > 0 && options.IgnoresTimes ? null : new RecordView(record, fields);
        List<Passage> passages =
            selectors.Count > 0 ? NamedMessages(record, place) : UsualMessage(view!, description, place);
        for (int index = 0; index < passages.Count; index++)
        {
            // Words that stand for a row keep the offsets that they have in its text.
            Passage message = passages[index];
            passages[index] = message.StandsForSource ? message : PrintableText.Of(message);
        }

        if (readField is not null)
        {
            passages = [.. passages.SelectMany(message => readField(message.Text).Select(PlaceWithin(message)))];
        }

        foreach (Passage passage in passages)
        {
            passage.Source = record;
            if (view is not null)
            {
                RecordFacts.Describe(passage, view);
            }
        }

        return passages;
    }

    /// <summary>Of several named fields, some records may lack one. It is an error when all did.</summary>
    public void Finish()
    {
        PosToolsException? lack = lacks.Values.FirstOrDefault(static error => error is not null);
        lacks.Clear();
        if (lack is not null)
        {
            throw lack;
        }
    }

    /// <summary>Moves a passage from its place in a field's text to its place in the field's file.</summary>
    private static Func<Passage, Passage> PlaceWithin(Passage field)
    {
        var lines = new LineIndex(field.Text);
        return passage =>
        {
            IEnumerable<int> offsets = Enumerable
                .Range(0, Math.Max(1, passage.Text.Length))
                .Select(offset => lines.IndexOf(passage.Locate(offset)));
            if (field.Map is not null)
            {
                passage.Place(offsets.Select(field.Locate));
            }

            return passage;
        };
    }

    private List<FieldText> NamedTexts(object record)
    {
        options.Applied?.Invoke(nameof(options.Property));
        if (!HasText(record))
        {
            throw fields.Lacks(record, selectors[0].Name!);
        }

        var texts = new List<FieldText>();
        foreach (TextSelector selector in selectors)
        {
            if (selector.Name is not { } name)
            {
                texts.Add(new FieldText(null, fields.ToText(selector.Select!(record), "the script block's result")));
            }
            else if (fields.TryFind(record, name, out object? value))
            {
                texts.Add(new FieldText(name, fields.ToText(value, name)));
                lacks[name] = null;
            }
            else if (!lacks.ContainsKey(name))
            {
                lacks[name] = fields.Lacks(record, name);
            }
        }

        return texts;
    }

    private List<Passage> NamedMessages(object record, Func<FieldText, Passage> place) =>
        [.. NamedTexts(record).Where(static text => !string.IsNullOrWhiteSpace(text.Text)).Select(place)];

    private static List<Passage> UsualMessage(RecordView record, string description, Func<FieldText, Passage> place) =>
        RecordMessage.PartsOf(record, description) switch
        {
            [FieldText message, FieldText exception] => [MessageText.Join(place(message), [place(exception)])],
            [FieldText message] => [place(message)],
            _ => [],
        };
}
