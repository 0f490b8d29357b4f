using PosTools.Answers.Trees;
using PosTools.Ground.Checks;
using PosTools.Words.Spelling;

namespace PosTools;

/// <summary>Nested phrases, derived from a sentence's dependencies. It prints as brackets.</summary>
public sealed class PhraseTree
{
    internal PhraseTree(Token token) => (Label, Token, Children) = (token.Tag, token, []);

    internal PhraseTree(string label, IEnumerable<PhraseTree> children) =>
        (Label, Children) = (label, children.ToList().AsReadOnly());

    /// <summary>The kind of phrase, such as <c>NP</c>; for a word, its tag.</summary>
    public string Label { get; }

    /// <summary>The parts in order; none for a word.</summary>
    public IReadOnlyList<PhraseTree> Children { get; }

    /// <summary>The words that it covers.</summary>
    public string Text => Sentence.Join([.. Walk().Select(static step => step.Node.Token).OfType<Token>()]);

    /// <summary>For a word, its token; otherwise null.</summary>
    public Token? Token { get; }

    /// <summary>Derives a sentence's tree. The sentence is parsed first if it has no dependencies yet, or if a parser is given.</summary>
    public static PhraseTree Of(Sentence sentence, Parser? parser = null) =>
        Guard.NotNull(sentence).Words.Length == 0
            ? new PhraseTree("S", [])
            : TreeBuilder.Build(Parser.Ensure(sentence, parser));

    /// <summary>Gives <c>(S (NP (PRP It)) (VP (VBZ works)))</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        int open = 0;
        foreach ((PhraseTree node, int depth) in Walk())
        {
            text.Append(')', open - depth).Append(depth > 0 ? " (" : "(").Append(BracketNames.Escape(node.Label));
            text.Append(
                node.Token is null ? string.Empty : " " + BracketNames.Escape(VisibleSpace.Show(node.Token.Text))
            );
            open = depth + 1;
        }

        return text.Append(')', open).ToString();
    }

    /// <summary>Every node before its parts. It uses no recursion, since a run of words without punctuation can nest thousands deep.</summary>
    internal IEnumerable<(PhraseTree Node, int Depth)> Walk()
    {
        for (var stack = new Stack<(PhraseTree Node, int Depth)>([(this, 0)]); stack.Count > 0; )
        {
            (PhraseTree node, int depth) = stack.Pop();
            yield return (node, depth);
            for (int i = node.Children.Count - 1; i >= 0; i--)
            {
                stack.Push((node.Children[i], depth + 1));
            }
        }
    }
}
