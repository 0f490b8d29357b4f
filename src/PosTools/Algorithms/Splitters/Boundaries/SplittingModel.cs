using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>
/// Logistic regression for the splitter's doubts: the log odds of "yes" are the sum of the features' weights.
/// </summary>
/// <param name="Traits">The <see cref="WordTraits"/> of each word's hash.</param>
/// <param name="Weights">One for each row of <see cref="GapFeatures"/>.</param>
internal sealed record SplittingModel(FlatTable Traits, sbyte[] Weights)
{
    public const string FileKind = "splitter";

    /// <summary>Weights count in this fraction of a natural logarithm.</summary>
    public const int WeightUnit = 32;

    public static SplittingModel Read(ModelReader reader)
    {
        var traits = FlatTable.Read(reader, numbersBelow: ushort.MaxValue);
        return new SplittingModel(traits, reader.Array<sbyte>(GapFeatures.RowCount));
    }

    public void Write(ModelWriter writer)
    {
        Traits.Write(writer);
        writer.Array(Weights);
    }

    public WordTraits TraitsOf(TextSlice word) => new(Traits[WordView.HashOf(word)]);

    [MethodImpl(Jit.Hot)]
    public int LogOdds(GapFeatures features)
    {
        int[] rows = features.Rows;
        int sum = 0;
        for (int i = 0; i < features.Count; i++)
        {
            sum += Weights[rows[i]];
        }

        return sum;
    }
}
