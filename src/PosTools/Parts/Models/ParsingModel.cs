using PosTools.Ground.Storage;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Models;

/// <summary>What a parser reads of a sentence.</summary>
/// <param name="Forms">The normalised words.</param>
/// <param name="Tags">Their tags in the parser's set.</param>
/// <param name="CoarseTags">Their Universal tags, or the same tags again where there are none.</param>
internal sealed record ParserInput(string[] Forms, string[] Tags, string[] CoarseTags)
{
    public static ParserInput Of(Sentence sentence, TagSet set) =>
        new(
            Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text)),
            Array.ConvertAll(sentence.Words, token => token.TagIn(set) ?? token.Tag),
            Array.ConvertAll(sentence.Words, token =>
                (set == TagSet.Custom ? null : token.UniversalTag) ?? token.TagIn(set) ?? token.Tag
            )
        );
}

/// <summary>A dependency tree. Index 0 stands for the root and is otherwise unused; words count from 1.</summary>
internal sealed record DependencyTree(int[] Heads, string[] Relations);

/// <summary>What every parsing algorithm implements. It always gives one tree with one root.</summary>
internal abstract class ParsingModel(TagSet tagSet)
{
    public abstract string Algorithm { get; }

    /// <summary>The set of the tags that it reads.</summary>
    public TagSet TagSet => tagSet;

    /// <summary>The tagger whose network and file it shares, if any. Such a parser reads words and not tags.</summary>
    public virtual TaggingModel? Owner => null;

    public abstract DependencyTree Parse(ParserInput sentence);

    public abstract void Write(ModelWriter writer);
}
