using PosTools.Infrastructure.Storage;
using PosTools.Learning.Decoding;

namespace PosTools.Algorithms.Taggers.Hmm;

/// <summary>An HMM's probabilities, whether counted from a corpus or written by hand.</summary>
internal abstract class HmmParameters
{
    /// <inheritdoc cref="LatticeModel.ShowsCosts"/>
    public virtual bool ShowsCosts => false;

    /// <summary>Each word with the tags that it is listed or was seen with.</summary>
    public abstract IEnumerable<(string Word, IEnumerable<int> Tags)> Vocabulary { get; }

    /// <summary>
    /// log P(tag | the tags before it) for every tag. A first-order model ignores <paramref name="twoBack"/>.
    /// </summary>
    /// <param name="twoBack">A tag, <see cref="Lattice.Start"/>, or null to go by the previous tag alone.</param>
    /// <param name="previous">A tag or <see cref="Lattice.Start"/>.</param>
    public abstract double[] LogTransitions(int? twoBack, int previous);

    /// <summary>The tags that can emit the word, each with log P(word | tag).</summary>
    public abstract LatticeColumn LogEmissions(string word);

    /// <summary>C(twoBack, previous, tag); null for a model that was not counted.</summary>
    public virtual int? TransitionCount(int? twoBack, int previous, int tag) => null;

    /// <summary>C(word, tag); null for a model that was not counted.</summary>
    public virtual int? EmissionCount(string word, int tag) => null;

    public abstract void Write(ModelWriter writer);
}
