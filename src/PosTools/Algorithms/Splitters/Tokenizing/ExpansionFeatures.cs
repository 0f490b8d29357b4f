using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Splitters.Tokenizing;

/// <summary>
/// Describes one way to expand a token, among its neighbours. Saved models depend on the order of the features.
/// </summary>
/// <param name="tokens">The sentence's tokens, simplified.</param>
/// <param name="lexicon">Has words, and so not the tokens that are always several.</param>
internal sealed class ExpansionFeatures(string[] tokens, AmbiguityClasses lexicon)
{
    /// <summary>How far back the last word of each class is looked for.</summary>
    private const int Reach = 5;

    public void Describe(int i, Expansion expansion, string lowerCase, FeatureList features)
    {
        Atom rule = expansion.Key;
        features.Clear();
        features.Add(
            rule,
            rule & Form(i - 1),
            rule & Form(i + 1),
            rule & Usual(i - 1),
            rule & Usual(i + 1),
            rule & Usual(i)
        );
        features.Add(
            rule & Ending(i - 1, 1),
            rule & Ending(i - 1, 2),
            rule & Ending(i - 1, 3),
            rule & Stem(i - 1),
            rule & Usual(i - 2) & Usual(i - 1),
            rule & Usual(i - 1) & Usual(i + 1)
        );
        features.Add(
            rule & Form(i - 2),
            rule & Usual(i - 2),
            rule & Form(i - 2) & Usual(i - 1),
            rule & Usual(i + 1) & Usual(i + 2),
            rule & Usual(i - 3) & Usual(i - 2) & Usual(i - 1),
            rule & Atom.Of(RepeatsNearby(i)) & Usual(i - 1)
        );
        if (!expansion.HasHost)
        {
            return;
        }

        // What holds for all rules carries over to the rare ones.
        string host = WordForm.Simplify(expansion.HostOf(lowerCase));
        Atom known = Atom.Of(lexicon.Knows(host)) & Atom.Of(lexicon.Knows(tokens[i]));
        features.Add(
            known,
            lexicon[host],
            known & (Atom)WordForm.Suffix(host, 2),
            rule & lexicon[host],
            rule & (Atom)WordForm.Suffix(host, 2),
            rule & (Atom)WordForm.Suffix(host, 4)
        );
        features.Add(
            rule & known,
            rule & (Atom)host,
            rule & (Atom)WordForm.Prefix(host, 2),
            WordForm.Suffix(host, 3),
            lexicon[host] & lexicon[tokens[i]],
            Usual(i - 1)
        );
    }

    private bool IsToken(int i) => i >= 0 && i < tokens.Length;

    private Atom Form(int i) => IsToken(i) ? tokens[i] : Atom.Edge;

    private Atom Usual(int i) => IsToken(i) ? lexicon[tokens[i]] : Atom.Edge;

    private Atom Ending(int i, int length) => IsToken(i) ? WordForm.Suffix(tokens[i], length) & Usual(i) : Atom.Edge;

    private Atom Stem(int i) => IsToken(i) ? WordForm.Prefix(tokens[i], Reach) : Atom.Edge;

    private bool RepeatsNearby(int i)
    {
        int from = Math.Max(0, i - Reach);
        return Array.IndexOf(tokens, tokens[i], from, i - from) >= 0;
    }
}
