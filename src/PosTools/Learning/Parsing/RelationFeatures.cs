using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using static PosTools.Learning.Parsing.ParseWords;

namespace PosTools.Learning.Parsing;

/// <summary>What the labeller sees of one arc in a tree. Saved models depend on the order of the features.</summary>
internal static class RelationFeatures
{
    private const int MostRelatives = 8;
    private const uint ChildTagTemplate = 1000;
    private const uint ChildWordTemplate = 1001;
    private const uint SiblingTemplate = 1002;

    public static void Describe(
        ParseWords words,
        int[] heads,
        List<int>[] children,
        int dependent,
        FeatureList features
    )
    {
        Atom[] word = words.Word;
        Atom[] tag = words.Tag;
        Atom[] coarse = words.Coarse;
        Atom[] stem = words.Stem;
        int head = heads[dependent];
        Atom side = Atom.Of(head < dependent);
        Atom tagPair = tag[head] & tag[dependent] & side;
        Atom coarsePair = coarse[head] & coarse[dependent] & side;
        bool hasLeftChild = children[dependent].Count > 0 && children[dependent][0] < dependent;
        int leftmostChild = hasLeftChild ? children[dependent][0] : words.None;
        List<int> siblings = children[head];
        int place = siblings.BinarySearch(dependent);
        int siblingBefore = place > 0 ? siblings[place - 1] : words.None;
        int siblingAfter = place + 1 < siblings.Count ? siblings[place + 1] : words.None;

        features.Clear();
        features.Add(
            word[dependent] & side,
            tag[dependent] & side,
            tagPair,
            coarsePair & Distance(head, dependent),
            word[dependent] & coarse[head] & side,
            stem[head] & coarse[dependent] & side
        );
        features.Add(
            stem[head] & stem[dependent],
            coarsePair & word[leftmostChild],
            stem[head] & word[leftmostChild] & coarse[dependent],
            tagPair & tag[leftmostChild],
            tagPair & tag[siblingBefore],
            tagPair & tag[siblingAfter]
        );
        features.Add(
            coarsePair & tag[words.At(dependent - 1)],
            coarsePair & tag[words.At(dependent + 1)],
            coarsePair & word[words.At(dependent - 1)],
            coarsePair & word[words.At(dependent + 1)],
            coarsePair & coarse[heads[head]],
            word[dependent] & tag[head] & tag[siblingAfter]
        );

        foreach (int child in children[dependent].Take(MostRelatives))
        {
            bool isContentWord = coarse[child].Text is "NOUN" or "PROPN" or "VERB" or "ADJ" or "NUM";
            Atom kind = isContentWord ? coarse[child] : word[child];
            features.Add(ChildTagTemplate, "dependent", coarsePair & tag[child] & Atom.Of(child < dependent));
            features.Add(ChildWordTemplate, "dependent word", coarse[dependent] & kind);
        }

        foreach (int sibling in siblings.Take(MostRelatives).Where(sibling => sibling != dependent))
        {
            Atom kind = coarse[sibling].Text == "AUX" ? word[sibling] : coarse[sibling];
            features.Add(
                SiblingTemplate,
                "sibling",
                tag[head] & coarse[dependent] & side & kind & Atom.Of(sibling < dependent)
            );
        }
    }
}
