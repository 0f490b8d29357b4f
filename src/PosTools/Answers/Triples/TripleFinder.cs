using PosTools.Answers.Syntax;
using PosTools.Ground.Checks;

namespace PosTools.Answers.Triples;

/// <summary>Reads triples off a dependency tree, by the rules in docs/syntax.md. A word number of 0 means none.</summary>
internal sealed class TripleFinder(Dependencies tree)
{
    private static readonly string[] RelativePronouns = ["that", "which", "who", "whom"];

    private readonly Dictionary<int, Clause> clauses = [];

    public List<Triple> Find()
    {
        // Heads come first, since a clause may borrow from the one above it.
        foreach (int word in tree.Subtree(0).Skip(1).Where(IsPredicate))
        {
            clauses[word] = Read(word);
        }

        return
        [
            .. clauses
                .OrderBy(static clause => clause.Key)
                .SelectMany(clause => Triples(clause.Key, clause.Value).Take(Limits.TriplesForOneClause)),
        ];
    }

    private bool IsPredicate(int word) =>
        tree.ChildOf(word, "cop") > 0
        || (
            tree.ClassOf(word) == "VERB"
            && tree.RelationOf(word)
                is not ("amod" or "compound" or "case" or "mark" or "fixed" or "flat" or "aux" or "cop")
        );

    private Clause Read(int word)
    {
        (int head, string relation) = (tree.HeadOf(word), tree.RelationOf(word));
        Clause? above = clauses.GetValueOrDefault(head);
        int subject = tree.ChildrenOf(word, "nsubj", "csubj").LastOrDefault();
        int target =
            tree.ChildOf(word, "obj", "iobj") is > 0 and int either && tree.ChildOf(word, "obj") == 0
                ? either
                : tree.ChildOf(word, "obj");
        bool isParticiple = tree[word].TagIn(TagSet.Penn) == "VBN" && target == 0;
        bool hasHelper = tree.ChildOf(word, "aux", "cop") > 0;
        bool isPassive =
            tree.ChildOf(word, "aux:pass", "nsubj:pass") > 0
            || (isParticiple && !hasHelper && (relation == "acl" || Agent(word) > 0));
        bool isNegated =
            tree.ChildrenOf(word, "advmod", "cc")
                .Any(child =>
                    tree.Is(child, "not", "n't", "nt", "never", "neither", "nor")
                    && !tree.Is(Math.Min(child + 1, tree.Count), "only")
                )
            || tree.ChildrenOf(word, "advmod")
                .Any(child => tree.Is(child, "longer") && child > 1 && tree.Is(child - 1, "no"));
        if (relation == "acl")
        {
            // "the script that failed", "the file (that) she deleted", "the files deleted by the script"
            bool isRelative = tree[word].Relation == "acl:relcl";
            bool hasOtherGap = tree.ChildrenOf(word, "advmod", "obl", "nsubj")
                .Any(child =>
                    tree.Is(child, ["where", "when", "why", .. RelativePronouns])
                    || tree.ChildrenOf(child).Exists(owner => tree.Is(owner, "whose"))
                );
            target =
                isRelative
                && (
                    target > 0
                        ? tree.Is(target, RelativePronouns)
                        : subject > 0 && !hasOtherGap && !isPassive && tree.ChildOf(word, "xcomp", "ccomp") == 0
                )
                    ? head
                    : target;
            subject =
                (subject > 0 ? isRelative && tree.Is(subject, RelativePronouns) : tree.ChildOf(word, "mark") == 0)
                    ? head
                    : subject;
        }
        else if (subject == 0 && above is not null && relation == "conj")
        {
            // A bare conjunct shares the helpers too: "was not stopped or restarted".
            subject = above.Subject;
            isPassive |= !hasHelper && above.IsPassive && isParticiple;
            isNegated |=
                !hasHelper && above.IsNegated && !tree.ChildrenOf(word, "cc").Any(child => tree.Is(child, "but"));
            target = target == 0 && above.Object > word ? above.Object : target;
        }
        else if (subject == 0 && above is not null && relation == "xcomp")
        {
            // "We plan to move it", but "We asked them to move it".
            subject = above.Object > 0 && above.Object < word ? above.Object : above.Subject;
        }

        // "stopped and restarted the service"
        int next = tree.ChildOf(word, "conj");
        target =
            target == 0 && !isPassive && next == word + 2 && tree.ChildOf(next, "nsubj") == 0
                ? tree.ChildOf(next, "obj")
                : target;
        return new Clause(subject, target, isPassive, isNegated);
    }

    private int Agent(int word) =>
        tree.ChildrenOf(word, "obl")
            .FirstOrDefault(child =>
                tree[child].Relation == "obl:agent"
                || tree.ChildrenOf(child, "case").Any(marker => tree.Is(marker, "by"))
            );

    private IEnumerable<Triple> Triples(int word, Clause clause)
    {
        int copula = tree.ChildOf(word, "cop");
        int agent =
            clause.IsPassive && Agent(word) == 0
                ? tree.ChildrenOf(word, "conj")
                    .Where(next => clauses.GetValueOrDefault(next)?.Subject == clause.Subject)
                    .Select(Agent)
                    .FirstOrDefault()
                : Agent(word);
        agent =
            agent == 0 && tree.RelationOf(word) == "conj" && Agent(tree.HeadOf(word)) > word
                ? Agent(tree.HeadOf(word))
                : agent;
        (int subject, int target) =
            copula > 0 ? (clause.Subject, word)
            : clause.IsPassive ? (agent, clause.Subject)
            : (clause.Subject, clause.Object);
        bool isCommand = tree.HeadOf(word) == 0 && tree[word].TagIn(TagSet.Penn) is "VB" or null;
        if (subject == 0 && target == 0 && !isCommand)
        {
            return [];
        }

        Phrase verb = ToPhrase(
            "Verb",
            copula > 0 ? copula : word,
            copula > 0 ? [copula] : [word, .. tree.ChildrenOf(word, "compound:prt")]
        );
        List<Phrase?> objects = [.. Arguments("Object", target)];
        return Arguments("Subject", subject)
            .SelectMany(actor =>
                objects.Select(acted => new Triple(
                    actor,
                    verb,
                    acted,
                    clause.IsPassive && copula == 0,
                    clause.IsNegated
                ))
            );
    }

    /// <summary>The word's phrase and that of each conjunct; a single null for no word.</summary>
    private IEnumerable<Phrase?> Arguments(string role, int word) =>
        word == 0
            ? new Phrase?[1]
            : tree.Subtree(word, child => tree.RelationOf(child) == "conj" && !clauses.ContainsKey(child))
                .OrderBy(static conjunct => conjunct)
                .Select(conjunct => (Phrase?)ToPhrase(role, conjunct, Span(conjunct)));

    /// <summary>The word with its modifiers, but without clauses, conjuncts, its own preposition or what belongs to a copula's clause.</summary>
    private List<int> Span(int head)
    {
        int copula = tree.ChildOf(head, "cop");
        List<int> words = tree.Subtree(head, child => tree.HeadOf(child) != head
                ? tree.RelationOf(child) is not ("acl" or "parataxis")
                : tree.RelationOf(child) switch
                {
                    "det" or "amod" or "compound" or "flat" or "fixed" or "nummod" or "nmod" or "goeswith" => true,
                    "punct" => !tree[child].SpaceAfter && tree.Is(child, "-", "/"),
                    "case" => copula > 0 || child > head,
                    "advmod" => copula == 0
                        || (
                            child > copula
                            && child < head
                            && tree.ClassOf(child) != "PART"
                            && !tree.Is(child, "never", "longer")
                        ),
                    "obj" or "obl" => copula == 0 && clauses.ContainsKey(head),
                    _ => false,
                });
        words.Sort();
        int first = words.FindIndex(word => word == head || tree.RelationOf(word) != "punct");
        return words.GetRange(
            first,
            words.FindLastIndex(word => word == head || tree.RelationOf(word) != "punct") + 1 - first
        );
    }

    private Phrase ToPhrase(string role, int head, List<int> words) =>
        new(role, [.. words.OrderBy(static word => word).Select(word => tree[word])], tree.Sentence, tree[head]);

    /// <summary>A clause's subject and object as the grammar has them, before a passive is turned round.</summary>
    private sealed record Clause(int Subject, int Object, bool IsPassive, bool IsNegated);
}
