using PosTools.Analysis.Syntax;

namespace PosTools.Analysis.Trees;

/// <summary>
/// Turns each head and its dependents into a phrase, by the rules in docs/syntax.md. A head's parts are itself and its
/// dependents, in the order of the text.
/// </summary>
internal sealed class TreeBuilder
{
    /// <summary>
    /// A word with one of these relations stands inside its head's phrase, and alone makes none of its own.
    /// </summary>
    private static readonly HashSet<string> InnerRelations =
    [
        "compound",
        "flat",
        "amod",
        "nummod",
        "det",
        "case",
        "mark",
        "aux",
        "cop",
        "cc",
        "punct",
        "fixed",
        "goeswith",
    ];

    private readonly Dependencies tree;

    /// <summary>For each word that is done, the phrase that it heads.</summary>
    private readonly PhraseTree[] built;

    private TreeBuilder(Dependencies tree)
    {
        this.tree = tree;
        built = new PhraseTree[tree.Count + 1];
    }

    public static PhraseTree Build(Sentence sentence)
    {
        Dependencies tree = Crossings.Remove(new Dependencies(sentence));
        var builder = new TreeBuilder(tree);
        foreach (int word in tree.BottomUp())
        {
            builder.BuildPhraseOf(word);
        }

        int root = tree.ChildrenOf(0)[0];
        return builder.built[root];
    }

    private void BuildPhraseOf(int head)
    {
        // Among its own parts, the head is a leaf.
        built[head] = new PhraseTree(tree[head]);
        if (StaysLeaf(head))
        {
            return;
        }

        List<int> parts = [.. tree.ChildrenOf(head), head];
        parts.Sort();
        built[head] = HeadsClause(head) ? Clause(head, parts) : Phrase(head, parts);
    }

    private IEnumerable<PhraseTree> Built(IEnumerable<int> words) => words.Select(word => built[word]);

    private bool IsVerb(int word) => tree.ClassOf(word) is "VERB" or "AUX";

    private bool IsInner(int word) => InnerRelations.Contains(tree.RelationOf(word));

    private bool StaysLeaf(int word)
    {
        if (tree.ChildrenOf(word).Count > 0 || tree.HeadOf(word) == 0)
        {
            return false;
        }

        bool isPossessivePronoun = tree[word].Relation == "nmod:poss" && tree.ClassOf(word) == "PRON";
        return IsInner(word) || tree.ClassOf(word) == "PART" || isPossessivePronoun;
    }

    private bool HeadsClause(int word) => (IsVerb(word) && !IsInner(word)) || tree.HasChild(word, "cop", "nsubj");

    /// <summary>A phrase named after its head, inside a PP if prepositions open it.</summary>
    private PhraseTree Phrase(int head, List<int> parts)
    {
        int opening = parts.FindLastIndex(word => word < head && tree.RelationOf(word) == "case") + 1;
        var phrase = new PhraseTree(LabelOf(head), Built(parts.Skip(opening)));
        if (opening == 0)
        {
            return phrase;
        }

        return new PhraseTree("PP", [.. Built(parts.Take(opening)), phrase]);
    }

    private string LabelOf(int head) =>
        tree.ClassOf(head) switch
        {
            "ADJ" => "ADJP",
            "ADV" => "ADVP",
            "INTJ" => "INTJ",
            "ADP" or "SCONJ" => "PP",
            "VERB" or "AUX" => "VP",
            "PUNCT" or "CCONJ" or "PART" => "X",
            _ => "NP",
        };

    /// <summary>
    /// An S round a verb phrase, inside an SBAR if it is a relative clause or a word like "because" opens it.
    /// </summary>
    private PhraseTree Clause(int head, List<int> parts)
    {
        // These are places among the parts.
        int subject = parts.FindLastIndex(word => word < head && IsSubject(word));
        int verbStart = parts.FindIndex(subject + 1, word => word == head || OpensVerbPhrase(word));
        int verbEnd = parts.FindLastIndex(word => word == head || !StandsAfterVerbPhrase(word)) + 1;
        int opening = parts.FindLastIndex(word => word < parts[verbStart] && tree.RelationOf(word) == "mark") + 1;

        List<int> verbParts = parts.GetRange(verbStart, verbEnd - verbStart);
        IEnumerable<PhraseTree> before = Built(parts.GetRange(opening, verbStart - opening));
        IEnumerable<PhraseTree> verbPhrase = IsVerb(head) ? Built(verbParts) : CopulaPhrase(head, verbParts);
        IEnumerable<PhraseTree> after = Built(parts.Skip(verbEnd));

        bool sharesSubject = tree.RelationOf(head) == "conj" && subject < 0 && opening == 0;
        if (sharesSubject)
        {
            return new PhraseTree("VP", [.. before, .. verbPhrase, .. after]);
        }

        var clause = new PhraseTree("S", [.. before, new PhraseTree("VP", verbPhrase), .. after]);
        bool isSubordinate = opening > 0 || tree[head].Relation == "acl:relcl";
        return isSubordinate ? new PhraseTree("SBAR", [.. Built(parts.Take(opening)), clause]) : clause;
    }

    /// <summary>After a copula, the head and its own modifiers make a phrase inside the verb phrase.</summary>
    private List<PhraseTree> CopulaPhrase(int head, List<int> parts)
    {
        int start = parts.FindLastIndex(word => word < head && BelongsToClause(word)) + 1;
        int next = parts.FindIndex(word => word > head && BelongsToClause(word));
        int end = next >= 0 ? next : parts.Count;
        PhraseTree complement = Phrase(head, parts.GetRange(start, end - start));
        return [.. Built(parts.Take(start)), complement, .. Built(parts.Skip(end))];
    }

    private bool IsSubject(int word) => tree.RelationOf(word) is "nsubj" or "csubj" or "expl";

    private bool OpensVerbPhrase(int word)
    {
        bool isInfinitiveTo = tree.RelationOf(word) == "mark" && tree.ClassOf(word) == "PART";
        return isInfinitiveTo || tree.RelationOf(word) is "aux" or "cop";
    }

    private bool StandsAfterVerbPhrase(int word)
    {
        bool isJoinedClause = tree.RelationOf(word) == "conj" && tree.HasChild(word, "nsubj");
        return isJoinedClause || tree.RelationOf(word) is "punct" or "parataxis" or "discourse" or "vocative";
    }

    private bool BelongsToClause(int word) =>
        tree.RelationOf(word) is "aux" or "cop" or "mark" or "advcl" or "nsubj" or "csubj" or "obl"
        || tree.ClassOf(word) == "PART";
}
