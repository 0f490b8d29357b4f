using PosTools.Ground.Checks;
using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Words.TagSets;

namespace PosTools.Parts.Training;

/// <summary>One class for each pair of a tag and a Universal tag, so that a network predicts both and they always agree.</summary>
/// <param name="Tags">Each class's index into the header's tags, in ascending order.</param>
/// <param name="Universal">Each class's Universal tag, or <see cref="UniversalTags.None"/>.</param>
internal sealed record JointLabels(int[] Tags, int[] Universal)
{
    public int Count => Tags.Length;

    /// <summary>The classes of a corpus, and each word's class.</summary>
    public static (JointLabels Labels, int[][] Classes) Of(TrainingSet data, Func<Sentence, Sentence> withUniversalTags)
    {
        var pairs = data
            .Source.Select(
                (sentence, number) =>
                    sentence
                        .Words.Zip(withUniversalTags(sentence).Words, static (token, converted) =>
                            Agreeing(token, converted.UniversalTag)
                        )
                        .Select(
                            (universal, i) =>
                                (Tag: data.Sentences[number].Tags[i], Universal: UniversalTags.IndexOf(universal))
                        )
                        .ToArray()
            )
            .ToList();
        List<(int Tag, int Universal)> classes =
        [
            .. pairs.SelectMany(static sentence => sentence).Distinct().OrderBy(static pair => pair),
        ];
        return (
            new JointLabels(
                [.. classes.Select(static pair => pair.Tag)],
                [.. classes.Select(static pair => pair.Universal)]
            ),
            [.. pairs.Select(sentence => Array.ConvertAll(sentence, pair => classes.BinarySearch(pair)))]
        );
    }

    public static JointLabels Read(ModelReader reader, int tagCount)
    {
        int[] tags = reader.Array<int>();
        int[] universal = reader.Array<int>(tags.Length);
        reader.Require(tags.Length is > 0 and <= 2 * Limits.Tags, "the number of classes is out of range");
        for (int i = 0; i < tags.Length; i++)
        {
            int step = tags[i] - (i == 0 ? -1 : tags[i - 1]);
            reader.Require(
                (step == 1 || (step == 0 && i > 0))
                    && universal[i] >= UniversalTags.None
                    && universal[i] < UniversalTags.Names.Length,
                "a class is out of range"
            );
        }

        reader.Require(tags[tags.Length - 1] == tagCount - 1, "a tag has no class");
        return new JointLabels(tags, universal);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(Tags);
        writer.Array(Universal);
    }

    public void ApplyRestriction(TagChoices choices, int word, float[] logScores)
    {
        for (int label = 0; choices.AllowedAt(word) is { } mask && label < Count; label++)
        {
            logScores[label] = mask[Tags[label]] ? logScores[label] : float.NegativeInfinity;
        }
    }

    /// <summary>The tag that a class stands for in the output's set, as a number that is the same for classes that share it.</summary>
    public int GroupOf(int label, CoarseTags? coarse) =>
        coarse is null ? Tags[label]
        : coarse.Set == TagSet.Universal ? Universal[label]
        : coarse.Groups[Tags[label]];

    /// <summary>Records a class. Its confidence is the probability of all classes that show as the same tag.</summary>
    public void Choose(TagChoices choices, int word, int label, float[] probabilities)
    {
        (float confidence, int runnerUp, int group) = (0, -1, GroupOf(label, choices.Coarse));
        for (int other = 0; other < Count; other++)
        {
            if (GroupOf(other, choices.Coarse) == group)
            {
                confidence += probabilities[other];
            }
            else if (probabilities[other] > (runnerUp < 0 ? 0 : probabilities[runnerUp]))
            {
                runnerUp = other;
            }
        }

        (choices.Tags[word], choices.Universal[word]) = (Tags[label], Universal[label]);
        (choices.Confidence[word], choices.RunnersUp[word]) = (
            Math.Min(1, confidence),
            runnerUp < 0 ? -1 : Tags[runnerUp]
        );
    }

    /// <summary>The best class of the word's chosen tag, and the best of any other tag.</summary>
    public (int Chosen, int Rival) Contenders(float[] scores, int tag)
    {
        int Best(bool hasTag) =>
            Enumerable
                .Range(0, Count)
                .Where(label => (Tags[label] == tag) == hasTag)
                .OrderByDescending(label => scores[label])
                .DefaultIfEmpty(0)
                .First();
        return (Best(true), Best(false));
    }

    /// <summary>A pair that the tag table rules out is a slip in the corpus.</summary>
    private static string? Agreeing(Token token, string? universal) =>
        TagInfo.Find(token.Tag, token.Set)?.EquivalentsIn(TagSet.Universal) is { } possible
        && !possible.Contains(universal)
            ? possible[0]
            : universal;
}
