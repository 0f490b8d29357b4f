using PosTools.Text.Spelling;

namespace PosTools.Neural.Transformer;

/// <summary>Some consecutive words of a sentence as the encoder reads them, between its start and end marks.</summary>
/// <param name="Sentence">The sentence's index among those being encoded.</param>
/// <param name="First">The index of the window's first word in the sentence.</param>
/// <param name="Pieces">Each word's pieces.</param>
/// <param name="Cases">Each word's letter case, which the uncased pieces have lost.</param>
internal sealed record Window(int Sentence, int First, int[][] Pieces, int[] Cases)
{
    public const int MostPieces = 160;
    public const int CaseCount = 6;

    private const int Marks = 2;
    private const int PaddingStep = 4;

    /// <summary>The rows of the case table. Saved models depend on the order.</summary>
    private enum LetterCase
    {
        None,
        Lower,
        Capitalized,
        OneCapital,
        Capitals,
        Mixed,
    }

    /// <summary>
    /// Rounded up, so that windows of like length batch together while each one's padding is its own affair.
    /// </summary>
    public int PaddedLength { get; } = RoundUp(Pieces.Sum(static word => word.Length) + Marks);

    /// <summary>One for the root, and one for each word.</summary>
    public int RowCount => Pieces.Length + 1;

    /// <summary>
    /// One window if the sentence fits; otherwise several, each starting halfway through the one before.
    /// </summary>
    public static IEnumerable<Window> Of(int sentence, string[] forms, WordPieces vocabulary)
    {
        int[][] pieces = Array.ConvertAll(forms, vocabulary.Split);
        int first = 0;
        int end = 0;
        while (end < forms.Length)
        {
            end = EndOfWindow(pieces, first);
            int[] cases = Array.ConvertAll(forms[first..end], static form => (int)CaseOf(form));
            yield return new Window(sentence, first, pieces[first..end], cases);
            first += (end - first) / 2;
        }
    }

    /// <summary>The first word that does not fit.</summary>
    private static int EndOfWindow(int[][] pieces, int first)
    {
        int end = first;
        int length = Marks;
        while (end < pieces.Length && length + pieces[end].Length <= MostPieces)
        {
            length += pieces[end].Length;
            end++;
        }

        return end;
    }

    private static int RoundUp(int length) => (length + PaddingStep - 1) / PaddingStep * PaddingStep;

    private static LetterCase CaseOf(string form)
    {
        int capitals = form.Count(char.IsUpper);
        bool hasLower = form.Any(char.IsLower);
        return (capitals, hasLower) switch
        {
            (0, false) => LetterCase.None,
            (0, true) => LetterCase.Lower,
            (1, true) when char.IsUpper(form[0]) => LetterCase.Capitalized,
            (1, false) => LetterCase.OneCapital,
            (_, false) => LetterCase.Capitals,
            _ => LetterCase.Mixed,
        };
    }
}
