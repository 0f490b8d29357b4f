using PosTools.Ground.Numerics;
using PosTools.Parts.Linear;
using PosTools.Parts.Parsing;
using static PosTools.Parts.Parsing.ParseWords;

namespace PosTools.Algorithms.TransitionParsing;

/// <summary>
/// What the transition parser sees: the top of the stack (s0 to s2), the front of the buffer (b0 to b3), and their
/// outermost dependents. Saved models depend on the order of the features.
/// </summary>
internal static class TransitionFeatures
{
    public static void Describe(ParseWords words, ArcHybridState state, FeatureList features)
    {
        (Atom[] w, Atom[] t, Atom[] c, Atom[] stem) = (words.Word, words.Tag, words.Coarse, words.Stem);
        (int s0, int s1, int s2) = (state.Stack(0), state.Stack(1), state.Stack(2));
        (int b0, int b1, int b2, int b3) = (
            words.At(state.Next),
            words.At(state.Next + 1),
            words.At(state.Next + 2),
            words.At(state.Next + 3)
        );
        (int s0L, int s0R, int s1L, int s1R, int b0L) = (
            state.Leftmost[s0],
            state.Rightmost[s0],
            state.Leftmost[s1],
            state.Rightmost[s1],
            state.Leftmost[b0]
        );
        (int s0L2, int s0R2, int s1L2, int s1R2, int b0L2) = (
            state.Inner[s0L],
            state.Inner[s0R],
            state.Inner[s1L],
            state.Inner[s1R],
            state.Inner[b0L]
        );
        Atom toNext = Distance(s0, b0),
            toUnder = Distance(s1, s0);
        Atom under = t[s1] & t[s0],
            ahead = t[s0] & t[b0];
        int verb = words.NextVerb[b0];
        features.Clear();

        // Single words.
        features.Add(w[s0], t[s0], w[s0] & t[s0], w[s1], t[s1], w[s1] & t[s1]);
        features.Add(w[b0], t[b0], w[b0] & t[b0], w[b1], t[b1] & t[b0], w[b0] & w[b1]);

        // The two arcs that are possible now.
        features.Add(ahead, w[s0] & t[b0], t[s0] & w[b0], stem[s0] & stem[b0], ahead & toNext, w[s0] & c[b0] & toNext);
        features.Add(
            under,
            w[s1] & t[s0],
            t[s1] & w[s0],
            stem[s1] & stem[s0],
            under & toUnder,
            c[s1] & c[s0] & words.PunctuationBetween(s1, s0)
        );

        // Their neighbours.
        features.Add(under & t[b0], under & w[b0], under & t[s2], ahead & t[b1], ahead & w[b1], t[s0] & w[b0] & t[b1]);
        features.Add(
            t[b0] & t[b1] & t[b2],
            c[s0] & c[b0] & c[b1] & c[b2],
            c[s1] & c[s0] & c[b0] & c[b1],
            c[s2] & c[s1] & c[s0] & c[b0],
            c[s0] & c[b0] & c[b1] & c[b2] & c[b3],
            w[s0] & t[b0] & t[b1]
        );
        features.Add(
            w[s1] & t[s0] & t[b0],
            t[s1] & w[s0] & t[b0],
            stem[s0] & w[b0] & c[b1],
            t[s1] & w[b0] & c[s0] & c[b1],
            w[s2] & c[s1] & c[s0],
            t[s0] & t[words.At(s0 - 1)] & t[words.At(s0 + 1)]
        );

        // What they have collected. In UD the leftmost dependent is often the preposition or conjunction that says how a phrase attaches.
        features.Add(
            t[s0] & w[s0L],
            under & w[s0L],
            under & t[s0L],
            stem[s1] & w[s0L],
            w[s0L] & stem[s0] & c[s1],
            w[s0L] & t[s0] & t[b0]
        );
        features.Add(
            w[s0L] & c[s0] & c[s1] & c[s2],
            stem[s2] & w[s0L] & c[s1],
            w[s1L] & w[s0L] & c[s0],
            under & w[s1L],
            under & t[s1R],
            under & t[s0R]
        );
        features.Add(
            t[s0] & t[s0L] & t[s0L2],
            t[s0] & t[s0R] & t[s0R2],
            t[s1] & t[s1L] & t[s1L2],
            t[s1] & t[s1R] & t[s1R2],
            t[b0] & t[b0L] & t[b0L2],
            c[s1] & c[s0] & w[s0L] & w[s0L2]
        );
        features.Add(
            ahead & t[s0L],
            ahead & t[s0R],
            ahead & t[b0L],
            ahead & w[b0L],
            stem[s0] & w[b0L],
            c[s0] & w[s0R] & c[b0]
        );
        features.Add(
            t[s0] & Number(state.LeftCount[s0]),
            t[s0] & Number(state.RightCount[s0]),
            t[s1] & Number(state.RightCount[s1]),
            t[b0] & Number(state.LeftCount[b0]),
            stem[s0] & Number(state.RightCount[s0]),
            stem[s1] & c[s1R] & c[s0]
        );

        // A longer view: whether a verb is still to come, and what lies before it.
        features.Add(
            t[s0] & t[verb] & Distance(b0, verb),
            c[s1] & t[s0] & t[verb] & words.PunctuationBetween(Math.Min(s0, verb), verb),
            w[s0L] & c[s0] & w[b0] & t[verb],
            c[s0] & w[b0] & t[verb] & Distance(b0, verb),
            c[s0] & c[b0] & w[s0L] & w[b0L],
            c[s1] & c[s0] & w[s0L] & w[b0]
        );
    }
}
