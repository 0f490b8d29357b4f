using PosTools.Answers.Syntax;

namespace PosTools.Answers.Trees;

/// <summary>Turns each head and its dependents into a phrase, by the rules in docs/syntax.md.</summary>
internal sealed class TreeBuilder
{
    private readonly Dependencies tree;
    private readonly PhraseTree[] built;

    private TreeBuilder(Dependencies tree) => (this.tree, built) = (tree, new PhraseTree[tree.Count + 1]);

    public static PhraseTree Build(Sentence sentence)
    {
        var builder = new TreeBuilder(new Dependencies(sentence, WithoutCrossings(new Dependencies(sentence))));
        List<int> order = builder.tree.Subtree(0);
        foreach (int word in order.Skip(1).Reverse())
        {
            builder.built[word] = builder.PhraseOf(word);
        }

        return builder.built[order[1]];
    }

    /// <summary>Brackets cannot cross. From the bottom up, a head keeps the unbroken run of its descendants around it, and hands the rest to its own head.</summary>
    private static int[] WithoutCrossings(Dependencies tree)
    {
        int[] heads = [0, .. Enumerable.Range(1, tree.Count).Select(tree.HeadOf)];
        (int First, int Last)[] spans = [.. Enumerable.Range(0, tree.Count + 1).Select(static word => (word, word))];
        List<int>[] waiting = [.. heads.Select(static _ => new List<int>())];
        foreach (int word in tree.Subtree(0).Skip(1).Reverse())
        {
            ILookup<bool, int> sides = waiting[word].ToLookup(child => child < word);
            foreach (
                int child in sides[true]
                    .OrderByDescending(static child => child)
                    .Concat(sides[false].OrderBy(static child => child))
            )
            {
                bool touches = spans[child].Last + 1 == spans[word].First || spans[child].First - 1 == spans[word].Last;
                spans[word] = touches
                    ? (Math.Min(spans[word].First, spans[child].First), Math.Max(spans[word].Last, spans[child].Last))
                    : spans[word];
                heads[child] = touches ? word : heads[word];
                waiting[heads[word]].AddRange(touches ? [] : [child]);
            }

            waiting[heads[word]].Add(word);
        }

        return heads;
    }

    private PhraseTree PhraseOf(int head)
    {
        List<int> parts = [.. tree.ChildrenOf(head).Append(head).OrderBy(static word => word)];
        built[head] = new PhraseTree(tree[head]);
        bool isModifierInside =
            tree.RelationOf(head)
            is "compound"
                or "flat"
                or "amod"
                or "nummod"
                or "det"
                or "case"
                or "mark"
                or "aux"
                or "cop"
                or "cc"
                or "punct"
                or "fixed"
                or "goeswith";
        if (
            parts.Count == 1
            && tree.HeadOf(head) > 0
            && (
                isModifierInside
                || tree.ClassOf(head) == "PART"
                || (tree[head].Relation == "nmod:poss" && tree.ClassOf(head) == "PRON")
            )
        )
        {
            return built[head];
        }

        bool isClause =
            (tree.ClassOf(head) is "VERB" or "AUX" && !isModifierInside) || tree.ChildOf(head, "cop", "nsubj") > 0;
        return isClause ? Clause(head, parts) : Phrase(head, parts);
    }

    /// <summary>A phrase named after its head, inside a PP if prepositions open it.</summary>
    private PhraseTree Phrase(int head, List<int> parts)
    {
        string label = tree.ClassOf(head) switch
        {
            "ADJ" => "ADJP",
            "ADV" => "ADVP",
            "INTJ" => "INTJ",
            "ADP" or "SCONJ" => "PP",
            "VERB" or "AUX" => "VP",
            "PUNCT" or "CCONJ" or "PART" => "X",
            _ => "NP",
        };
        int opening = parts.FindLastIndex(word => word < head && tree.RelationOf(word) == "case") + 1;
        var phrase = new PhraseTree(label, parts.Skip(opening).Select(word => built[word]));
        return opening == 0
            ? phrase
            : new PhraseTree("PP", parts.Take(opening).Select(word => built[word]).Append(phrase));
    }

    private PhraseTree Clause(int head, List<int> parts)
    {
        bool IsOutside(int word) =>
            word != head
            && (
                tree.RelationOf(word) is "punct" or "parataxis" or "discourse" or "vocative"
                || (tree.RelationOf(word) == "conj" && tree.ChildOf(word, "nsubj") > 0)
            );
        int subject = parts.FindLastIndex(word => word < head && tree.RelationOf(word) is "nsubj" or "csubj" or "expl");
        int first = parts.FindIndex(subject + 1, word =>
            word == head
            || tree.RelationOf(word) is "aux" or "cop"
            || (tree.RelationOf(word) == "mark" && tree.ClassOf(word) == "PART")
        );
        int end = parts.FindLastIndex(word => !IsOutside(word)) + 1;
        List<int> inner = parts.GetRange(first, end - first);
        IEnumerable<PhraseTree> verbPhrase = inner.Select(word => built[word]);
        if (tree.ClassOf(head) is not ("VERB" or "AUX"))
        {
            // After a copula, the head and its own modifiers make a phrase inside the verb phrase.
            bool IsOfClause(int word) =>
                word != head
                    && tree.RelationOf(word) is "aux" or "cop" or "mark" or "advcl" or "nsubj" or "csubj" or "obl"
                || (word != head && tree.ClassOf(word) == "PART");
            int from = inner.FindLastIndex(word => word < head && IsOfClause(word)) + 1;
            int to = inner.FindIndex(word => word > head && IsOfClause(word)) is >= 0 and int stop ? stop : inner.Count;
            verbPhrase =
            [
                .. inner.Take(from).Select(word => built[word]),
                Phrase(head, inner.GetRange(from, to - from)),
                .. inner.Skip(to).Select(word => built[word]),
            ];
        }

        int opening =
            parts.FindLastIndex(Math.Max(0, first - 1), word => word < parts[first] && tree.RelationOf(word) == "mark")
            + 1;
        List<PhraseTree> clause =
        [
            .. parts.Take(first).Skip(opening).Select(word => built[word]),
            new PhraseTree("VP", verbPhrase),
            .. parts.Skip(end).Select(word => built[word]),
        ];
        if (tree.RelationOf(head) == "conj" && subject < 0 && opening == 0)
        {
            return new PhraseTree("VP", clause.Take(first).Concat(verbPhrase).Concat(clause.Skip(first + 1)));
        }

        var sentence = new PhraseTree("S", clause);
        return opening > 0 || tree[head].Relation == "acl:relcl"
            ? new PhraseTree("SBAR", parts.Take(opening).Select(word => built[word]).Append(sentence))
            : sentence;
    }
}
