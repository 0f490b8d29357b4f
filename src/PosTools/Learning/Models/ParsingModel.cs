using PosTools.Infrastructure.Storage;

namespace PosTools.Learning.Models;

/// <summary>What every parsing algorithm implements. It always gives one tree with one root.</summary>
internal abstract class ParsingModel(TagSet tagSet)
{
    public abstract string Algorithm { get; }

    /// <summary>The set of the tags that it reads.</summary>
    public TagSet TagSet => tagSet;

    /// <summary>The tagger whose network and file it shares, if any. Such a parser reads words and not tags.</summary>
    public virtual TaggingModel? Owner => null;

    public virtual ParserInput InputOf(Sentence sentence) => ParserInput.Of(sentence, tagSet);

    public abstract DependencyTree Parse(ParserInput sentence);

    public abstract void Write(ModelWriter writer);
}
