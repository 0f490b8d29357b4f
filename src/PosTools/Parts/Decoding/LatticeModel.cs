using PosTools.Parts.Models;
using PosTools.Words.Spelling;

namespace PosTools.Parts.Decoding;

/// <summary>A model that scores whole paths: it builds the lattice, and the shared decoders do the rest.</summary>
internal abstract class LatticeModel(ModelHeader header) : TaggingModel(header)
{
    public virtual bool IsGreedy => false;

    /// <summary>Whether to show scores as costs, which are negative log probabilities.</summary>
    public virtual bool ShowsCosts => false;

    public abstract Lattice BuildLattice(TaggedBuffer sentence);

    public DecodedPath Decode(Lattice lattice, TaggedBuffer sentence)
    {
        DecodedPath path = Viterbi.Decode(lattice, IsGreedy);
        if (path.DeadEnd is >= 0 and int word)
        {
            string cause =
                lattice.Columns[word].Tags.Length == 0 ? "no tag emits" : "no transition leads to any tag of";
            throw new PosToolsException(
                Invariant(
                    $"No possible path through '{WordForm.Prefix(sentence.ToString(), 80)}': {cause} word {word + 1}, '{sentence[word]}'."
                )
            );
        }

        return path;
    }

    protected override void Tag(TaggedBuffer sentence) => Choose(BuildLattice(sentence), sentence);

    protected void Choose(Lattice lattice, TaggedBuffer sentence)
    {
        DecodedPath path = Decode(lattice, sentence);
        var posteriors = new ForwardBackward(lattice);
        float[] probabilities = new float[Header.Tags.Length];
        for (int i = 0; i < sentence.Count; i++)
        {
            posteriors.TagPosteriors(i, probabilities);
            sentence.Choices.Choose(i, lattice.Columns[i].Tags[path.States[i]], probabilities);
        }
    }
}
