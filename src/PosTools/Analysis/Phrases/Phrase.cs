using PosTools.Text.Tokens;

namespace PosTools;

/// <summary>Some words of a sentence. It prints as its text.</summary>
public sealed class Phrase
{
    internal Phrase(string type, Token[] tokens, Sentence owner, Token? head = null)
    {
        Type = type;
        Words = tokens;
        Owner = owner;
        Head = head;
    }

    /// <summary>The words, with one space wherever the input had white space.</summary>
    public string Text => field ??= PosTools.Sentence.Join(Words);

    /// <summary>Noun, Verb, Preposition or Pattern; in a triple, Subject, Verb or Object.</summary>
    public string Type { get; }

    /// <summary>The words in order.</summary>
    public IReadOnlyList<Token> Tokens => new TokenList(Words);

    /// <summary>In a triple, the word that the others depend on; otherwise null.</summary>
    public Token? Head { get; }

    /// <summary>The number of the sentence in its document, from 1.</summary>
    public int Sentence => Words[0].Sentence;

    /// <summary>The number of the first word in its sentence, from 1.</summary>
    public int Index => Words[0].Index;

    /// <summary>The file that the phrase is from, if any.</summary>
    public string? Path => Words[0].Path;

    /// <summary>The line that it starts on, from 1.</summary>
    public int Line => Words[0].Line;

    /// <summary>The column that it starts in, from 1.</summary>
    public int Column => Words[0].Column;

    /// <summary>The object whose property was tagged, if any.</summary>
    public object? Source => Words[0].Source;

    /// <summary>The words of the sentence that lead up to it; null unless context was asked for.</summary>
    public string? Before { get; internal init; }

    /// <summary>The words of the sentence that follow it; null unless context was asked for.</summary>
    public string? After { get; internal init; }

    internal Token[] Words { get; }

    internal Sentence Owner { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
