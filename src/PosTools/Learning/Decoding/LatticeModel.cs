using PosTools.Learning.Models;
using PosTools.Text.Spelling;

namespace PosTools.Learning.Decoding;

/// <summary>A model that scores whole paths: it builds the lattice, and the shared decoders do the rest.</summary>
internal abstract class LatticeModel(ModelHeader header) : TaggingModel(header)
{
    private const int QuotedCharacters = 80;

    public virtual bool IsGreedy => false;

    /// <summary>Whether to show scores as costs, which are negative log probabilities.</summary>
    public virtual bool ShowsCosts => false;

    public abstract Lattice BuildLattice(TaggedBuffer sentence);

    /// <exception cref="PosToolsException">Every path is impossible.</exception>
    public DecodedPath Decode(Lattice lattice, TaggedBuffer sentence)
    {
        DecodedPath path = IsGreedy ? Viterbi.DecodeGreedily(lattice) : Viterbi.Decode(lattice);
        int word = path.DeadEnd;
        if (word < 0)
        {
            return path;
        }

        string quoted = WordForm.Prefix(sentence.ToString(), QuotedCharacters);
        string cause = lattice.Columns[word].Tags.Length == 0 ? "no tag emits" : "no transition leads to any tag of";
        throw new PosToolsException(
            Invariant($"No possible path through '{quoted}': {cause} word {word + 1}, '{sentence[word]}'.")
        );
    }

    protected override void Tag(TaggedBuffer sentence) => Choose(BuildLattice(sentence), sentence);

    /// <summary>Takes the tags from the decoded path, and their confidence from all paths.</summary>
    protected void Choose(Lattice lattice, TaggedBuffer sentence)
    {
        DecodedPath path = Decode(lattice, sentence);
        var posteriors = new ForwardBackward(lattice);
        float[] probabilities = new float[Header.Tags.Length];
        for (int i = 0; i < sentence.Count; i++)
        {
            posteriors.TagPosteriors(i, probabilities);
            int tag = lattice.Columns[i].Tags[path.States[i]];
            sentence.Choices.Choose(i, tag, probabilities);
        }
    }
}
