using PosTools.Text.Spelling;
using PosTools.Text.Tokens;

namespace PosTools.Analysis.Syntax;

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

    public static string MainType(string relation)
    {
        int colon = relation.IndexOf(':');
        return colon > 0 ? relation.Substring(0, colon) : relation;
    }

    /// <summary>
    /// The dependents with one of the relations. A relation without a subtype stands for all its subtypes too.
    /// </summary>
    public IEnumerable<int> ChildrenOf(int word, params string[] relations)
    {
        bool Fits(int child) => relations.Contains(RelationOf(child)) || relations.Contains(this[child].Relation);
        return children[word].Where(Fits);
    }

    /// <summary>The first dependent with one of the relations, or 0.</summary>
    public int ChildOf(int word, params string[] relations) => ChildrenOf(word, relations).FirstOrDefault();

    public bool HasChild(int word, params string[] relations) => ChildOf(word, relations) > 0;

    /// <summary>The word's Universal tag, or else the first that its own tag can stand for.</summary>
    public string? ClassOf(int word)
    {
        Token token = this[word];
        return token.UniversalTag ?? TagInfo.Find(token.Tag, token.Set)?.EquivalentsIn(TagSet.Universal)[0];
    }

    /// <summary>Whether the word has one of the spellings, in any case.</summary>
    public bool Is(int word, params string[] spellings) =>
        spellings.Contains(WordForm.Normalize(this[word].Text), StringComparer.OrdinalIgnoreCase);

    /// <summary>Every word, heads before their dependents.</summary>
    public IEnumerable<int> TopDown() => Subtree(0).Skip(1);

    /// <summary>Every word, dependents before their heads.</summary>
    public IEnumerable<int> BottomUp() => TopDown().Reverse();

    /// <summary>
    /// The word and all below it, heads before their dependents, through the dependents that
    /// <paramref name="includes"/> accepts.
    /// </summary>
    public List<int> Subtree(int word, Func<int, bool>? includes = null)
    {
        List<int> words = [word];
        for (int i = 0; i < words.Count; i++)
        {
            List<int> below = children[words[i]];
            words.AddRange(includes is null ? below : below.Where(includes));
        }

        return words;
    }
}
