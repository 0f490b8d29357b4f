using PosTools.Infrastructure.Storage;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;

namespace PosTools.Algorithms.Parsers.Recurrent;

/// <summary>
/// A greedy arc-hybrid parser over a bidirectional LSTM (Kiperwasser and Goldberg 2016), in 8-bit integers. The
/// biaffine parser taught it. Its trees keep to UD's rules.
/// </summary>
internal sealed class DistilledParser(ParserWeights weights) : ShiftReduceModel(TagSet.Penn, TransitionSystem.ArcHybrid)
{
    public const string Name = "Distilled";

    private readonly TreeMender mender = new(weights.Relations);
    private readonly WarmPool<SentenceEncoder> encoders = new(() => new SentenceEncoder(weights));

    public override string Algorithm => Name;

    public static DistilledParser Read(ModelReader reader) => new(ParserWeights.Read(reader));

    public override DependencyTree Parse(ParserInput sentence) =>
        mender.Mend(RunNetwork(sentence, moves: null), sentence.CoarseTags);

    public override (DependencyTree Tree, List<Move> Moves) Derive(ParserInput sentence)
    {
        var moves = new List<Move>();
        ScoredTree scored = RunNetwork(sentence, moves);
        int[] headsOfMoves = [.. scored.Heads];
        DependencyTree tree = mender.Mend(scored, sentence.CoarseTags);
        if (headsOfMoves.SequenceEqual(tree.Heads))
        {
            return (tree, moves);
        }

        // Mending lifted a word off a punctuation mark, so the network's own moves lead to another tree.
        return (tree, new ArcHybridState(sentence.Forms.Length).FollowOracle(tree.Heads));
    }

    public override void Write(ModelWriter writer) => weights.Write(writer);

    private ScoredTree RunNetwork(ParserInput sentence, List<Move>? moves)
    {
        int[] wordRows = weights.Rows.Of(sentence);
        SentenceEncoder encoder = encoders.Rent();
        ScoredTree tree = new GreedyRun(weights, wordRows, encoder.Encode(wordRows)).Parse(moves);
        encoders.Return(encoder);
        return tree;
    }
}
