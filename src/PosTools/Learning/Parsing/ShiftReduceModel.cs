using PosTools.Learning.Models;

namespace PosTools.Learning.Parsing;

/// <summary>A parser that builds its tree by the moves of a transition system.</summary>
internal abstract class ShiftReduceModel(TagSet tagSet, TransitionSystem transitions) : ParsingModel(tagSet)
{
    public TransitionSystem Transitions => transitions;

    /// <summary>The tree that <see cref="ParsingModel.Parse"/> gives, and the moves that build it.</summary>
    public abstract (DependencyTree Tree, List<Move> Moves) Derive(ParserInput sentence);
}
