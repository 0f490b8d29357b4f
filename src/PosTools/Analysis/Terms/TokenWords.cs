using PosTools.Pipeline.Conversion;
using PosTools.Text.Spelling;
using PosTools.Text.Splitting;
using PosTools.Text.TagSets;

namespace PosTools.Analysis.Terms;

/// <summary>Lays a sentence of tokens out as the tagger's buffers are, so that terms are found in one way.</summary>
internal sealed class TokenWords
{
    /// <summary>Stands where words were filtered out, so that no term runs across the gap.</summary>
    private const string Gap = "...";

    private int[] universal = [];

    public SentenceBuffer Words { get; } = new();

    /// <summary>For each word, its index in <see cref="UniversalTags.Names"/>.</summary>
    public int[] Universal => universal;

    public static PosToolsException CustomTags() =>
        new(
            "Terms are found from Universal tags, but these words have custom tags. "
                + "Convert them with a map, or use a tagger that gives Penn or Universal tags."
        );

    public void Read(Sentence sentence)
    {
        Words.Clear();
        Words.Number = sentence.Number;
        Words.Path = sentence.Path;
        Words.Source = sentence.Source;
        Token? previous = null;
        foreach (Token token in sentence.Words)
        {
            if (previous is not null && token.Index > previous.Index + 1)
            {
                Words.MarkSpace();
                Add(Gap, UniversalTags.None);
                Words.MarkSpace();
            }

            Add(token.Text, UniversalOf(token));
            if (token.SpaceAfter)
            {
                Words.MarkSpace();
            }

            previous = token;
        }
    }

    private static int UniversalOf(Token token)
    {
        if (token.UniversalTag is not null || !token.IsTagged)
        {
            return UniversalTags.IndexOf(token.UniversalTag);
        }

        (string tag, TagSet set) = TagEquivalents.BestKnownTag(token);
        if (set == TagSet.Custom)
        {
            throw CustomTags();
        }

        return UniversalTags.IndexOf(TagEquivalents.Of(tag, set, TagSet.Universal)?[0]);
    }

    private void Add(string word, int tag)
    {
        if (Words.Count == universal.Length)
        {
            Array.Resize(ref universal, (2 * Words.Count) + 1);
        }

        universal[Words.Count] = tag;
        Words.Add(new TextSlice(word), line: 1, column: 1, offset: 0);
    }
}
