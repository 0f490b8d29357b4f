using PosTools.Ground.Storage;
using PosTools.Parts.Models;
using PosTools.Parts.Parsing;

namespace PosTools.Algorithms.DistilledParsing;

/// <summary>
/// A greedy arc-hybrid parser over a bidirectional LSTM (Kiperwasser and Goldberg 2016), in 8-bit integers. The
/// biaffine parser taught it. Its trees keep to UD's rules.
/// </summary>
internal sealed class DistilledParser(ParserWeights weights) : ParsingModel(TagSet.Penn)
{
    public const string Name = "Distilled";

    private readonly TreeMender mender = new(weights.Relations);
    private readonly WarmPool<SentenceEncoder> encoders = new(() => new SentenceEncoder(weights));

    public override string Algorithm => Name;

    public static DistilledParser Read(ModelReader reader) => new(ParserWeights.Read(reader));

    public override DependencyTree Parse(ParserInput sentence)
    {
        int[] wordRows = weights.Rows.Of(sentence);
        SentenceEncoder encoder = encoders.Rent();
        ScoredTree tree = new GreedyRun(weights, wordRows, encoder.Encode(wordRows)).Parse();
        encoders.Return(encoder);
        return mender.Mend(tree, sentence.CoarseTags);
    }

    public override void Write(ModelWriter writer) => weights.Write(writer);
}
