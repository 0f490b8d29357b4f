using PosTools.Words.Spelling;
using PosTools.Words.Tokens;

namespace PosTools.Answers.Syntax;

/// <summary>A parsed sentence, for walking. Words count from 1, and 0 is the root.</summary>
internal sealed class Dependencies(Sentence sentence, int[] heads)
{
    private readonly List<int>[] children = HeadLinks.ChildrenOf(heads);

    public Dependencies(Sentence sentence)
        : this(sentence, [0, .. sentence.Words.Select(static token => token.Head.GetValueOrDefault())]) { }

    public Sentence Sentence => sentence;

    public int Count => sentence.Words.Length;

    public Token this[int word] => sentence.Words[word - 1];

    public int HeadOf(int word) => heads[word];

    public List<int> ChildrenOf(int word) => children[word];

    /// <summary>The relation without its subtype: <c>nsubj</c> for <c>nsubj:pass</c>.</summary>
    public string RelationOf(int word) => MainType(this[word].Relation ?? "dep");

    public static string MainType(string relation) =>
        relation.IndexOf(':') is > 0 and int colon ? relation.Substring(0, colon) : relation;

    public IEnumerable<int> ChildrenOf(int word, params string[] relations) =>
        children[word]
            .Where(child => relations.Contains(RelationOf(child)) || relations.Contains(this[child].Relation));

    /// <summary>The first dependent with one of the relations, or 0.</summary>
    public int ChildOf(int word, params string[] relations) => ChildrenOf(word, relations).FirstOrDefault();

    public string? ClassOf(int word) =>
        this[word].UniversalTag ?? TagInfo.Find(this[word].Tag, this[word].Set)?.EquivalentsIn(TagSet.Universal)[0];

    public bool Is(int word, params string[] spellings) =>
        spellings.Contains(WordForm.Normalize(this[word].Text), StringComparer.OrdinalIgnoreCase);

    /// <summary>The word and all below it, heads before their dependents, through the dependents that <paramref name="includes"/> accepts.</summary>
    public List<int> Subtree(int word, Func<int, bool>? includes = null)
    {
        List<int> words = [word];
        for (int i = 0; i < words.Count; i++)
        {
            words.AddRange(includes is null ? children[words[i]] : children[words[i]].Where(includes));
        }

        return words;
    }
}
