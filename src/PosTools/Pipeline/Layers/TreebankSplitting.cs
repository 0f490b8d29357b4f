using PosTools.Algorithms.Splitters.Boundaries;
using PosTools.Algorithms.Splitters.Tokenizing;
using PosTools.Infrastructure.Storage;
using PosTools.Learning.Linear;
using PosTools.Learning.Training;

namespace PosTools.Pipeline.Layers;

/// <summary>How a treebank splits its text: into tokens, those into sentences, and some of them into words.</summary>
internal sealed record TreebankSplitting(TokenFinder Tokens, SplittingModel Ends, MultiwordModel Multiwords)
{
    public static TreebankSplitting Read(ModelReader reader) =>
        new(TokenFinder.Read(reader), SplittingModel.Read(reader), MultiwordModel.Read(reader));

    public static TreebankSplitting Train(IReadOnlyList<Sentence> corpus, ITrainingOptions options)
    {
        var lexicons = new HeldOutClasses(corpus, static word => word.UniversalTag ?? word.Tag);
        var tokens = TokenFinder.Train(corpus, lexicons, options);
        SplittingModel ends = TreebankEndTrainer.Train(corpus);
        return new TreebankSplitting(tokens, ends, MultiwordModel.Train(corpus, lexicons, options));
    }

    public void Write(ModelWriter writer)
    {
        Tokens.Write(writer);
        Ends.Write(writer);
        Multiwords.Write(writer);
    }
}
