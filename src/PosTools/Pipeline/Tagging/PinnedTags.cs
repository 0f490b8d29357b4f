using PosTools.Parts.Models;
using PosTools.Words.Spelling;
using PosTools.Words.TagSets;

namespace PosTools.Pipeline.Tagging;

/// <summary>A lexicon's tags in the terms of one model.</summary>
internal sealed class PinnedTags
{
    private readonly Lexicon lexicon;
    private readonly Dictionary<string, Pin> pins = [];

    public PinnedTags(Lexicon lexicon, ModelHeader model, TagSet output)
    {
        this.lexicon = lexicon;
        foreach (Lexicon.Entry entry in lexicon.Entries.Where(entry => !pins.ContainsKey(entry.Tag)))
        {
            pins[entry.Tag] = Resolve(entry, model, output);
        }
    }

    public bool Contains(TextSlice word) => lexicon.Find(WordForm.Normalize(word.ToString())) is not null;

    public void Restrict(TaggedBuffer sentence)
    {
        for (int i = 0; i < sentence.Count; i++)
        {
            sentence.Choices.Restrict(i, At(sentence, i)?.Allowed);
        }
    }

    /// <summary>Overrules the models that take no notice of restrictions.</summary>
    public void EnforceTags(TaggedBuffer sentence)
    {
        for (int i = 0; i < sentence.Count; i++)
        {
            if (At(sentence, i) is { } pin && !pin.Allowed[sentence.Choices.Tags[i]])
            {
                sentence.Choices.Tags[i] = pin.Likeliest;
            }
        }
    }

    public void EnforceUniversalTags(TaggedBuffer sentence)
    {
        for (int i = 0; i < sentence.Count; i++)
        {
            if (At(sentence, i) is { } pin)
            {
                sentence.Choices.Universal[i] =
                    pin.Universal == UniversalTags.None ? sentence.Choices.Universal[i] : pin.Universal;
                (sentence.Choices.Confidence[i], sentence.Choices.RunnersUp[i]) = (1, -1);
            }
        }
    }

    private static Pin Resolve(Lexicon.Entry entry, ModelHeader model, TagSet output)
    {
        TagSet[] sets =
            model.TagSet == TagSet.Custom ? [] : [output, TagSet.Penn, TagSet.Universal, TagSet.Universal12];
        string? own = model.FindInAnyCase(entry.Tag) is >= 0 and int index ? model.Tags[index] : null;
        TagInfo? known = sets.Select(set => TagInfo.Find(entry.Tag, set)).FirstOrDefault(static tag => tag is not null);
        string[] tags =
            own is not null ? [own]
            : known is not null && TagSetRules.IsTarget(model.TagSet) ? known.EquivalentsIn(model.TagSet)
            : [];
        bool[] allowed = model.MaskOf(tags)
            ?? throw new PosToolsException(
                $"{entry.Place}: the tag '{entry.Tag}' of '{entry.Word}' is not one that this tagger can give."
            );
        int universal =
            known?.TagSet == nameof(TagSet.Universal) ? UniversalTags.IndexOf(known.Tag) : UniversalTags.None;
        return new Pin(allowed, tags.Select(model.IndexOf).First(static tag => tag >= 0), universal);
    }

    private Pin? At(TaggedBuffer sentence, int word) =>
        lexicon.Find(sentence.Forms[word]) is { } entry ? pins[entry.Tag] : null;

    private sealed record Pin(bool[] Allowed, int Likeliest, int Universal);
}
