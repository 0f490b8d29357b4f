namespace PosTools.Evaluation;

/// <summary>A word with its place in a <see cref="TextLayout"/>.</summary>
/// <param name="Token">The word.</param>
/// <param name="Sentence">The sentence that it is in.</param>
/// <param name="SentenceStart">The index of that sentence's first word, among all the words.</param>
/// <param name="Start">Where its token starts in the text without spaces.</param>
/// <param name="End">Where its token ends there.</param>
/// <param name="IsMultiword">Whether its token holds several words, which then share the span.</param>
internal sealed record PlacedWord(
    Token Token,
    Sentence Sentence,
    int SentenceStart,
    int Start,
    int End,
    bool IsMultiword
);
