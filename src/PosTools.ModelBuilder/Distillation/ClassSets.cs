using PosTools.ModelBuilder.Dictionary;
using static TorchSharp.torch;

namespace PosTools.ModelBuilder.Distillation;

/// <summary>
/// Numbers the sets of classes that WordNet's spellings have, so that a network can learn a vector for each.
/// </summary>
internal sealed class ClassSets(WordNet wordNet)
{
    private static readonly WordClasses[] Flags =
    [
        .. Enum.GetValues<WordClasses>().Where(static flag => flag != WordClasses.None),
    ];

    /// <summary>In ascending order, so number 0 is for a word that WordNet lacks.</summary>
    private readonly WordClasses[] sets = [.. wordNet.Spellings.Values.Append(WordClasses.None).Distinct().Order()];

    public int Count => sets.Length;

    /// <summary>The length of a row of <see cref="Features"/>.</summary>
    public int FeatureCount => Flags.Length + Count;

    public int NumberOf(string word) => Array.BinarySearch(sets, wordNet.ClassesOf(word));

    /// <summary>
    /// A row for each set, which marks its classes and then the set itself. So a rare set borrows from others.
    /// </summary>
    public Tensor Features()
    {
        float[] marks = [.. sets.SelectMany(static set => Flags.Select(flag => set.HasFlag(flag) ? 1f : 0f))];
        return cat([tensor(marks).reshape(Count, Flags.Length), eye(Count)], dim: 1);
    }
}
