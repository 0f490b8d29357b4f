using PosTools.Text.Spelling;

namespace PosTools.Neural.Transformer;

/// <summary>
/// Windows of one padded length, as flat arrays. Each window gives a row for its start mark, which stands for the root,
/// and then one for each word.
/// </summary>
internal sealed class WindowBatch
{
    private const int CaseOfMark = 0;

    public WindowBatch(Window[] windows)
    {
        Windows = windows;
        Length = windows[0].PaddedLength;
        Pieces = new long[windows.Length * Length];
        Cases = new long[Pieces.Length];
        Mask = new int[Pieces.Length];
        FirstPieces = new long[windows.Sum(static window => window.RowCount)];
        LastPieces = new long[FirstPieces.Length];

        int row = 0;
        for (int number = 0; number < windows.Length; number++)
        {
            int[][] pieces =
            [
                [WordPieces.SentenceStart],
                .. windows[number].Pieces,
            ];
            int[] cases = [CaseOfMark, .. windows[number].Cases];
            int at = number * Length;
            for (int word = 0; word < pieces.Length; word++)
            {
                Put(at, pieces[word], cases[word]);
                FirstPieces[row] = at;
                at += pieces[word].Length;
                LastPieces[row] = at - 1;
                row++;
            }

            Put(at, [WordPieces.SentenceEnd], CaseOfMark);
        }
    }

    public Window[] Windows { get; }

    public int Length { get; }

    public long[] Pieces { get; }

    public long[] Cases { get; }

    /// <summary>1 for a piece, and 0 for padding.</summary>
    public int[] Mask { get; }

    /// <summary>Where each row's first piece is in <see cref="Pieces"/>.</summary>
    public long[] FirstPieces { get; }

    public long[] LastPieces { get; }

    public int RowCount => FirstPieces.Length;

    public static IEnumerable<WindowBatch> Of(IEnumerable<Window> windows, int piecesEach) =>
        windows
            .GroupBy(static window => window.PaddedLength)
            .SelectMany(group => group.Chunk(Math.Max(1, piecesEach / group.Key)))
            .Select(static chunk => new WindowBatch(chunk));

    private void Put(int start, int[] pieces, int letterCase)
    {
        for (int i = 0; i < pieces.Length; i++)
        {
            Pieces[start + i] = pieces[i];
            Cases[start + i] = letterCase;
            Mask[start + i] = 1;
        }
    }
}
