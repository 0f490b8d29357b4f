using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>HMM probabilities from hand-written tables.</summary>
internal sealed class WrittenHmm : HmmParameters
{
    private readonly int tagCount;
    private readonly List<WrittenTransition> transitions;
    private readonly List<WrittenEmission> emissions;
    private readonly ILookup<string, WrittenEmission> byWord;
    private readonly ILookup<int, WrittenTransition> byPrevious;

    /// <summary>
    /// A row of transitions for the start, then one for each tag; each is filled in when first asked for.
    /// </summary>
    private readonly double[]?[] rows;

    private WrittenHmm(
        int tagCount,
        bool showsCosts,
        List<WrittenTransition> transitions,
        List<WrittenEmission> emissions
    )
    {
        this.tagCount = tagCount;
        ShowsCosts = showsCosts;
        this.transitions = transitions;
        this.emissions = emissions;
        byWord = emissions.ToLookup(static emission => emission.Word, StringComparer.OrdinalIgnoreCase);
        byPrevious = transitions.ToLookup(static transition => transition.From);
        rows = new double[]?[tagCount + 1];
    }

    public override bool ShowsCosts { get; }

    public override IEnumerable<(string, IEnumerable<int>)> Vocabulary =>
        emissions
            .GroupBy(static emission => emission.Word, static emission => emission.Tag)
            .Select(static word => (word.Key, word.AsEnumerable()));

    /// <exception cref="PosToolsException">
    /// A table is empty, names an undeclared tag, or has a value out of range.
    /// </exception>
    public static HmmTagger ToTagger(WrittenTables tables, HmmDecoder decoder)
    {
        var reader = new WrittenTableReader(tables);
        List<WrittenTransition> transitions = reader.Transitions();
        List<WrittenEmission> emissions = reader.Emissions();
        var parameters = new WrittenHmm(reader.Header.Tags.Length, tables.AreCosts, transitions, emissions);
        return new HmmTagger(reader.Header, new HmmOptions { Order = 2, Decoder = decoder }, parameters);
    }

    public static WrittenHmm Read(ModelReader reader, int tagCount)
    {
        double ReadLog()
        {
            double log = reader.Real();
            reader.Require(log <= 0, "a probability is above 1");
            return log;
        }

        bool showsCosts = reader.Flag();
        List<WrittenTransition> transitions = reader.List(() =>
        {
            int from = reader.Number(tagCount + 1) + Lattice.Start;
            int to = reader.Number(tagCount);
            return new WrittenTransition(from, to, ReadLog());
        });
        List<WrittenEmission> emissions = reader.List(() =>
        {
            string word = reader.Text();
            int tag = reader.Number(tagCount);
            return new WrittenEmission(word, tag, ReadLog());
        });
        return new WrittenHmm(tagCount, showsCosts, transitions, emissions);
    }

    public override void Write(ModelWriter writer)
    {
        writer.Flag(ShowsCosts);
        writer.List(transitions, transition =>
        {
            writer.Number(transition.From - Lattice.Start);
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
        int index = previous - Lattice.Start;
        if (rows[index] is not { } row)
        {
            row = CollectionHelpers.Filled(tagCount, double.NegativeInfinity);
            foreach (WrittenTransition transition in byPrevious[previous])
            {
                row[transition.To] = transition.Log;
            }

            rows[index] = row;
        }

        return row;
    }

    /// <summary>
    /// Words match in any letter case, as the keys of a PowerShell hashtable do; an exact spelling wins.
    /// </summary>
    public override LatticeColumn LogEmissions(string word)
    {
        IEnumerable<WrittenEmission> exactFirst = byWord[word].OrderBy(emission => emission.Word != word);
        IEnumerable<WrittenEmission> oneForEachTag = exactFirst
            .GroupBy(static emission => emission.Tag)
            .Select(static sameTag => sameTag.First());
        var possible = oneForEachTag
            .Where(static emission => !double.IsNegativeInfinity(emission.Log))
            .OrderBy(static emission => emission.Tag)
            .ToList();
        int[] tags = [.. possible.Select(static emission => emission.Tag)];
        double[] logs = [.. possible.Select(static emission => emission.Log)];
        return new LatticeColumn(tags, logs);
    }
}
