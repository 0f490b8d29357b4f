using PosTools.Learning.Models;
using PosTools.Text.TagSets;

namespace PosTools.Pipeline.Tagging;

/// <summary>A lexicon's tags in the terms of one model.</summary>
internal sealed class PinnedTags
{
    private const int NoRunnerUp = -1;

    private readonly Lexicon lexicon;
    private readonly Dictionary<string, Pin> pinsByTag = [];

    public PinnedTags(Lexicon lexicon, ModelHeader model, TagSet output)
    {
        this.lexicon = lexicon;
        foreach (Lexicon.Entry entry in lexicon.Entries)
        {
            if (!pinsByTag.ContainsKey(entry.Tag))
            {
                pinsByTag[entry.Tag] = Resolve(entry, model, output);
            }
        }
    }

    public void Restrict(TaggedBuffer sentence)
    {
        for (int word = 0; word < sentence.Count; word++)
        {
            sentence.Choices.Restrict(word, At(sentence, word)?.Allowed);
        }
    }

    /// <summary>Overrules the models that take no notice of restrictions.</summary>
    public void EnforceTags(TaggedBuffer sentence)
    {
        int[] tags = sentence.Choices.Tags;
        for (int word = 0; word < sentence.Count; word++)
        {
            if (At(sentence, word) is { } pin && !pin.Allowed[tags[word]])
            {
                tags[word] = pin.Likeliest;
            }
        }
    }

    public void EnforceUniversalTags(TaggedBuffer sentence)
    {
        TagChoices choices = sentence.Choices;
        for (int word = 0; word < sentence.Count; word++)
        {
            if (At(sentence, word) is not { } pin)
            {
                continue;
            }

            if (pin.Universal != UniversalTags.None)
            {
                choices.Universal[word] = pin.Universal;
            }

            choices.Confidence[word] = 1;
            choices.RunnersUp[word] = NoRunnerUp;
        }
    }

    private static Pin Resolve(Lexicon.Entry entry, ModelHeader model, TagSet output)
    {
        TagInfo? known = model.TagSet == TagSet.Custom ? null : FindInKnownSets(entry.Tag, output);
        string[] tags = TagsOfModel(entry.Tag, known, model);
        bool[] allowed = model.MaskOf(tags)
            ?? throw new PosToolsException(
                $"{entry.Place}: the tag '{entry.Tag}' of '{entry.Word}' is not one that this tagger can give."
            );
        int likeliest = tags.Select(model.IndexOf).First(static tag => tag >= 0);
        int universal =
            known?.TagSet == nameof(TagSet.Universal) ? UniversalTags.IndexOf(known.Tag) : UniversalTags.None;
        return new Pin(allowed, likeliest, universal);
    }

    /// <summary>The output's set goes first, since that is what the user sees.</summary>
    private static TagInfo? FindInKnownSets(string tag, TagSet output)
    {
        TagSet[] sets = [output, .. TagSetRules.Targets];
        return sets.Select(set => TagInfo.Find(tag, set)).FirstOrDefault(static found => found is not null);
    }

    /// <summary>The model's own tag of that name, or else those that the tag can stand for.</summary>
    private static string[] TagsOfModel(string tag, TagInfo? known, ModelHeader model)
    {
        int own = model.FindInAnyCase(tag);
        if (own >= 0)
        {
            return [model.Tags[own]];
        }

        return known is not null && TagSetRules.IsTarget(model.TagSet) ? known.EquivalentsIn(model.TagSet) : [];
    }

    private Pin? At(TaggedBuffer sentence, int word) =>
        lexicon.Find(sentence.Forms[word]) is { } entry ? pinsByTag[entry.Tag] : null;

    private sealed record Pin(bool[] Allowed, int Likeliest, int Universal);
}
