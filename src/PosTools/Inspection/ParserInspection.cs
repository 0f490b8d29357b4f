using PosTools.Infrastructure.Checks;
using PosTools.Learning.Models;
using PosTools.Learning.Parsing;

namespace PosTools;

/// <summary>Looks inside a parser.</summary>
public static class ParserInspection
{
    /// <summary>Gives the steps in which a shift-reduce parser builds the tree of each sentence.</summary>
    /// <param name="parser">The parser to look inside.</param>
    /// <param name="text">Raw text, which is split into sentences and words.</param>
    /// <param name="tagger">The tagger whose tags it reads; by default <see cref="Tagger.Default"/>.</param>
    /// <returns>For each sentence, two steps a word and then <see cref="ParseAction.Done"/>.</returns>
    /// <exception cref="PosToolsException">The parser is of another kind, or cannot read the tags.</exception>
    public static IReadOnlyList<ParseStep> GetParseSteps(this Parser parser, string text, Tagger? tagger = null)
    {
        if (Guard.NotNull(parser).Model is not ShiftReduceModel model)
        {
            throw new PosToolsException(
                $"The parser '{parser.Name}' has no shift-reduce steps: its algorithm is {parser.Algorithm}. "
                    + "Only Default and Transition parsers do."
            );
        }

        IReadOnlyList<Sentence> sentences = (tagger ?? Tagger.Default).Tag(Guard.NotNull(text));
        return [.. sentences.SelectMany(sentence => Replay(model, parser.InputOf(sentence), sentence))];
    }

    private static IEnumerable<ParseStep> Replay(ShiftReduceModel model, ParserInput input, Sentence sentence)
    {
        (DependencyTree tree, List<Move> moves) = model.Derive(input);
        string[] words = Array.ConvertAll(sentence.Words, static token => token.Text);
        int number = sentence.Words[0].Sentence;
        var state = ParserState.Start(model.Transitions, words.Length);
        ParseArc ArcTo(int word) => new(words, state.Heads[word], word, tree.Relations[word]);

        for (int step = 0; step < moves.Count; step++)
        {
            Move move = moves[step];
            string[] stack = StackOf(state, words);
            string[] buffer = BufferOf(state, words);
            state.Apply(move);
            ParseArc? arc = move is Move.Left or Move.Right ? ArcTo(state.LastAttached) : null;
            yield return new ParseStep(number, step, words, stack, buffer) { Action = ActionOf(move), Arc = arc };
        }

        yield return new ParseStep(number, moves.Count, words, StackOf(state, words), BufferOf(state, words))
        {
            Action = ParseAction.Done,
        };
    }

    private static string[] StackOf(ParserState state, string[] words)
    {
        IEnumerable<string> topFirst = Enumerable.Range(0, state.Depth).Select(place => words[state.Stack(place) - 1]);
        return state.IsRootLast ? [.. topFirst.Reverse()] : [ParseArc.RootName, .. topFirst.Reverse()];
    }

    private static string[] BufferOf(ParserState state, string[] words)
    {
        IEnumerable<string> unread = words.Skip(state.Next - 1);
        return state.IsRootLast ? [.. unread, ParseArc.RootName] : [.. unread];
    }

    private static ParseAction ActionOf(Move move) =>
        move switch
        {
            Move.Shift => ParseAction.Shift,
            Move.Left => ParseAction.LeftArc,
            Move.Right => ParseAction.RightArc,
            _ => ParseAction.Reduce,
        };
}
