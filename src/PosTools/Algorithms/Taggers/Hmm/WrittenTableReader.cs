using PosTools.Learning.Decoding;
using PosTools.Learning.Models;
using PosTools.Text.Spelling;
using PosTools.Text.TagSets;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>log P(To | From), where From may be <see cref="Lattice.Start"/>.</summary>
internal sealed record WrittenTransition(int From, int To, double Log);

/// <summary>log P(Word | Tag).</summary>
internal sealed record WrittenEmission(string Word, int Tag, double Log);

/// <summary>Checks hand-written tables, and gives their entries with numbered tags and log probabilities.</summary>
internal sealed class WrittenTableReader
{
    private readonly WrittenTables tables;

    public WrittenTableReader(WrittenTables tables)
    {
        if (tables.Emission.Count == 0)
        {
            throw new PosToolsException("The Emission table is empty.");
        }

        this.tables = tables;
        ICollection<string> tags = tables.Emission.Keys;
        IEnumerable<string> words = tables
            .Emission.Values.SelectMany(static row => row.Keys)
            .Select(WordForm.Normalize);
        Header = ModelHeader.Of(tags, TagInventory.Detect(tags, 1), words, "Written tables");
    }

    /// <summary>The tags and words that the Emission table declares.</summary>
    public ModelHeader Header { get; }

    /// <summary>The Start and Transition tables, sorted.</summary>
    public List<WrittenTransition> Transitions()
    {
        var all = new List<WrittenTransition>();
        if (tables.Start.Count == 0)
        {
            // Without a Start table, any tag may come first at no cost.
            all.AddRange(Header.Tags.Select(static (_, tag) => new WrittenTransition(Lattice.Start, tag, Log: 0)));
        }

        foreach ((string name, double value) in tables.Start)
        {
            int tag = TagOf(name, "Start");
            all.Add(new WrittenTransition(Lattice.Start, tag, LogOf(value, $"Start of {name}")));
        }

        foreach ((string fromName, Dictionary<string, double> row) in tables.Transition)
        {
            int from = TagOf(fromName, "Transition");
            foreach ((string toName, double value) in row)
            {
                int to = TagOf(toName, "Transition");
                all.Add(new WrittenTransition(from, to, LogOf(value, $"Transition from {fromName} to {toName}")));
            }
        }

        return [.. all.OrderBy(static transition => (transition.From, transition.To, transition.Log))];
    }

    /// <summary>The Emission table, sorted.</summary>
    public List<WrittenEmission> Emissions()
    {
        var all = new List<WrittenEmission>();
        foreach ((string tag, Dictionary<string, double> row) in tables.Emission)
        {
            foreach ((string word, double value) in row)
            {
                double log = LogOf(value, $"Emission of '{word}' by {tag}");
                all.Add(new WrittenEmission(WordForm.Normalize(word), Header.IndexOf(tag), log));
            }
        }

        return
        [
            .. all.OrderBy(static emission => emission.Tag)
                .ThenBy(static emission => emission.Word, StringComparer.Ordinal),
        ];
    }

    private int TagOf(string name, string table)
    {
        int tag = Header.FindInAnyCase(name);
        if (tag < 0)
        {
            throw new PosToolsException(
                $"The {table} table names the tag '{name}', which is undeclared: "
                    + $"the Emission table has only {string.Join(", ", Header.Tags)}."
            );
        }

        return tag;
    }

    private double LogOf(double value, string entry)
    {
        if (tables.AreCosts && value >= 0)
        {
            return -value;
        }

        if (!tables.AreCosts && value is >= 0 and <= 1)
        {
            return Math.Log(value);
        }

        string rule = tables.AreCosts ? "a cost cannot be negative" : "a probability cannot be negative or above 1";
        throw new PosToolsException(Invariant($"{entry} is {value}, but {rule}."));
    }
}
