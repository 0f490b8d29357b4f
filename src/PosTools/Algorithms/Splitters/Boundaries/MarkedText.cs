using PosTools.Text.Tokens;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>Raw text with the right answers to the splitter's questions.</summary>
/// <param name="Text">One document.</param>
/// <param name="Starts">The offset of each sentence's start; null when they are not known.</param>
/// <param name="Contractions">The offset of each word that is really two.</param>
internal sealed record MarkedText(string Text, HashSet<int>? Starts, HashSet<int> Contractions)
{
    /// <summary>A treebank's raw text.</summary>
    public static MarkedText Of(IReadOnlyList<Sentence> corpus)
    {
        var marked = new MarkedText(TaggedText.RawText(corpus), Starts: [], Contractions: []);
        int end = 0;
        foreach (Sentence sentence in corpus)
        {
            int start = marked.Text.IndexOf(sentence.Text, end, StringComparison.Ordinal);
            end = start + sentence.Text.Length;
            marked.Starts!.Add(start);

            // Any word that touches the next may be the first half of one that the splitter asks about.
            IEnumerable<Token> touching = sentence.Words.Where(static word => !word.SpaceAfter);
            IEnumerable<Token> halves = touching.Where(word =>
                IsLetterAt(sentence.Text, word.Offset + word.Text.Length)
            );
            marked.Contractions.UnionWith(halves.Select(word => start + word.Offset));
        }

        return marked;
    }

    /// <summary>Whole sentences, with the same text between each two.</summary>
    public static MarkedText Joining(string between, params string[] sentences)
    {
        HashSet<int> starts = [];
        int start = 0;
        foreach (string sentence in sentences)
        {
            starts.Add(start);
            start += sentence.Length + between.Length;
        }

        return new MarkedText(string.Join(between, sentences), starts, Contractions: []);
    }

    private static bool IsLetterAt(string text, int index) => index < text.Length && char.IsLetter(text[index]);
}
