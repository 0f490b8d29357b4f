using PosTools.Algorithms.Taggers.Hmm;
using PosTools.Learning.Decoding;

namespace PosTools.Inspection;

/// <summary>The part of a hand-written HMM that one sentence uses, as log probabilities.</summary>
/// <param name="Tags">The tags, in the order that breaks ties.</param>
/// <param name="Transitions">A row for the start, then one for each tag.</param>
/// <param name="Emissions">A row for each word of the sentence.</param>
internal sealed record TrellisTables(string[] Tags, double[][] Transitions, double[][] Emissions)
{
    /// <summary>Null for a model that was trained.</summary>
    public static TrellisTables? Of(LatticeModel model, Lattice lattice)
    {
        if (model is not HmmTagger { Parameters: WrittenHmm written })
        {
            return null;
        }

        string[] tags = model.Header.Tags;
        IEnumerable<int> histories = Enumerable.Range(0, tags.Length).Prepend(Lattice.Start);
        double[][] transitions = [.. histories.Select(previous => written.LogTransitions(twoBack: null, previous))];
        double[][] emissions = Array.ConvertAll(lattice.Columns, column => ForEveryTag(column, tags.Length));
        return new TrellisTables(tags, transitions, emissions);
    }

    private static double[] ForEveryTag(LatticeColumn column, int tagCount)
    {
        double[] row = CollectionHelpers.Filled(tagCount, double.NegativeInfinity);
        for (int state = 0; state < column.Tags.Length; state++)
        {
            row[column.Tags[state]] = column.Emissions[state];
        }

        return row;
    }
}
