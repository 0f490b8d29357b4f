using System.Runtime.CompilerServices;
using PosTools.Learning.Models;
using PosTools.Pipeline.Tagging;
using PosTools.Text.TagSets;

namespace PosTools.Analysis.Counts;

/// <summary>Counts pairs of a model's tag and a Universal tag in an array.</summary>
internal sealed class TagTally(Annotator annotator, Func<string, string?, string> nameOf) : Tally
{
    /// <summary>One for no Universal tag, then one for each.</summary>
    private const int PairsForEachTag = 18;

    private readonly long[] counts = new long[annotator.TagCount * PairsForEachTag];

    [MethodImpl(Jit.Hot)]
    protected override void Add(TaggedBuffer sentence)
    {
        int[] tags = sentence.Choices.Tags;
        int[] universal = sentence.Choices.Universal;
        int wordCount = sentence.Count;
        for (int word = 0; word < wordCount; word++)
        {
            int pair = (tags[word] * PairsForEachTag) + (universal[word] - UniversalTags.None);
            counts[pair]++;
        }
    }

    public override void Report(Action<string, long> receive)
    {
        for (int pair = 0; pair < counts.Length; pair++)
        {
            if (counts[pair] > 0)
            {
                int tag = pair / PairsForEachTag;
                int universal = (pair % PairsForEachTag) + UniversalTags.None;
                receive(
                    nameOf(annotator.Tags.NameOf(tag, universal), OutputTags.UniversalName(universal)),
                    counts[pair]
                );
            }
        }
    }
}
