using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Morphology;

/// <summary>What a <see cref="LabelChooser"/> reads of a sentence.</summary>
/// <param name="Forms">The normalised words.</param>
/// <param name="Tags">For each, the tags that settle which labels it can have.</param>
/// <param name="CoarseTags">Its Universal tag, where it has one yet.</param>
internal sealed record TaggedSpellings(string[] Forms, string[] Tags, string[] CoarseTags)
{
    /// <summary>With the tagger's own tags alone.</summary>
    public static TaggedSpellings Of(string[] forms, string[] tags) => new(forms, tags, tags);

    /// <summary>With both the tagger's own and the Universal tags.</summary>
    public static TaggedSpellings Of(Token[] words)
    {
        string[] forms = Array.ConvertAll(words, static word => WordForm.Normalize(word.Text));
        string[] tags = Array.ConvertAll(words, static word => word.NativeTag + " " + word.UniversalTag);
        return new(forms, tags, Array.ConvertAll(words, static word => word.UniversalTag ?? word.NativeTag));
    }
}
