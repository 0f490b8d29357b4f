using PosTools.Learning.Models;
using PosTools.Pipeline.Catalog;
using PosTools.Text.TagSets;

namespace PosTools.Pipeline.Conversion;

/// <summary>
/// Settles tags that could become several. It tags the words anew, and allows each only the Penn tags that its given
/// tag can stand for.
/// </summary>
/// <param name="sentence">The tagged words.</param>
/// <param name="pennTagger">Asked only if some word has a choice of Penn tags.</param>
internal sealed class TagsInContext(Sentence sentence, BuiltInTagger pennTagger)
{
    private const string UnknownPennTag = "XX";

    private TaggedBuffer Buffer => field ??= new TaggedBuffer(sentence.ToBuffer());

    private string[] Penn => field ??= ChoosePenn();

    private int[] Universal => field ??= ChooseUniversal();

    public string? TagOf(int word, TagSet set) =>
        set switch
        {
            TagSet.Penn => Penn[word],
            TagSet.Universal => Universal[word] == UniversalTags.None ? null : UniversalTags.Names[Universal[word]],
            _ => TagEquivalents.Of(Penn[word], TagSet.Penn, set)?[0],
        };

    private static string[]? PossiblePennTags(Token token)
    {
        (string tag, TagSet set) = TagEquivalents.BestKnownTag(token);
        return TagEquivalents.Of(tag, set, TagSet.Penn);
    }

    private string[] ChoosePenn()
    {
        string[]?[] possible = Array.ConvertAll(sentence.Words, PossiblePennTags);
        string[] chosen = Array.ConvertAll(possible, static tags => tags?[0] ?? UnknownPennTag);
        if (Array.TrueForAll(possible, static tags => tags is { Length: 1 }))
        {
            return chosen;
        }

        TaggingModel model = pennTagger.Model;
        Buffer.Choices.Reset(Buffer.Count);
        for (int word = 0; word < chosen.Length; word++)
        {
            bool[]? allowed = possible[word] is { } tags ? model.Header.MaskOf(tags) : null;
            Buffer.Choices.Restrict(word, allowed);
        }

        model.Tag([Buffer]);
        for (int word = 0; word < chosen.Length; word++)
        {
            string tag = model.Header.Tags[Buffer.Choices.Tags[word]];
            if (possible[word] is not { } tags || tags.Contains(tag))
            {
                chosen[word] = tag;
            }
        }

        return chosen;
    }

    private int[] ChooseUniversal()
    {
        int[] universal = new int[Penn.Length];
        BuiltInModels.UniversalChooser.Choose(Buffer.Forms, Penn, universal);
        return universal;
    }
}
