using PosTools.Infrastructure.Storage;

namespace PosTools.Learning.Models;

/// <summary>What every algorithm implements. A model is immutable and safe to share between threads.</summary>
internal abstract class TaggingModel(ModelHeader header)
{
    public ModelHeader Header { get; } = header;

    public abstract string Algorithm { get; }

    /// <summary>A variant whose data is laid out differently has a name of its own in a model file.</summary>
    public virtual string NameInFile => Algorithm;

    /// <summary>Whether <see cref="Tag(IReadOnlyList{TaggedBuffer})"/> fills in the Universal tags too.</summary>
    public virtual bool ChoosesUniversal => false;

    /// <summary>Null for a model that has no rules.</summary>
    public virtual IReadOnlyList<TaggingRule>? Rules => null;

    /// <summary>The parser that was trained along with this model, if one was.</summary>
    public virtual ParsingModel? Parser => null;

    /// <summary>The same model, with no threads of its own.</summary>
    public virtual TaggingModel Throttled => this;

    public virtual bool Knows(string form) => Header.Knows(form);

    /// <summary>Says why a word of a sentence that this model has just tagged got its tag.</summary>
    public abstract Reasons Explain(TaggedBuffer sentence, int word);

    /// <summary>Fills each sentence's <see cref="TaggedBuffer.Choices"/>, which the caller has reset.</summary>
    public virtual void Tag(IReadOnlyList<TaggedBuffer> sentences)
    {
        for (int i = 0; i < sentences.Count; i++)
        {
            if (sentences[i].Count > 0)
            {
                Tag(sentences[i]);
            }
        }
    }

    /// <summary>Writes what follows the header in a model file.</summary>
    public abstract void Write(ModelWriter writer);

    protected abstract void Tag(TaggedBuffer sentence);
}
