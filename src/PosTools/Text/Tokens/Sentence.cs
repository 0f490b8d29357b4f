using PosTools.Infrastructure.Checks;
using PosTools.Text.Splitting;
using PosTools.Text.Tokens;

namespace PosTools;

/// <summary>A tagged sentence.</summary>
public sealed class Sentence
{
    private string? text;

    internal Sentence(Token[] tokens, string? text = null)
    {
        Words = tokens;
        this.text = text;
    }

    /// <summary>The words, with one space wherever the input had white space.</summary>
    public string Text => text ??= Join(Words);

    /// <summary>The words in order.</summary>
    public IReadOnlyList<Token> Tokens => field ??= new TokenList(Words);

    /// <summary>The number of the sentence in its document, from 1.</summary>
    public int Number => FirstWord?.Sentence ?? 1;

    /// <summary>The file that the sentence is from, if any.</summary>
    public string? Path => FirstWord?.Path;

    /// <summary>The line that the sentence starts on, from 1.</summary>
    public int Line => FirstWord?.Line ?? 1;

    /// <summary>The object whose property was tagged, if any.</summary>
    public object? Source => FirstWord?.Source;

    internal Token[] Words { get; }

    internal bool IsTagged => Array.Exists(Words, static token => token.IsTagged);

    private Token? FirstWord => Words.Length > 0 ? Words[0] : null;

    /// <summary>Makes a sentence from words and their tags.</summary>
    /// <param name="words">The words in order. The sentence's text has a space between each two.</param>
    /// <param name="tags">One tag for each word.</param>
    /// <param name="tagSet">The set that the tags belong to.</param>
    /// <returns>A sentence to train on, score against or write to a corpus.</returns>
    /// <exception cref="ArgumentNullException">A list is null.</exception>
    /// <exception cref="ArgumentException">The lists differ in length.</exception>
    public static Sentence FromTags(
        IReadOnlyList<string> words,
        IReadOnlyList<string> tags,
        TagSet tagSet = TagSet.Penn
    )
    {
        Guard.NotNull(words);
        Guard.NotNull(tags);
        if (words.Count != tags.Count)
        {
            throw new ArgumentException(
                Invariant($"There are {words.Count} words but {tags.Count} tags."),
                nameof(tags)
            );
        }

        var tokens = new Token[words.Count];
        for (int i = 0; i < tokens.Length; i++)
        {
            tokens[i] = new Token(words[i], tags[i], tagSet)
            {
                Index = i + 1,
                SpaceAfter = i + 1 < tokens.Length,
                UniversalTag = tagSet == TagSet.Universal ? tags[i] : null,
            };
        }

        WordOffsets.Count(tokens);
        return new Sentence(tokens);
    }

    /// <summary>Gives <c>The/DT dog/NN</c>.</summary>
    public override string ToString() => string.Join(" ", Words.AsEnumerable());

    /// <summary>The tokens' text. A space also stands where words were left out.</summary>
    internal static string Join(IReadOnlyList<Token> tokens)
    {
        var result = new StringBuilder();
        Token? previous = null;
        foreach (WrittenToken token in WrittenToken.AllOf(tokens))
        {
            if (previous is not null && (previous.SpaceAfter || tokens[token.First].Index != previous.Index + 1))
            {
                result.Append(' ');
            }

            result.Append(token.Form);
            previous = tokens[token.Last];
        }

        return result.ToString();
    }

    /// <summary>The same sentence with changed copies of its tokens.</summary>
    internal Sentence Map(Action<Token, int> change)
    {
        Token[] copies = Array.ConvertAll(Words, static token => token.Copy());
        for (int i = 0; i < copies.Length; i++)
        {
            change(copies[i], i);
        }

        return new Sentence(copies, text);
    }

    /// <summary>
    /// The log's entry or other passage that its words were made of, even where a row is their source.
    /// </summary>
    internal Passage? Entry => FirstWord?.Origin as Passage;

    internal Passage ToPassage() =>
        new(Text, source: Source ?? this)
        {
            Path = Path,
            Line = Line,
            Column = FirstWord?.Column ?? 1,
            Time = Entry?.Time,
            Timestamp = Entry?.Timestamp,
            Level = Entry?.Level,
        };

    internal SentenceBuffer ToBuffer() => SentenceBuffer.Of(Words.Select(static token => token.Text));
}
