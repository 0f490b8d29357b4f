using PosTools.ModelBuilder.Dictionary;

namespace PosTools.ModelBuilder.Teaching;

/// <summary>What is known of one word of a text before any model reads it.</summary>
/// <param name="Word">The word's index.</param>
/// <param name="Tags">The Penn tags that it may have.</param>
internal sealed record Hint(int Word, string[] Tags);

/// <summary>
/// Two of the plain texts come with a label that no model gave: a command's description starts with a verb, and an
/// example in WordNet uses its entry's word in its entry's class.
/// </summary>
internal sealed class Hints
{
    private static readonly string[] NounTags = ["NN", "NNS"];
    private static readonly string[] VerbTags = ["VB", "VBP", "VBZ", "VBD", "VBN", "VBG"];

    private readonly WordNet wordNet;
    private readonly Dictionary<string, Synset> synsetOfExample = [];

    public Hints(WordNet wordNet)
    {
        this.wordNet = wordNet;
        foreach (
            Synset synset in wordNet.Synsets.Where(static synset =>
                synset.Class is WordClasses.Noun or WordClasses.Verb
            )
        )
        {
            Array.ForEach(synset.Examples, example => synsetOfExample[example.Trim()] = synset);
        }
    }

    /// <summary>A description with a full stop says what a program is, and may start with a noun.</summary>
    public Hint? ForCommand(string line, string[] words)
    {
        bool isOrder = !line.EndsWith('.') && wordNet.ClassesOf(words[0]).HasFlag(WordClasses.Verb);
        return isOrder ? new Hint(0, ["VB"]) : null;
    }

    public Hint? ForExample(string line, string[] words)
    {
        if (!synsetOfExample.TryGetValue(line, out Synset? synset))
        {
            return null;
        }

        string[] tags = synset.Class == WordClasses.Noun ? NounTags : VerbTags;
        IEnumerable<string> lemmas = synset.Words.Where(lemma => wordNet.WeightOf(synset.Class, lemma) > 0);
        ILookup<string, string> tagsOfForm = lemmas
            .SelectMany(lemma => tags.SelectMany(tag => wordNet.Inflect(lemma, tag), static (tag, form) => (form, tag)))
            .ToLookup(static pair => pair.form, static pair => pair.tag);
        int[] places =
        [
            .. Enumerable.Range(0, words.Length).Where(i => tagsOfForm.Contains(words[i].ToLowerInvariant())),
        ];
        if (places is not [int place])
        {
            return null;
        }

        // WordNet also shows a verb by its participle, where a treebank would see an adjective or a noun.
        string[] allowed = [.. tagsOfForm[words[place].ToLowerInvariant()]];
        bool isParticiple = allowed.Contains("VBG") || (allowed.Contains("VBN") && !allowed.Contains("VB"));
        return isParticiple ? null : new Hint(place, allowed);
    }
}
