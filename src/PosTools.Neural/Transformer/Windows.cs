using PosTools.Words.Spelling;

namespace PosTools.Neural;

/// <summary>Some consecutive words of a sentence as the encoder reads them, between its start and end marks.</summary>
/// <param name="Sentence">The sentence's index among those being encoded.</param>
/// <param name="First">The index of the window's first word in the sentence.</param>
/// <param name="Pieces">Each word's pieces.</param>
/// <param name="Cases">Each word's letter case, which the uncased pieces have lost.</param>
internal sealed record Window(int Sentence, int First, int[][] Pieces, int[] Cases)
{
    public const int MostPieces = 160;
    public const int CaseCount = 6;

    /// <summary>Rounded up, so that windows of like length batch together while each one's padding is its own affair.</summary>
    public int PaddedLength { get; } = (Pieces.Sum(static word => word.Length) + 2 + 3) / 4 * 4;

    /// <summary>One window if the sentence fits; otherwise several, each starting halfway through the one before.</summary>
    public static IEnumerable<Window> Of(int sentence, string[] forms, WordPieces vocabulary)
    {
        int[][] pieces = Array.ConvertAll(forms, vocabulary.Split);
        for (int first = 0, end = 0; end < forms.Length; first += (end - first) / 2)
        {
            end = first;
            for (int length = 2; end < forms.Length && length + pieces[end].Length <= MostPieces; end++)
            {
                length += pieces[end].Length;
            }

            yield return new Window(sentence, first, pieces[first..end], Array.ConvertAll(forms[first..end], CaseOf));
        }
    }

    private static int CaseOf(string form) =>
        (form.Count(char.IsUpper), form.Any(char.IsLower)) switch
        {
            (0, false) => 0,
            (0, true) => 1,
            (1, true) when char.IsUpper(form[0]) => 2,
            (1, false) => 3,
            (_, false) => 4,
            _ => 5,
        };
}

/// <summary>Windows of one padded length, as flat arrays. Each window gives a row for its start mark, which stands for the root, and then one for each word.</summary>
internal sealed class WindowBatch
{
    public WindowBatch(Window[] windows)
    {
        (Windows, Length) = (windows, windows[0].PaddedLength);
        (Pieces, Cases, Mask) = (
            new long[windows.Length * Length],
            new long[windows.Length * Length],
            new int[windows.Length * Length]
        );
        (List<long> firsts, List<long> lasts) = ([], []);
        for (int row = 0; row < windows.Length; row++)
        {
            int at = row * Length;
            void Add(int[] pieces, int letterCase) =>
                Array.ForEach(pieces, piece => (Pieces[at], Cases[at], Mask[at++]) = (piece, letterCase, 1));
            for (int word = -1; word < windows[row].Pieces.Length; word++)
            {
                firsts.Add(at);
                Add(
                    word < 0 ? [WordPieces.SentenceStart] : windows[row].Pieces[word],
                    word < 0 ? 0 : windows[row].Cases[word]
                );
                lasts.Add(at - 1);
            }

            Add([WordPieces.SentenceEnd], 0);
        }

        (FirstPieces, LastPieces) = ([.. firsts], [.. lasts]);
    }

    public Window[] Windows { get; }

    public int Length { get; }

    public long[] Pieces { get; }

    public long[] Cases { get; }

    public int[] Mask { get; }

    public long[] FirstPieces { get; }

    public long[] LastPieces { get; }

    public static IEnumerable<WindowBatch> Of(IEnumerable<Window> windows, int piecesEach) =>
        windows
            .GroupBy(static window => window.PaddedLength)
            .SelectMany(group => group.Chunk(Math.Max(1, piecesEach / group.Key)))
            .Select(static chunk => new WindowBatch(chunk));
}
