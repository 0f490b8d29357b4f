using PosTools.Infrastructure.Storage;
using PosTools.Learning.Training;

namespace PosTools.Learning.Counting;

/// <summary>Tag counts for each of many contexts, such as words.</summary>
internal sealed class CountTable
{
    private readonly Dictionary<string, TagCounts> rows = [];

    /// <summary>In the order first seen.</summary>
    public IEnumerable<KeyValuePair<string, TagCounts>> Rows => rows;

    public int Count => rows.Count;

    public TagCounts? this[string context] => rows.GetValueOrDefault(context);

    /// <summary>
    /// Counts each word's tag under the context that <paramref name="contextOf"/> gives it; null leaves a word out.
    /// </summary>
    public static CountTable Of(IEnumerable<TaggedWords> sentences, Func<TaggedWords, int, string?> contextOf)
    {
        var table = new CountTable();
        foreach (TaggedWords sentence in sentences)
        {
            for (int i = 0; i < sentence.Words.Length; i++)
            {
                if (contextOf(sentence, i) is { } context)
                {
                    table.Row(context).Add(sentence.Tags[i]);
                }
            }
        }

        return table.Sorted();
    }

    public static CountTable OfWords(IEnumerable<TaggedWords> sentences) =>
        Of(sentences, static (sentence, i) => sentence.Words[i]);

    public static CountTable Read(ModelReader reader, int tagCount)
    {
        CountTable table = ReadPossiblyEmpty(reader, tagCount);
        reader.Require(table.Count > 0, "a table is empty");
        return table;
    }

    public static CountTable ReadPossiblyEmpty(ModelReader reader, int tagCount)
    {
        var table = new CountTable();
        reader.List(() => table.ReadRow(reader, tagCount));
        return table;
    }

    public void Write(ModelWriter writer) => writer.List(rows, row =>
        {
            writer.Text(row.Key);
            row.Value.Write(writer);
        });

    /// <summary>Adds each row to the rows that <paramref name="contextsOf"/> names, in a new table.</summary>
    public CountTable Regroup(Func<string, TagCounts, IEnumerable<string>> contextsOf)
    {
        var table = new CountTable();
        foreach ((string context, TagCounts counts) in rows)
        {
            foreach (string group in contextsOf(context, counts))
            {
                table.Row(group).Add(counts);
            }
        }

        return table.Sorted();
    }

    /// <summary>All rows added up.</summary>
    public TagCounts Totals()
    {
        CountTable oneRow = Regroup(static (_, _) => [string.Empty]);
        return oneRow[string.Empty]!;
    }

    private TagCounts ReadRow(ModelReader reader, int tagCount)
    {
        string context = reader.Text();
        var counts = TagCounts.Read(reader, tagCount);
        rows[context] = counts;
        return counts;
    }

    private TagCounts Row(string context) => rows.GetOrAdd(context);

    /// <summary>Sorts every row now, so that threads which share the table only ever read it.</summary>
    private CountTable Sorted()
    {
        foreach (TagCounts counts in rows.Values)
        {
            counts.Sort();
        }

        return this;
    }
}
