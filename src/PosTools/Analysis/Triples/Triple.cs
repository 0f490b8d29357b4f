using PosTools.Analysis.Syntax;
using PosTools.Analysis.Triples;
using PosTools.Infrastructure.Checks;

namespace PosTools;

/// <summary>Who did what to what. In a passive, the agent is the subject.</summary>
public sealed class Triple
{
    internal Triple(Phrase? subject, Phrase verb, Phrase? target, bool isPassive, bool isNegated)
    {
        Subject = subject;
        Verb = verb;
        Object = target;
        IsPassive = isPassive;
        IsNegated = isNegated;
    }

    /// <summary>Who acts; null for a command, or a passive with no agent.</summary>
    public Phrase? Subject { get; }

    /// <summary>The main verb with its particle, or the copula.</summary>
    public Phrase Verb { get; }

    /// <summary>What is acted on, or what a copula says of the subject; null when there is none.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the grammatical term.")]
    public Phrase? Object { get; }

    /// <summary>Whether the text put it in the passive.</summary>
    public bool IsPassive { get; }

    /// <summary>Whether the text denies it.</summary>
    public bool IsNegated { get; }

    /// <summary>The number of the sentence in its document, from 1.</summary>
    public int Sentence => Verb.Sentence;

    /// <summary>The file that it is from, if any.</summary>
    public string? Path => Verb.Path;

    /// <summary>The verb's line, from 1.</summary>
    public int Line => Verb.Line;

    /// <summary>The object whose property was tagged, if any.</summary>
    public object? Source => Verb.Source;

    /// <summary>
    /// Finds a sentence's triples, one for each conjunct. The sentence is parsed first if it has no dependencies yet,
    /// or if a parser is given.
    /// </summary>
    /// <param name="sentence">A tagged or parsed sentence.</param>
    /// <param name="parser">The parser to use, even on a parsed sentence; by default the built-in one.</param>
    /// <returns>The triples, clause by clause from left to right.</returns>
    public static IReadOnlyList<Triple> Find(Sentence sentence, Parser? parser = null)
    {
        if (Guard.NotNull(sentence).Words.Length == 0)
        {
            return [];
        }

        var tree = new Dependencies(Parser.Ensure(sentence, parser));
        return new TripleFinder(tree).Find();
    }

    /// <summary>Gives <c>the update | broke | the driver</c>, with "not" before a negated verb.</summary>
    public override string ToString()
    {
        string negation = IsNegated ? "not " : string.Empty;
        return $"{Subject} | {negation}{Verb} | {Object}".Trim();
    }
}
