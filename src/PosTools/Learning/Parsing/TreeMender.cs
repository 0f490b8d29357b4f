using System.Runtime.CompilerServices;
using PosTools.Learning.Models;
using PosTools.Text.TagSets;

namespace PosTools.Learning.Parsing;

/// <summary>
/// Makes a projective tree keep to <see cref="UdRules"/>. From the leaves up, a word whose relation breaks a rule
/// takes the best one that breaks none.
/// </summary>
/// <param name="relations">Their names. With <c>punct</c> and <c>dep</c> among them, one always fits.</param>
internal sealed class TreeMender(string[] relations)
{
    private const int None = 0;

    private readonly RuleTables rules = new(relations);

    /// <param name="tree">Is changed in place.</param>
    /// <param name="tags">The Universal tag of each word, from 0.</param>
    [MethodImpl(Jit.Hot)]
    public DependencyTree Mend(ScoredTree tree, string[] tags)
    {
        LiftOffPunctuation(tree.Heads, tags);
        var links = new ChildLinks(tree.Heads);
        var sentence = new Subject(tree, tags, links);
        int[] topDown = links.TopDown();
        for (int i = topDown.Length - 1; i > 0; i--)
        {
            int word = topDown[i];
            KeepRolesSingle(sentence, word);
            if (tree.Heads[word] != None && !Fits(sentence, word, tree.Relations[word]))
            {
                ChooseAgain(sentence, word, among: static _ => true);
            }
        }

        string[] names = new string[tree.Heads.Length];
        for (int word = 0; word < names.Length; word++)
        {
            names[word] = tree.Heads[word] == None ? RelationLabeller.Root : relations[tree.Relations[word]];
        }

        return new DependencyTree(tree.Heads, names);
    }

    /// <summary>
    /// A word that hangs from a mark takes the mark's place, with the mark and its dependents under it.
    /// </summary>
    private static void LiftOffPunctuation(int[] heads, string[] tags)
    {
        bool IsMark(int word) => word != None && tags[word - 1] == UdRules.Punctuation;
        for (int word = 1; word < heads.Length; word++)
        {
            while (IsMark(heads[word]) && !IsMark(word))
            {
                int mark = heads[word];
                int above = heads[mark];
                for (int other = 1; other < heads.Length; other++)
                {
                    heads[other] = heads[other] == mark ? word : heads[other];
                }

                heads[mark] = word;
                heads[word] = above;
            }
        }
    }

    /// <summary>Of two dependents with one role, the surer keeps it.</summary>
    [MethodImpl(Jit.Hot)]
    private void KeepRolesSingle(Subject sentence, int head)
    {
        int[] chosen = sentence.Tree.Relations;
        ChildLinks links = sentence.Links;
        for (int first = links.First[head]; first != None; first = links.Next[first])
        {
            int second = links.Next[first];
            while (second != None && rules.Roles[chosen[first]] is { } role)
            {
                if (rules.Roles[chosen[second]] == role)
                {
                    int loser = Lead(sentence, first) < Lead(sentence, second) ? first : second;
                    ChooseAgain(sentence, loser, among: HasNoRole);
                }

                second = links.Next[second];
            }
        }
    }

    private bool HasNoRole(int relation) => rules.Roles[relation] is null;

    /// <summary>How much a word would lose by giving up its role.</summary>
    private long Lead(Subject sentence, int word)
    {
        ScoredTree tree = sentence.Tree;
        int other = BestFitting(sentence, word, HasNoRole);
        return (long)tree.ScoreOf(word, tree.Relations[word]) - tree.ScoreOf(word, other);
    }

    private void ChooseAgain(Subject sentence, int word, Func<int, bool> among) =>
        sentence.Tree.Relations[word] = BestFitting(sentence, word, among);

    /// <summary>The word's own relation where none fits.</summary>
    private int BestFitting(Subject sentence, int word, Func<int, bool> among)
    {
        int best = sentence.Tree.Relations[word];
        long bestScore = long.MinValue;
        for (int relation = 0; relation < relations.Length; relation++)
        {
            int score = sentence.Tree.ScoreOf(word, relation);
            if (score > bestScore && among(relation) && Fits(sentence, word, relation))
            {
                best = relation;
                bestScore = score;
            }
        }

        return best;
    }

    [MethodImpl(Jit.Hot)]
    private bool Fits(Subject sentence, int word, int relation)
    {
        if (word < sentence.Tree.Heads[word] && rules.MustFollowHead[relation])
        {
            return false;
        }

        RuleTables.TagRules ofTag = rules.For(sentence.Tags[word - 1]);
        bool headsExpression = false;
        for (int child = sentence.Links.First[word]; child != None; child = sentence.Links.Next[child])
        {
            int ofChild = sentence.Tree.Relations[child];
            headsExpression |= rules.IsFixed[ofChild];
            if (!rules.MayGovern[relation][ofChild] || (rules.IsOblique[ofChild] && ofTag.RefusesOblique[relation]))
            {
                return false;
            }
        }

        return ofTag.Fits[relation] || (headsExpression && rules.SuitsExpression[relation]);
    }

    /// <summary>The sentence that is being mended.</summary>
    private sealed record Subject(ScoredTree Tree, string[] Tags, ChildLinks Links);
}
