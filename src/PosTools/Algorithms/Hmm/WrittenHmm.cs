using PosTools.Ground.Storage;
using PosTools.Parts.Decoding;
using PosTools.Parts.Models;
using PosTools.Words.Spelling;
using PosTools.Words.TagSets;

namespace PosTools.Algorithms.Hmm;

/// <summary>HMM probabilities from hand-written tables.</summary>
internal sealed class WrittenHmm : HmmParameters
{
    private readonly List<(int From, int To, double Log)> transitions;
    private readonly List<(string Word, int Tag, double Log)> emissions;
    private readonly ILookup<string, (string Word, int Tag, double Log)> byWord;
    private readonly ILookup<int, (int From, int To, double Log)> byPrevious;
    private readonly double[]?[] rows;

    private WrittenHmm(
        int tagCount,
        bool showsCosts,
        List<(int From, int To, double Log)> transitions,
        List<(string Word, int Tag, double Log)> emissions
    )
    {
        (ShowsCosts, this.transitions, this.emissions) = (showsCosts, transitions, emissions);
        byWord = emissions.ToLookup(static emission => emission.Word, StringComparer.OrdinalIgnoreCase);
        byPrevious = transitions.ToLookup(static transition => transition.From);
        rows = new double[]?[tagCount + 1];
    }

    public override bool ShowsCosts { get; }

    public override IEnumerable<(string, IEnumerable<int>)> Vocabulary =>
        emissions
            .GroupBy(static emission => emission.Word, static emission => emission.Tag)
            .Select(static word => (word.Key, word.AsEnumerable()));

    public static HmmTagger ToTagger(WrittenTables tables, HmmDecoder decoder)
    {
        IEnumerable<string> words = tables
            .Emission.Values.SelectMany(static row => row.Keys)
            .Select(WordForm.Normalize);
        var header = ModelHeader.Of(
            tables.Emission.Count > 0
                ? tables.Emission.Keys
                : throw new PosToolsException("The Emission table is empty."),
            TagInventory.Detect(tables.Emission.Keys, 1),
            words,
            "Written tables"
        );
        int TagOf(string tag, string table) =>
            header.FindInAnyCase(tag) is >= 0 and int index
                ? index
                : throw new PosToolsException(
                    $"The {table} table names the tag '{tag}', which is undeclared: the Emission table has only {string.Join(", ", header.Tags)}."
                );
        double LogOf(double value, string entry) =>
            tables.AreCosts && value >= 0 ? -value
            : !tables.AreCosts && value is >= 0 and <= 1 ? Math.Log(value)
            : throw new PosToolsException(
                Invariant(
                    $"{entry} is {value}, but {(tables.AreCosts ? "a cost cannot be negative" : "a probability cannot be negative or above 1")}."
                )
            );

        List<(int, int, double)> transitions =
            tables.Start.Count == 0
                ? [.. header.Tags.Select(static (_, tag) => (Lattice.Start, tag, 0.0))]
                :
                [
                    .. tables.Start.Select(entry =>
                        (Lattice.Start, TagOf(entry.Key, "Start"), LogOf(entry.Value, $"Start of {entry.Key}"))
                    ),
                ];
        foreach ((string from, Dictionary<string, double> row) in tables.Transition)
        {
            int previous = TagOf(from, "Transition");
            transitions.AddRange(
                row.Select(entry =>
                    (
                        previous,
                        TagOf(entry.Key, "Transition"),
                        LogOf(entry.Value, $"Transition from {from} to {entry.Key}")
                    )
                )
            );
        }

        List<(string, int, double)> emissions =
        [
            .. tables
                .Emission.SelectMany(row =>
                    row.Value.Select(entry =>
                        (
                            Word: WordForm.Normalize(entry.Key),
                            Tag: header.IndexOf(row.Key),
                            LogOf(entry.Value, $"Emission of '{entry.Key}' by {row.Key}")
                        )
                    )
                )
                .OrderBy(static emission => emission.Tag)
                .ThenBy(static emission => emission.Word, StringComparer.Ordinal),
        ];
        transitions.Sort();
        return new HmmTagger(
            header,
            new HmmOptions { Order = 2, Decoder = decoder },
            new WrittenHmm(header.Tags.Length, tables.AreCosts, transitions, emissions)
        );
    }

    public static WrittenHmm Read(ModelReader reader, int tagCount)
    {
        double Log()
        {
            double value = reader.Real();
            reader.Require(value <= 0, "a probability is above 1");
            return value;
        }

        return new WrittenHmm(
            tagCount,
            reader.Flag(),
            reader.List(() => (reader.Number(tagCount + 1) - 1, reader.Number(tagCount), Log())),
            reader.List(() => (reader.Text(), reader.Number(tagCount), Log()))
        );
    }

    public override void Write(ModelWriter writer)
    {
        writer.Flag(ShowsCosts);
        writer.List(transitions, transition =>
        {
            writer.Number(transition.From + 1);
            writer.Number(transition.To);
            writer.Real(transition.Log);
        });
        writer.List(emissions, emission =>
        {
            writer.Text(emission.Word);
            writer.Number(emission.Tag);
            writer.Real(emission.Log);
        });
    }

    public override double[] LogTransitions(int? twoBack, int previous)
    {
        if (rows[previous + 1] is not { } row)
        {
            row = CollectionHelpers.Filled(rows.Length - 1, double.NegativeInfinity);
            foreach ((_, int to, double log) in byPrevious[previous])
            {
                row[to] = log;
            }

            rows[previous + 1] = row;
        }

        return row;
    }

    /// <summary>Words match in any letter case, as the keys of a PowerShell hashtable do; an exact spelling wins.</summary>
    public override LatticeColumn LogEmissions(string word)
    {
        var found = byWord[word]
            .OrderBy(emission => emission.Word != word)
            .GroupBy(static emission => emission.Tag)
            .Select(static tag => tag.First())
            .Where(static emission => !double.IsNegativeInfinity(emission.Log))
            .OrderBy(static emission => emission.Tag)
            .ToList();
        return new LatticeColumn(
            [.. found.Select(static emission => emission.Tag)],
            [.. found.Select(static emission => emission.Log)]
        );
    }
}
