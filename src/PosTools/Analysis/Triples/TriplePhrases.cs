using PosTools.Analysis.Syntax;

namespace PosTools.Analysis.Triples;

/// <summary>Grows the head words of a triple into its phrases.</summary>
/// <param name="tree">The sentence.</param>
/// <param name="isPredicate">Whether a word heads a clause of its own.</param>
internal sealed class TriplePhrases(Dependencies tree, Func<int, bool> isPredicate)
{
    /// <summary>The predicate's copula, or else the predicate with its particle.</summary>
    public Phrase Verb(int predicate)
    {
        int copula = tree.ChildOf(predicate, "cop");
        if (copula > 0)
        {
            return ToPhrase("Verb", copula, [copula]);
        }

        return ToPhrase("Verb", predicate, [predicate, .. tree.ChildrenOf(predicate, "compound:prt")]);
    }

    /// <summary>The word's phrase and that of each conjunct; a single null for no word.</summary>
    public IEnumerable<Phrase?> Arguments(string role, int word)
    {
        if (word == 0)
        {
            return [null];
        }

        List<int> conjuncts = tree.Subtree(word, child => tree.RelationOf(child) == "conj" && !isPredicate(child));
        conjuncts.Sort();
        return conjuncts.Select(conjunct => ToPhrase(role, conjunct, Span(conjunct)));
    }

    /// <summary>
    /// The word with its modifiers, but without clauses, conjuncts, its own preposition or what belongs to a copula's
    /// clause.
    /// </summary>
    private List<int> Span(int head)
    {
        int copula = tree.ChildOf(head, "cop");
        bool Belongs(int word) =>
            tree.HeadOf(word) == head
                ? IsModifier(word, head, copula)
                : tree.RelationOf(word) is not ("acl" or "parataxis");

        List<int> words = tree.Subtree(head, Belongs);
        words.Sort();

        // Punctuation is trimmed from both ends.
        bool IsContent(int word) => word == head || tree.RelationOf(word) != "punct";
        int first = words.FindIndex(IsContent);
        int last = words.FindLastIndex(IsContent);
        return words.GetRange(first, last - first + 1);
    }

    private bool IsModifier(int child, int head, int copula) =>
        tree.RelationOf(child) switch
        {
            "det" or "amod" or "compound" or "flat" or "fixed" or "nummod" or "nmod" or "goeswith" => true,
            "punct" => !tree[child].SpaceAfter && tree.Is(child, "-", "/"),
            "case" => copula > 0 || child > head,
            "advmod" => copula == 0 || IsDegreeAdverb(child, head, copula),
            "obj" or "obl" => copula == 0 && isPredicate(head),
            _ => false,
        };

    /// <summary>"Very" in "is very slow", but not the negation in "is never slow".</summary>
    private bool IsDegreeAdverb(int adverb, int head, int copula)
    {
        bool isBetween = copula < adverb && adverb < head;
        return isBetween && tree.ClassOf(adverb) != "PART" && !tree.Is(adverb, "never", "longer");
    }

    private Phrase ToPhrase(string role, int head, List<int> words)
    {
        Token[] tokens = [.. words.OrderBy(static word => word).Select(word => tree[word])];
        return new Phrase(role, tokens, tree.Sentence, tree[head]);
    }
}
