using PosTools.Learning.Training;
using PosTools.Text.Spelling;

namespace PosTools.Learning.Linear;

/// <summary>
/// The usual labels of a corpus's words. Each sentence gets those counted without its part of the corpus, so that
/// training meets unknown words as often as use will.
/// </summary>
internal sealed class HeldOutClasses
{
    private const int Folds = 8;
    private const int SentencesInRun = 10;

    private readonly AmbiguityClasses[] withoutFold = new AmbiguityClasses[Folds];

    public HeldOutClasses(IReadOnlyList<Sentence> corpus, Func<Token, string> labelOf)
    {
        var numbers = new Dictionary<string, int>();
        int NumberOf(Token token)
        {
            string label = labelOf(token);
            numbers.TryAdd(label, numbers.Count);
            return numbers[label];
        }

        List<TaggedWords> sentences =
        [
            .. corpus.Select(sentence => new TaggedWords(
                Array.ConvertAll(sentence.Words, static token => WordForm.Normalize(token.Text)),
                Array.ConvertAll(sentence.Words, NumberOf)
            )),
        ];
        string[] labels = [.. numbers.OrderBy(static label => label.Value).Select(static label => label.Key)];
        Whole = AmbiguityClasses.Count(sentences, labels);
        for (int fold = 0; fold < Folds; fold++)
        {
            withoutFold[fold] = AmbiguityClasses.Count(sentences.Where((_, i) => FoldOf(i) != fold), labels);
        }
    }

    public AmbiguityClasses Whole { get; }

    public AmbiguityClasses For(int sentence) => withoutFold[FoldOf(sentence)];

    private static int FoldOf(int sentence) => sentence / SentencesInRun % Folds;
}
