using System.Text.Json.Nodes;

namespace PosTools.Tests;

/// <summary>A small input with its right answer, from a line of JSON.</summary>
internal sealed class TextCase(JsonNode json)
{
    public string Kind => (string)json["kind"];

    public string Text => (string)json["text"];

    public bool IsAboutTags => json["universal"] is not null;

    public static List<TextCase> Read(string path) =>
        [.. File.ReadLines(path).Select(line => new TextCase(JsonNode.Parse(line)))];

    /// <summary>What Default gets wrong; null if nothing.</summary>
    public string Fault()
    {
        IReadOnlyList<Sentence> sentences = Tagger.Default.Tag(Text);
        List<Token> tokens = [.. sentences.SelectMany(sentence => sentence.Tokens)];
        IEnumerable<Phrase> phrases = sentences.SelectMany(PhrasePattern.Of(PhraseType.Noun).Find);
        bool isRight =
            Lists("starts", sentences.Select(sentence => sentence.Tokens[0].Text))
            && Lists("phrases", phrases.Select(phrase => phrase.Text))
            && Lists(
                "sentences",
                sentences.Select(sentence => string.Join(" ", sentence.Tokens.Select(token => token.Text)))
            )
            && Maps("universal", tokens, token => token.UniversalTag)
            && Maps("lemmas", tokens, token => token.Lemma);
        return isRight ? null : $"{Kind}: {string.Join(" | ", sentences)}";
    }

    private bool Lists(string key, IEnumerable<string> actual) =>
        json[key] is not JsonArray expected
        || expected
            .Select(item => item is JsonArray words ? string.Join(" ", words) : (string)item)
            .SequenceEqual(actual);

    private bool Maps(string key, List<Token> tokens, Func<Token, string> value) =>
        json[key] is not JsonObject expected
        || expected.All(word =>
            tokens.Find(token => token.Text == word.Key) is { } token && value(token) == (string)word.Value
        );
}
