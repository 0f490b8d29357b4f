using PosTools.Words.TagSets;
using PosTools.Words.Tokens;

namespace PosTools.Answers.Evaluation;

/// <summary>Finds a tag set in which a corpus and a tagger can be compared. Neither side is ever made finer, as that would be guessing.</summary>
internal static class CommonTagSet
{
    public static TagSet Choose(
        List<Sentence> gold,
        TagSet system,
        IEnumerable<string> systemTags,
        bool hasUniversal,
        string systemName,
        TagSet? wanted
    )
    {
        if (TaggedText.TagSetOf(gold) is not { } own)
        {
            return wanted ?? system;
        }

        Token[] tokens = [.. gold.SelectMany(static sentence => sentence.Words)];
        bool GoldGives(TagSet set) =>
            TagSetRules.CanGive(own, set)
            || (
                TagSetRules.CanGive(TagSet.Universal, set) && tokens.Any(static token => token.UniversalTag is not null)
            );
        bool SystemGives(TagSet set) =>
            TagSetRules.CanGive(system, set) || (TagSetRules.CanGive(TagSet.Universal, set) && hasUniversal);

        // Tags of no known set can be compared as they stand, provided that they are much the same tags.
        var inventory = new HashSet<string>(systemTags);
        bool sharesTags = 2 * tokens.Count(token => inventory.Contains(token.Tag)) > tokens.Length;
        if (
            system == TagSet.Custom
            && sharesTags
            && (wanted is null || wanted == own || (wanted == TagSet.Penn && own == TagSet.Custom))
        )
        {
            return own;
        }

        if (own == TagSet.Custom && wanted is null && sharesTags && !GoldGives(TagSet.Universal))
        {
            return own;
        }

        // Brown splits words and draws its classes so differently that only the coarsest set is fair to it.
        TagSet[] choices =
            wanted is { } asked ? [asked]
            : own == TagSet.Brown || system == TagSet.Brown ? [own, TagSet.Universal12]
            : [own, TagSet.Universal, TagSet.Universal12];
        foreach (TagSet set in choices.Where(set => set != TagSet.Custom && GoldGives(set) && SystemGives(set)))
        {
            return set;
        }

        string Describe(TagSet set, IEnumerable<string> tags) =>
            $"{set} tags ({string.Join(" ", tags.Distinct().Take(4))} ...)";
        string goldTags = Describe(own, tokens.Select(static token => token.Tag));
        throw new PosToolsException(
            wanted is { } missing && !GoldGives(missing)
                ? $"The corpus has no {missing} tag column: it has {goldTags}, from which {missing} tags do not follow."
                : $"Cannot compare the corpus's {goldTags} with the {Describe(system, inventory)} of '{systemName}'{(wanted is null ? string.Empty : $" in {wanted}")}: "
                    + "no table leads from one to the other. Map the corpus's tags first, or use a tagger trained on them."
        );
    }

    /// <summary>Gives the sentences with their tags in the set, where they follow from the ones that they have.</summary>
    public static IReadOnlyList<Sentence> Express(List<Sentence> sentences, TagSet set, Action<string>? warn)
    {
        if (!TagSetRules.IsTarget(set) || set == TagSet.Penn)
        {
            return sentences;
        }

        var converter = new TagConverter(set) { Warning = warn };
        return sentences.ConvertAll(sentence =>
            Array.TrueForAll(sentence.Words, token => token.TagIn(set) is not null)
                ? sentence
                : converter.Convert(sentence)
        );
    }
}
