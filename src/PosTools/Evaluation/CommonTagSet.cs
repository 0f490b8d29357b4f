using PosTools.Text.TagSets;
using PosTools.Text.Tokens;

namespace PosTools.Evaluation;

/// <summary>
/// Finds a tag set in which a corpus and a tagger can be compared. Neither side is ever made finer, as that would be
/// guessing.
/// </summary>
internal static class CommonTagSet
{
    /// <exception cref="PosToolsException">There is no such set, or the wanted one is not such a set.</exception>
    public static TagSet Choose(List<Sentence> corpus, TagSource system, string systemName, TagSet? wanted)
    {
        if (TaggedText.TagSetOf(corpus) is not { } own)
        {
            return wanted ?? system.Set;
        }

        TagSource gold = TagSource.Of(corpus, own);
        if (CompareAsTheyStand(gold, system, wanted))
        {
            return own;
        }

        foreach (TagSet set in Candidates(own, system.Set, wanted))
        {
            if (set != TagSet.Custom && gold.CanGive(set) && system.CanGive(set))
            {
                return set;
            }
        }

        throw NoCommonSet(gold, system, systemName, wanted);
    }

    /// <summary>
    /// Gives the sentences with their tags in the set, where they follow from the ones that they have.
    /// </summary>
    public static IReadOnlyList<Sentence> Express(List<Sentence> sentences, TagSet set, Action<string>? warn)
    {
        if (!TagSetRules.IsTarget(set) || set == TagSet.Penn)
        {
            return sentences;
        }

        var converter = new TagConverter(set) { Warning = warn };
        bool IsInSet(Sentence sentence) => Array.TrueForAll(sentence.Words, token => token.TagIn(set) is not null);
        return sentences.ConvertAll(sentence => IsInSet(sentence) ? sentence : converter.Convert(sentence));
    }

    /// <summary>
    /// Tags of no known set can be compared as they stand, provided that they are much the same tags.
    /// </summary>
    private static bool CompareAsTheyStand(TagSource gold, TagSource system, TagSet? wanted)
    {
        var inventory = new HashSet<string>(system.Tags);
        bool sharesMostTags = 2 * gold.Tags.Count(inventory.Contains) > gold.Tags.Count();
        if (!sharesMostTags)
        {
            return false;
        }

        if (system.Set == TagSet.Custom)
        {
            return wanted is null || wanted == gold.Set || (wanted == TagSet.Penn && gold.Set == TagSet.Custom);
        }

        return gold.Set == TagSet.Custom && wanted is null && !gold.CanGive(TagSet.Universal);
    }

    /// <summary>The sets to try, the finest first.</summary>
    private static TagSet[] Candidates(TagSet gold, TagSet system, TagSet? wanted)
    {
        if (wanted is { } asked)
        {
            return [asked];
        }

        // Brown splits words and draws its classes so differently that only the coarsest set is fair to it.
        if (gold == TagSet.Brown || system == TagSet.Brown)
        {
            return [gold, TagSet.Universal12];
        }

        return [gold, TagSet.Universal, TagSet.Universal12];
    }

    private static PosToolsException NoCommonSet(TagSource gold, TagSource system, string systemName, TagSet? wanted)
    {
        if (wanted is { } missing && !gold.CanGive(missing))
        {
            return new PosToolsException(
                $"The corpus has no {missing} tag column: it has {gold.Describe()}, "
                    + $"from which {missing} tags do not follow."
            );
        }

        string inSet = wanted is null ? string.Empty : $" in {wanted}";
        return new PosToolsException(
            $"Cannot compare the corpus's {gold.Describe()} with the {system.Describe()} of '{systemName}'{inSet}: "
                + "no table leads from one to the other. Map the corpus's tags first, or use a tagger trained on them."
        );
    }
}
