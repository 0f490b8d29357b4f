using PosTools.Analysis.Syntax;
using PosTools.Infrastructure.Checks;

namespace PosTools.Analysis.Triples;

/// <summary>
/// Reads triples off a dependency tree, by the rules in docs/syntax.md. A word number of 0 means none.
/// </summary>
internal sealed class TripleFinder
{
    private readonly Dependencies tree;
    private readonly ClauseReader reader;
    private readonly Dictionary<int, Clause> clauses;
    private readonly TriplePhrases phrases;

    public TripleFinder(Dependencies tree)
    {
        this.tree = tree;
        reader = new ClauseReader(tree);
        clauses = reader.ReadAll();
        phrases = new TriplePhrases(tree, clauses.ContainsKey);
    }

    public List<Triple> Find()
    {
        var triples = new List<Triple>();
        foreach (int predicate in clauses.Keys.OrderBy(static word => word))
        {
            triples.AddRange(TriplesOf(predicate).Take(Limits.TriplesForOneClause));
        }

        return triples;
    }

    /// <summary>One triple for each pair of a subject's conjunct and an object's.</summary>
    private IEnumerable<Triple> TriplesOf(int predicate)
    {
        (int actor, int target) = RolesOf(predicate);
        if (actor == 0 && target == 0 && !IsCommand(predicate))
        {
            yield break;
        }

        Clause clause = clauses[predicate];
        bool isPassive = clause.IsPassive && !tree.HasChild(predicate, "cop");
        Phrase verb = phrases.Verb(predicate);
        List<Phrase?> objects = [.. phrases.Arguments("Object", target)];
        foreach (Phrase? subject in phrases.Arguments("Subject", actor))
        {
            foreach (Phrase? actedOn in objects)
            {
                yield return new Triple(subject, verb, actedOn, isPassive, clause.IsNegated);
            }
        }
    }

    /// <summary>
    /// Who acts, and on what. A copula links its subject to the predicate itself, and a passive is turned round.
    /// </summary>
    private (int Actor, int Target) RolesOf(int predicate)
    {
        Clause clause = clauses[predicate];
        if (tree.HasChild(predicate, "cop"))
        {
            return (clause.Subject, predicate);
        }

        if (clause.IsPassive)
        {
            return (AgentOfPassive(predicate), clause.Subject);
        }

        return (clause.Subject, clause.Object);
    }

    private bool IsCommand(int predicate) =>
        tree.HeadOf(predicate) == 0 && tree[predicate].TagIn(TagSet.Penn) is "VB" or null;

    /// <summary>
    /// Joined verbs share an agent, whichever of them it hangs on: "was stopped and restarted by the script".
    /// </summary>
    private int AgentOfPassive(int verb)
    {
        int own = reader.AgentOf(verb);
        if (own > 0)
        {
            return own;
        }

        int ofNextVerb = AgentOfNextVerb(verb);
        return ofNextVerb > 0 ? ofNextVerb : AgentOfFirstVerb(verb);
    }

    private int AgentOfNextVerb(int verb)
    {
        int subject = clauses[verb].Subject;
        bool SharesSubject(int conjunct) => clauses.GetValueOrDefault(conjunct)?.Subject == subject;
        int next = tree.ChildrenOf(verb, "conj").FirstOrDefault(SharesSubject);
        return next > 0 ? reader.AgentOf(next) : 0;
    }

    /// <summary>The first verb's agent is shared only if it comes after this verb too.</summary>
    private int AgentOfFirstVerb(int verb)
    {
        if (tree.RelationOf(verb) != "conj")
        {
            return 0;
        }

        int agent = reader.AgentOf(tree.HeadOf(verb));
        return agent > verb ? agent : 0;
    }
}
