using PosTools.Infrastructure.Checks;
using PosTools.Pipeline.Catalog;

namespace PosTools;

/// <summary>Gives tagged words their dictionary forms. It is safe to share between threads.</summary>
public sealed class Lemmatizer
{
    private readonly Func<string, string, string> lemmaOf;

    private Lemmatizer(Func<string, string, string> lemmaOf) => this.lemmaOf = lemmaOf;

    /// <summary>The English lemmatizer behind <see cref="Token.Lemma"/>.</summary>
    public static Lemmatizer Default { get; } = new(static (word, tag) => BuiltInModels.Lemmas.LemmaOf(word, tag));

    /// <summary>Gives one word's lemma.</summary>
    /// <param name="word">The word as it is written.</param>
    /// <param name="tag">Its Penn or Universal tag: <c>saw</c> is <c>see</c> as VBD, and <c>saw</c> as NN.</param>
    /// <exception cref="PosToolsException">The tag is of neither set.</exception>
    public string Lemmatize(string word, string tag)
    {
        Guard.NotNull(word);
        if (TagInfo.Find(tag, TagSet.Penn) is { } penn)
        {
            return lemmaOf(word, penn.Tag);
        }

        TagInfo universal = TagInfo.Find(tag, TagSet.Universal)
            ?? throw new PosToolsException($"'{tag}' is neither a Penn nor a Universal tag, so it gives no lemma.");
        Sentence alone = Sentence.FromTags([word], [universal.Tag], TagSet.Universal);
        return Lemmatize(alone)[0];
    }

    /// <summary>
    /// Gives the lemmas of a sentence from any tagger or corpus. Context settles what coarse tags leave open.
    /// </summary>
    /// <returns>One lemma for each token.</returns>
    /// <exception cref="PosToolsException">A word has no tag, or one of no known set.</exception>
    public IReadOnlyList<string> Lemmatize(Sentence sentence)
    {
        Sentence inPenn = new TagConverter(TagSet.Penn).Convert(sentence);
        return Array.ConvertAll(inPenn.Words, LemmaOf);
    }

    private string LemmaOf(Token token)
    {
        string tag = token.TagIn(TagSet.Penn)
            ?? throw new PosToolsException(
                $"'{token.Text}' has the tag '{token.Tag}', which is of no known set, so it gives no lemma."
            );
        return lemmaOf(token.Text, tag);
    }
}
