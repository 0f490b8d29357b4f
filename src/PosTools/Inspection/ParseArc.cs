namespace PosTools;

/// <summary>An arc that a step of a parser makes.</summary>
public sealed class ParseArc
{
    internal const string RootName = "ROOT";

    private readonly IReadOnlyList<string> words;

    internal ParseArc(IReadOnlyList<string> words, int head, int dependent, string relation)
    {
        this.words = words;
        Head = head;
        Dependent = dependent;
        Relation = relation;
    }

    /// <summary>The head's <see cref="Token.Index"/>, or 0 for the root.</summary>
    public int Head { get; }

    /// <summary>The dependent's <see cref="Token.Index"/>.</summary>
    public int Dependent { get; }

    /// <summary>The relation that the arc has in the finished tree.</summary>
    public string Relation { get; }

    /// <summary>Gives the head first: <c>broke -> update (nsubj)</c>.</summary>
    public override string ToString() => $"{NameOf(Head)} -> {NameOf(Dependent)} ({Relation})";

    private string NameOf(int word) => word == 0 ? RootName : words[word - 1];
}
