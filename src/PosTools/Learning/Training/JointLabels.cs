using PosTools.Infrastructure.Checks;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Text.TagSets;

namespace PosTools.Learning.Training;

/// <summary>
/// One class for each pair of a tag and a Universal tag, so that a network predicts both and they always agree.
/// </summary>
/// <param name="Tags">Each class's index into the header's tags, in ascending order.</param>
/// <param name="Universal">Each class's Universal tag, or <see cref="UniversalTags.None"/>.</param>
internal sealed record JointLabels(int[] Tags, int[] Universal)
{
    private const int MostClasses = 2 * Limits.Tags;

    public int Count => Tags.Length;

    /// <summary>The classes of a corpus, and each word's class.</summary>
    /// <param name="data">The corpus.</param>
    /// <param name="withUniversalTags">Gives a sentence again, with a Universal tag on each word.</param>
    public static (JointLabels Labels, int[][] Classes) Of(TrainingSet data, Func<Sentence, Sentence> withUniversalTags)
    {
        var sentences = new List<(int Tag, int Universal)[]>();
        for (int number = 0; number < data.Source.Count; number++)
        {
            Sentence original = data.Source[number];
            sentences.Add(PairsOf(original, withUniversalTags(original), data.Sentences[number].Tags));
        }

        // A class is a pair's place among the sorted pairs.
        List<(int Tag, int Universal)> pairs = [.. sentences.SelectMany(static sentence => sentence).Distinct()];
        pairs.Sort();
        int[] tags = [.. pairs.Select(static pair => pair.Tag)];
        int[] universal = [.. pairs.Select(static pair => pair.Universal)];
        int[][] classes = [.. sentences.Select(sentence => Array.ConvertAll(sentence, pairs.BinarySearch))];
        return (new JointLabels(tags, universal), classes);
    }

    public static JointLabels Read(ModelReader reader, int tagCount)
    {
        int[] tags = reader.Array<int>();
        int[] universal = reader.Array<int>(tags.Length);
        reader.Require(tags.Length is > 0 and <= MostClasses, "the number of classes is out of range");

        int lastTag = -1;
        for (int label = 0; label < tags.Length; label++)
        {
            bool startsNextTag = tags[label] == lastTag + 1;
            bool repeatsTag = label > 0 && tags[label] == lastTag;
            bool isUniversal = universal[label] >= UniversalTags.None && universal[label] < UniversalTags.Names.Length;
            reader.Require((startsNextTag || repeatsTag) && isUniversal, "a class is out of range");
            lastTag = tags[label];
        }

        reader.Require(lastTag == tagCount - 1, "a tag has no class");
        return new JointLabels(tags, universal);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(Tags);
        writer.Array(Universal);
    }

    /// <summary>Rules out the classes whose tag the word may not have.</summary>
    public void ApplyRestriction(TagChoices choices, int word, float[] logScores)
    {
        if (choices.AllowedAt(word) is not { } isAllowed)
        {
            return;
        }

        for (int label = 0; label < Count; label++)
        {
            if (!isAllowed[Tags[label]])
            {
                logScores[label] = float.NegativeInfinity;
            }
        }
    }

    /// <summary>
    /// The tag that a class stands for in the output's set, as a number that is the same for classes that share it.
    /// </summary>
    public int GroupOf(int label, CoarseTags? coarse)
    {
        if (coarse is null)
        {
            return Tags[label];
        }

        return coarse.Set == TagSet.Universal ? Universal[label] : coarse.Groups[Tags[label]];
    }

    /// <summary>Records a class. Its confidence is the probability of all classes that show as the same tag.</summary>
    public void Choose(TagChoices choices, int word, int label, float[] probabilities)
    {
        int group = GroupOf(label, choices.Coarse);
        float confidence = 0;
        int runnerUp = -1;
        float runnerUpProbability = 0;
        for (int other = 0; other < Count; other++)
        {
            if (GroupOf(other, choices.Coarse) == group)
            {
                confidence += probabilities[other];
            }
            else if (probabilities[other] > runnerUpProbability)
            {
                runnerUp = other;
                runnerUpProbability = probabilities[other];
            }
        }

        choices.Tags[word] = Tags[label];
        choices.Universal[word] = Universal[label];
        choices.Confidence[word] = Math.Min(1, confidence);
        choices.RunnersUp[word] = runnerUp < 0 ? -1 : Tags[runnerUp];
    }

    /// <summary>The best class of the word's chosen tag, and the best of any other tag.</summary>
    public (int Chosen, int Rival) Contenders(float[] scores, int tag)
    {
        List<int> bestFirst = [.. Enumerable.Range(0, Count).OrderByDescending(label => scores[label])];

        // Where there is no such class, as in a model with one tag, class 0 stands in.
        int chosen = bestFirst.Find(label => Tags[label] == tag);
        int rival = bestFirst.Find(label => Tags[label] != tag);
        return (chosen, rival);
    }

    private static (int Tag, int Universal)[] PairsOf(Sentence original, Sentence converted, int[] tags)
    {
        var pairs = new (int Tag, int Universal)[tags.Length];
        for (int i = 0; i < pairs.Length; i++)
        {
            string? universal = Agreeing(original.Words[i], converted.Words[i].UniversalTag);
            pairs[i] = (tags[i], UniversalTags.IndexOf(universal));
        }

        return pairs;
    }

    /// <summary>
    /// A pair that the tag table rules out is a slip in the corpus, so the table's first choice is taken.
    /// </summary>
    private static string? Agreeing(Token token, string? universal)
    {
        var possible = TagInfo.Find(token.Tag, token.Set)?.EquivalentsIn(TagSet.Universal);
        if (possible is null || possible.Contains(universal))
        {
            return universal;
        }

        return possible[0];
    }
}
