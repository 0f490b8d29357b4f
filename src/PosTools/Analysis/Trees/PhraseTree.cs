using PosTools.Analysis.Trees;
using PosTools.Infrastructure.Checks;
using PosTools.Text.Spelling;

namespace PosTools;

/// <summary>Nested phrases, derived from a sentence's dependencies. It prints as brackets.</summary>
public sealed class PhraseTree
{
    internal PhraseTree(Token token)
    {
        Label = token.Tag;
        Token = token;
        Children = [];
    }

    internal PhraseTree(string label, IEnumerable<PhraseTree> children)
    {
        Label = label;
        Children = children.ToList().AsReadOnly();
    }

    /// <summary>The kind of phrase, such as <c>NP</c>; for a word, its tag.</summary>
    public string Label { get; }

    /// <summary>The parts in order; none for a word.</summary>
    public IReadOnlyList<PhraseTree> Children { get; }

    /// <summary>The words that it covers.</summary>
    public string Text => Sentence.Join([.. Walk().Select(static step => step.Node.Token).OfType<Token>()]);

    /// <summary>For a word, its token; otherwise null.</summary>
    public Token? Token { get; }

    /// <summary>
    /// Derives a sentence's tree. The sentence is parsed first if it has no dependencies yet, or if a parser is given.
    /// </summary>
    /// <param name="sentence">A tagged or parsed sentence.</param>
    /// <param name="parser">The parser to use, even on a parsed sentence; by default the built-in one.</param>
    /// <returns>The top phrase; an empty <c>S</c> for a sentence with no words.</returns>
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
            // The brackets of the phrases that this node is not in are closed first.
            text.Append(')', open - depth);
            text.Append(depth > 0 ? " (" : "(");
            text.Append(BracketNames.Escape(node.Label));
            if (node.Token is not null)
            {
                string word = VisibleSpace.Show(node.Token.Text);
                text.Append(' ').Append(BracketNames.Escape(word));
            }

            open = depth + 1;
        }

        return text.Append(')', open).ToString();
    }

    /// <summary>
    /// Every node before its parts. It uses no recursion, since a run of words without punctuation can nest thousands
    /// deep.
    /// </summary>
    internal IEnumerable<(PhraseTree Node, int Depth)> Walk()
    {
        var stack = new Stack<(PhraseTree Node, int Depth)>();
        stack.Push((this, 0));
        while (stack.Count > 0)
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
