using PosTools.Analysis.Syntax;
using PosTools.Text.English;

namespace PosTools.Analysis.Triples;

/// <summary>
/// Finds each predicate's subject and object, by the rules in docs/syntax.md. A word number of 0 means none.
/// </summary>
internal sealed class ClauseReader(Dependencies tree)
{
    /// <summary>A verb with one of these relations is only a part of another word's phrase: "the failed job".</summary>
    private static readonly string[] PartRelations =
    [
        "amod",
        "compound",
        "case",
        "mark",
        "fixed",
        "flat",
        "aux",
        "cop",
    ];

    /// <summary>Gives the clause of each predicate.</summary>
    public Dictionary<int, Clause> ReadAll()
    {
        // Heads come first, since a clause may borrow from the one above it.
        var clauses = new Dictionary<int, Clause>();
        foreach (int word in tree.TopDown().Where(IsPredicate))
        {
            Clause? above = clauses.GetValueOrDefault(tree.HeadOf(word));
            clauses[word] = Read(word, above);
        }

        return clauses;
    }

    /// <summary>The head of the word's "by" phrase.</summary>
    public int AgentOf(int word) => tree.ChildrenOf(word, "obl").FirstOrDefault(IsAgent);

    private bool IsAgent(int word) => tree[word].Relation == "obl:agent" || HasChildSpelt(word, "case", "by");

    private bool IsPredicate(int word)
    {
        bool isMainVerb = tree.ClassOf(word) == "VERB" && !PartRelations.Contains(tree.RelationOf(word));
        return isMainVerb || tree.HasChild(word, "cop");
    }

    private Clause Read(int word, Clause? above)
    {
        int subject = tree.ChildrenOf(word, "nsubj", "csubj").LastOrDefault();
        var clause = new Clause(subject, ObjectOf(word), IsPassive(word), IsNegated(word));

        string relation = tree.RelationOf(word);
        if (relation == "acl")
        {
            clause = WithModifiedNoun(word, clause);
        }
        else if (subject == 0 && above is not null && relation == "conj")
        {
            clause = AsConjunct(word, clause, above);
        }
        else if (subject == 0 && above is not null && relation == "xcomp")
        {
            clause = AsComplement(word, clause, above);
        }

        return WithObjectOfNextVerb(word, clause);
    }

    private int ObjectOf(int word)
    {
        int direct = tree.ChildOf(word, "obj");
        return direct > 0 ? direct : tree.ChildOf(word, "iobj");
    }

    private bool HasHelper(int word) => tree.HasChild(word, "aux", "cop");

    /// <summary>
    /// A past participle with no helper and no object: "deleted" in "the files deleted by the script".
    /// </summary>
    private bool IsBareParticiple(int word) =>
        tree[word].TagIn(TagSet.Penn) == "VBN" && ObjectOf(word) == 0 && !HasHelper(word);

    private bool IsPassive(int word)
    {
        if (tree.HasChild(word, "aux:pass", "nsubj:pass"))
        {
            return true;
        }

        return IsBareParticiple(word) && (tree.RelationOf(word) == "acl" || AgentOf(word) > 0);
    }

    private bool IsNegated(int word) =>
        tree.ChildrenOf(word, "advmod", "cc").Any(IsNegation) || tree.ChildrenOf(word, "advmod").Any(EndsNoLonger);

    /// <summary>"Not only" denies nothing.</summary>
    private bool IsNegation(int word)
    {
        bool precedesOnly = word < tree.Count && tree.Is(word + 1, "only");
        return tree.Is(word, Grammar.ClauseNegations) && !precedesOnly;
    }

    private bool EndsNoLonger(int word) => word > 1 && tree.Is(word - 1, "no") && tree.Is(word, "longer");

    /// <summary>A clause that modifies a noun has that noun as its subject or its object.</summary>
    private Clause WithModifiedNoun(int word, Clause clause)
    {
        int noun = tree.HeadOf(word);
        return clause with
        {
            Subject = NounIsSubject(word, clause) ? noun : clause.Subject,
            Object = NounIsObject(word, clause) ? noun : clause.Object,
        };
    }

    /// <summary>"The script that failed", "the files deleted by the script", but not "a plan to move".</summary>
    private bool NounIsSubject(int word, Clause clause)
    {
        if (clause.Subject == 0)
        {
            return !tree.HasChild(word, "mark");
        }

        return IsRelativeClause(word) && tree.Is(clause.Subject, Grammar.RelativePronouns);
    }

    /// <summary>"The file that she deleted", "the file she deleted".</summary>
    private bool NounIsObject(int word, Clause clause)
    {
        if (!IsRelativeClause(word))
        {
            return false;
        }

        if (clause.Object > 0)
        {
            return tree.Is(clause.Object, Grammar.RelativePronouns);
        }

        bool hasOtherGap = tree.ChildrenOf(word, "advmod", "obl", "nsubj").Any(StandsForNoun);
        bool hasComplement = tree.HasChild(word, "xcomp", "ccomp");
        return clause.Subject > 0 && !clause.IsPassive && !hasOtherGap && !hasComplement;
    }

    private bool IsRelativeClause(int word) => tree[word].Relation == "acl:relcl";

    private bool StandsForNoun(int word) =>
        tree.Is(word, Grammar.RelativeWords) || tree.ChildrenOf(word).Exists(owner => tree.Is(owner, "whose"));

    /// <summary>
    /// A conjunct shares the subject, and a bare one shares the helpers too: "was not stopped or restarted".
    /// </summary>
    private Clause AsConjunct(int word, Clause clause, Clause first)
    {
        bool sharesObject = clause.Object == 0 && first.Object > word;
        bool sharesPassive = first.IsPassive && IsBareParticiple(word);
        bool sharesNegation = first.IsNegated && !HasHelper(word) && !HasChildSpelt(word, "cc", "but");
        return new Clause(
            first.Subject,
            sharesObject ? first.Object : clause.Object,
            clause.IsPassive || sharesPassive,
            clause.IsNegated || sharesNegation
        );
    }

    /// <summary>We move it in "We plan to move it", but they do in "We asked them to move it".</summary>
    private static Clause AsComplement(int word, Clause clause, Clause above)
    {
        bool followsObject = above.Object > 0 && above.Object < word;
        return clause with { Subject = followsObject ? above.Object : above.Subject };
    }

    /// <summary>The first verb of "stopped and restarted the service" takes the object of the second.</summary>
    private Clause WithObjectOfNextVerb(int word, Clause clause)
    {
        if (clause.Object > 0 || clause.IsPassive)
        {
            return clause;
        }

        int conjunction = word + 1;
        int nextVerb = tree.ChildOf(word, "conj");
        bool isPair = nextVerb == conjunction + 1 && !tree.HasChild(nextVerb, "nsubj");
        return isPair ? clause with { Object = tree.ChildOf(nextVerb, "obj") } : clause;
    }

    private bool HasChildSpelt(int word, string relation, string spelling) =>
        tree.ChildrenOf(word, relation).Any(child => tree.Is(child, spelling));
}
