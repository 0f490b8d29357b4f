using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Learning.Parsing;
using static PosTools.Learning.Parsing.ParseWords;

namespace PosTools.Algorithms.Parsers.TransitionBased;

/// <summary>
/// What the transition parser sees: the top of the stack (s0 to s2), the front of the buffer (b0 to b3), and their
/// outermost dependents. Saved models depend on the order of the features.
/// </summary>
internal static class TransitionFeatures
{
    public static void Describe(ParseWords words, ParserState state, FeatureList features)
    {
        Atom[] word = words.Word;
        Atom[] tag = words.Tag;
        Atom[] coarse = words.Coarse;
        Atom[] stem = words.Stem;

        int s0 = state.Stack(0);
        int s1 = state.Stack(1);
        int s2 = state.Stack(2);
        int b0 = words.At(state.Next);
        int b1 = words.At(state.Next + 1);
        int b2 = words.At(state.Next + 2);
        int b3 = words.At(state.Next + 3);

        // L and R are the leftmost and rightmost dependents, and L2 and R2 the next ones in.
        int s0L = state.Leftmost[s0];
        int s0R = state.Rightmost[s0];
        int s1L = state.Leftmost[s1];
        int s1R = state.Rightmost[s1];
        int b0L = state.Leftmost[b0];
        int s0L2 = state.Inner[s0L];
        int s0R2 = state.Inner[s0R];
        int s1L2 = state.Inner[s1L];
        int s1R2 = state.Inner[s1R];
        int b0L2 = state.Inner[b0L];

        Atom toNext = Distance(s0, b0);
        Atom toUnder = Distance(s1, s0);
        Atom under = tag[s1] & tag[s0];
        Atom ahead = tag[s0] & tag[b0];
        int verb = words.NextVerb[b0];
        features.Clear();

        // Single words.
        features.Add(word[s0], tag[s0], word[s0] & tag[s0], word[s1], tag[s1], word[s1] & tag[s1]);
        features.Add(word[b0], tag[b0], word[b0] & tag[b0], word[b1], tag[b1] & tag[b0], word[b0] & word[b1]);

        // The two arcs that are possible now.
        features.Add(
            ahead,
            word[s0] & tag[b0],
            tag[s0] & word[b0],
            stem[s0] & stem[b0],
            ahead & toNext,
            word[s0] & coarse[b0] & toNext
        );
        features.Add(
            under,
            word[s1] & tag[s0],
            tag[s1] & word[s0],
            stem[s1] & stem[s0],
            under & toUnder,
            coarse[s1] & coarse[s0] & words.PunctuationBetween(s1, s0)
        );

        // Their neighbours.
        features.Add(
            under & tag[b0],
            under & word[b0],
            under & tag[s2],
            ahead & tag[b1],
            ahead & word[b1],
            tag[s0] & word[b0] & tag[b1]
        );
        features.Add(
            tag[b0] & tag[b1] & tag[b2],
            coarse[s0] & coarse[b0] & coarse[b1] & coarse[b2],
            coarse[s1] & coarse[s0] & coarse[b0] & coarse[b1],
            coarse[s2] & coarse[s1] & coarse[s0] & coarse[b0],
            coarse[s0] & coarse[b0] & coarse[b1] & coarse[b2] & coarse[b3],
            word[s0] & tag[b0] & tag[b1]
        );
        features.Add(
            word[s1] & tag[s0] & tag[b0],
            tag[s1] & word[s0] & tag[b0],
            stem[s0] & word[b0] & coarse[b1],
            tag[s1] & word[b0] & coarse[s0] & coarse[b1],
            word[s2] & coarse[s1] & coarse[s0],
            tag[s0] & tag[words.At(s0 - 1)] & tag[words.At(s0 + 1)]
        );

        // What they have collected. In UD the leftmost dependent is often the preposition or conjunction that says how
        // a phrase attaches.
        features.Add(
            tag[s0] & word[s0L],
            under & word[s0L],
            under & tag[s0L],
            stem[s1] & word[s0L],
            word[s0L] & stem[s0] & coarse[s1],
            word[s0L] & tag[s0] & tag[b0]
        );
        features.Add(
            word[s0L] & coarse[s0] & coarse[s1] & coarse[s2],
            stem[s2] & word[s0L] & coarse[s1],
            word[s1L] & word[s0L] & coarse[s0],
            under & word[s1L],
            under & tag[s1R],
            under & tag[s0R]
        );
        features.Add(
            tag[s0] & tag[s0L] & tag[s0L2],
            tag[s0] & tag[s0R] & tag[s0R2],
            tag[s1] & tag[s1L] & tag[s1L2],
            tag[s1] & tag[s1R] & tag[s1R2],
            tag[b0] & tag[b0L] & tag[b0L2],
            coarse[s1] & coarse[s0] & word[s0L] & word[s0L2]
        );
        features.Add(
            ahead & tag[s0L],
            ahead & tag[s0R],
            ahead & tag[b0L],
            ahead & word[b0L],
            stem[s0] & word[b0L],
            coarse[s0] & word[s0R] & coarse[b0]
        );
        features.Add(
            tag[s0] & Number(state.LeftCount[s0]),
            tag[s0] & Number(state.RightCount[s0]),
            tag[s1] & Number(state.RightCount[s1]),
            tag[b0] & Number(state.LeftCount[b0]),
            stem[s0] & Number(state.RightCount[s0]),
            stem[s1] & coarse[s1R] & coarse[s0]
        );

        // A longer view: whether a verb is still to come, and what lies before it.
        features.Add(
            tag[s0] & tag[verb] & Distance(b0, verb),
            coarse[s1] & tag[s0] & tag[verb] & words.PunctuationBetween(Math.Min(s0, verb), verb),
            word[s0L] & coarse[s0] & word[b0] & tag[verb],
            coarse[s0] & word[b0] & tag[verb] & Distance(b0, verb),
            coarse[s0] & coarse[b0] & word[s0L] & word[b0L],
            coarse[s1] & coarse[s0] & word[s0L] & word[b0]
        );
    }
}
