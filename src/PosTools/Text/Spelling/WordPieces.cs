using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Infrastructure.Storage;

namespace PosTools.Text.Spelling;

/// <summary>
/// Cuts a word into BERT's uncased word pieces, the longest first. The vocabulary is kept as a flat table of hashes, so
/// that it loads with one copy and needs no package.
/// </summary>
internal sealed class WordPieces
{
    // The numbers of BERT's special pieces.
    public const int Unknown = 100;
    public const int SentenceStart = 101;
    public const int SentenceEnd = 102;
    public const int Mask = 103;

    /// <summary>A longer word keeps its first pieces and its last.</summary>
    public const int MostPieces = 6;

    private const string ContinuationMark = "##";
    private const int LongestPiece = 18;

    /// <summary>How many letters at the end of a very long word are searched for its last piece.</summary>
    private const int TailLetters = 12;

    private const int SlotBits = 16;
    private const int SlotCount = 1 << SlotBits;
    private const uint SlotMultiplier = 0x9E3779B1;

    /// <summary>The piece number of an empty slot.</summary>
    private const int NoPiece = 0;

    // The hash is FNV-1a, with another seed for pieces that continue a word. Its prime has an inverse modulo 2^32.
    private const uint Prime = 16777619;
    private const uint InverseOfPrime = 899433627;
    private const uint StartSeed = 2166136261;
    private const uint ContinuationSeed = 0x9E3779B9;

    private readonly uint[] hashes;
    private readonly ushort[] numbers;

    private WordPieces(uint[] hashes, ushort[] numbers)
    {
        this.hashes = hashes;
        this.numbers = numbers;
    }

    public static WordPieces FromVocabulary(IReadOnlyList<string> pieces)
    {
        var table = new WordPieces(new uint[SlotCount], new ushort[SlotCount]);
        for (int number = Mask + 1; number < pieces.Count; number++)
        {
            uint hash = HashOf(pieces[number]);
            int slot = table.SlotOf(hash);
            table.hashes[slot] = hash;
            table.numbers[slot] = (ushort)number;
        }

        return table;
    }

    public static WordPieces Read(ModelReader reader, int pieceCount)
    {
        uint[] hashes = reader.Array<uint>(SlotCount);
        ushort[] numbers = reader.Array<ushort>(SlotCount);
        (int highest, int used) = Vectors.HighestAndNonZero(numbers);

        // A search ends only at an empty slot.
        bool hasEmptySlots = used <= SlotCount / 2;
        reader.Require(pieceCount > Mask && highest < pieceCount && hasEmptySlots, "a word piece is out of range");
        return new WordPieces(hashes, numbers);
    }

    public void Write(ModelWriter writer)
    {
        writer.Array(hashes);
        writer.Array(numbers);
    }

    /// <summary>
    /// Fills <paramref name="pieces"/>, which has room for <see cref="MostPieces"/>, and gives their number: at least
    /// one.
    /// </summary>
    /// <param name="word">In lower case, and without accents.</param>
    /// <param name="pieces">Receives the pieces' numbers.</param>
    [MethodImpl(Jit.Hot)]
    public int Split(TextSlice word, int[] pieces)
    {
        if (word.Length == 0)
        {
            pieces[0] = Mask;
            return 1;
        }

        int count = 0;
        int start = 0;
        while (start < word.Length)
        {
            if (count >= MostPieces)
            {
                // The middle of a very long word would be dropped anyway.
                start = Math.Max(start, word.Length - TailLetters);
            }

            bool isLetter = IsLetterOrDigit(word[start]);
            bool continuesWord = isLetter && IsLetterOrDigit(word[start - 1]);
            uint hash = Extend(continuesWord ? ContinuationSeed : StartSeed, word[start]);
            int end = start + 1;
            while (isLetter && end < start + LongestPiece && IsLetterOrDigit(word[end]))
            {
                hash = Extend(hash, word[end]);
                end++;
            }

            // Most words are one piece, so the longest is tried first, and the hash is unwound a letter at a time.
            int piece = numbers[SlotOf(hash)];
            while (piece == NoPiece && end > start + 1)
            {
                end--;
                hash = Retract(hash, word[end]);
                piece = numbers[SlotOf(hash)];
            }

            pieces[Math.Min(count, MostPieces - 1)] = piece == NoPiece ? Unknown : piece;
            count++;
            start = end;
        }

        return Math.Min(count, MostPieces);
    }

    /// <summary>The pieces of a normalised word. An empty word is the mask.</summary>
    public int[] Split(string form)
    {
        int[] pieces = new int[MostPieces];
        int count = Split(new TextSlice(WordForm.Uncased(form)), pieces);
        Array.Resize(ref pieces, count);
        return pieces;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLetterOrDigit(char c) => Characters.IsAsciiLetter(c) || char.IsLetterOrDigit(c);

    private static uint HashOf(string piece)
    {
        bool continuesWord =
            piece.Length > ContinuationMark.Length && piece.StartsWith(ContinuationMark, StringComparison.Ordinal);
        return continuesWord
            ? piece.Skip(ContinuationMark.Length).Aggregate(ContinuationSeed, Extend)
            : piece.Aggregate(StartSeed, Extend);
    }

    private static uint Extend(uint hash, char next) => (hash ^ next) * Prime;

    /// <summary>Undoes <see cref="Extend"/>.</summary>
    private static uint Retract(uint hash, char last) => (hash * InverseOfPrime) ^ last;

    /// <summary>The slot that holds the hash, or the empty one where it would go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint hash)
    {
        int slot = (int)((hash * SlotMultiplier) >> (32 - SlotBits));
        while (numbers[slot] != NoPiece && hashes[slot] != hash)
        {
            slot = (slot + 1) & (SlotCount - 1);
        }

        return slot;
    }
}
