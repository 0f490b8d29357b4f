using System.Runtime.CompilerServices;
using PosTools.Ground.Numerics;
using PosTools.Ground.Storage;

namespace PosTools.Words.Spelling;

/// <summary>
/// Cuts a word into BERT's uncased word pieces, the longest first. The vocabulary is kept as a flat table of hashes, so
/// that it loads with one copy and needs no package.
/// </summary>
internal sealed class WordPieces
{
    public const int Unknown = 100,
        SentenceStart = 101,
        SentenceEnd = 102,
        Mask = 103;

    /// <summary>A longer word keeps its first pieces and its last.</summary>
    public const int MostPieces = 6;

    private const int LongestPiece = 18;
    private const int LongestWord = 48;
    private const int SlotCount = 1 << 16;
    private const uint Prime = 16777619,
        InverseOfPrime = 899433627;
    private const uint StartSeed = 2166136261,
        ContinuationSeed = 0x9E3779B9;

    private readonly uint[] hashes;
    private readonly ushort[] numbers;

    private WordPieces(uint[] hashes, ushort[] numbers) => (this.hashes, this.numbers) = (hashes, numbers);

    public static WordPieces FromVocabulary(IReadOnlyList<string> pieces)
    {
        var table = new WordPieces(new uint[SlotCount], new ushort[SlotCount]);
        for (int number = Mask + 1; number < pieces.Count; number++)
        {
            bool continues = pieces[number].Length > 2 && pieces[number].StartsWith("##", StringComparison.Ordinal);
            uint hash = pieces[number]
                .Skip(continues ? 2 : 0)
                .Aggregate(continues ? ContinuationSeed : StartSeed, Extend);
            int slot = table.SlotOf(hash);
            (table.hashes[slot], table.numbers[slot]) = (hash, (ushort)number);
        }

        return table;
    }

    public static WordPieces Read(ModelReader reader, int pieceCount)
    {
        var table = new WordPieces(reader.Array<uint>(SlotCount), reader.Array<ushort>(SlotCount));
        (int highest, int used) = Vectors.HighestAndNonZero(table.numbers);
        reader.Require(
            pieceCount > Mask && highest < pieceCount && used <= SlotCount / 2,
            "a word piece is out of range"
        );
        return table;
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(hashes);
        writer.Array(numbers);
    }

    /// <summary>Fills <paramref name="pieces"/>, which has room for <see cref="MostPieces"/>, and gives their number: at least one.</summary>
    /// <param name="word">In lower case, and without accents.</param>
    /// <param name="pieces">Receives the pieces' numbers.</param>
    [MethodImpl(Jit.Hot)]
    public int Split(TextSlice word, int[] pieces)
    {
        int count = 0;
        for (int start = 0; start < word.Length; )
        {
            // The middle of a very long word would be dropped anyway.
            start = count >= MostPieces ? Math.Max(start, word.Length - (LongestWord / 4)) : start;
            bool isLetter = IsLetterOrDigit(word[start]);
            uint hash = isLetter && IsLetterOrDigit(word[start - 1]) ? ContinuationSeed : StartSeed;
            int end = start;
            do
            {
                hash = Extend(hash, word[end++]);
            } while (isLetter && end < start + LongestPiece && IsLetterOrDigit(word[end]));

            // Most words are one piece, so the longest is tried first, and the hash is unwound a letter at a time.
            int piece = numbers[SlotOf(hash)];
            for (; piece == 0 && end > start + 1; piece = numbers[SlotOf(hash)])
            {
                hash = (hash * InverseOfPrime) ^ word[--end];
            }

            pieces[Math.Min(count++, MostPieces - 1)] = piece > 0 ? piece : Unknown;
            start = end;
        }

        pieces[0] = count == 0 ? Mask : pieces[0];
        return Math.Max(1, Math.Min(count, MostPieces));
    }

    /// <summary>The pieces of a normalised word. An empty word is the mask.</summary>
    public int[] Split(string form)
    {
        int[] pieces = new int[MostPieces];
        Array.Resize(ref pieces, Split(new TextSlice(WordForm.Uncased(form)), pieces));
        return pieces;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLetterOrDigit(char c) => Characters.IsAsciiLetter(c) || char.IsLetterOrDigit(c);

    private static uint Extend(uint hash, char next) => (hash ^ next) * Prime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint hash)
    {
        int slot = (int)((hash * 0x9E3779B1) >> 16);
        while (numbers[slot] > 0 && hashes[slot] != hash)
        {
            slot = (slot + 1) & (SlotCount - 1);
        }

        return slot;
    }
}
