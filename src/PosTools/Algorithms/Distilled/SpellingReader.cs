using System.Runtime.CompilerServices;
using PosTools.Ground.Numerics;
using PosTools.Words.Spelling;

namespace PosTools.Algorithms.Distilled;

/// <summary>
/// Finds the embedding rows that describe a spelling, without allocating. Training and tagging share it, and saved
/// models depend on every hash here.
/// </summary>
internal sealed class SpellingReader(WordPieces vocabulary)
{
    public const int HashedRows = 16_384;
    public const int FeatureCount = 12;

    /// <summary>Of a longer word, only the two ends are read.</summary>
    private const int LongestWord = 64;

    private readonly char[] original = new char[LongestWord];
    private readonly char[] uncased = new char[LongestWord];
    private readonly char[] zeroed = new char[LongestWord];
    private int uncasedLength;

    /// <summary>Rows for the shape, the case, the case with the last two letters, three prefixes, five suffixes and the length.</summary>
    public int[] Features { get; } = new int[FeatureCount];

    public int[] Pieces { get; } = new int[WordPieces.MostPieces];

    public int PieceCount { get; private set; }

    /// <summary>The word in lower case, with 0 for each digit.</summary>
    public uint WordHash { get; private set; }

    /// <summary>The word in its own case.</summary>
    public uint SpellingHash { get; private set; }

    public void Read(TextSlice word)
    {
        ReadFeatures(word);
        ReadPieces();
    }

    /// <summary>Cuts the word that <see cref="ReadFeatures"/> read last.</summary>
    public void ReadPieces() => PieceCount = vocabulary.Split(new TextSlice(uncased, 0, uncasedLength), Pieces);

    [MethodImpl(Jit.Hot)]
    public void ReadFeatures(TextSlice word)
    {
        int length = uncasedLength = Shorten(word, original);
        bool isAscii = true;
        for (int i = 0; i < length; i++)
        {
            isAscii &= original[i] < 128;
            uncased[i] = Characters.ToLowerAscii(original[i]);
        }

        if (!isAscii)
        {
            string form = WordForm.Normalize(word.ToString());
            string plain = WordForm.Uncased(form);
            (length, uncasedLength) = (
                Shorten(new TextSlice(plain == ":)" ? plain : form), original),
                Shorten(new TextSlice(plain), uncased)
            );
        }

        (uint shape, uint letterCase) = ReadShape(length);
        (Features[0], Features[1], Features[11]) = (
            Row(0, shape),
            Row(1, letterCase),
            Row(11, (uint)Math.Min(uncasedLength, 16))
        );
        ReadAffixes(uncasedLength, letterCase);
    }

    private static int Shorten(TextSlice word, char[] into)
    {
        int length = Math.Min(word.Length, LongestWord);
        for (int i = 0; i < length; i++)
        {
            into[i] = word.Array[word.Start + (i < LongestWord / 2 ? i : i + word.Length - length)];
        }

        return length;
    }

    private static uint Extend(uint hash, char next) => (hash ^ next) * 16777619;

    private static int Row(uint kind, uint hash) => (int)(Atom.Mix(kind, hash) % HashedRows);

    [MethodImpl(Jit.Hot)]
    private (uint Shape, uint LetterCase) ReadShape(int length)
    {
        const int LongestShape = 6;
        (uint spelling, uint shape, char previous, int kinds, int upper, int lower, int digits) = (
            1,
            1,
            '\0',
            0,
            0,
            0,
            0
        );
        for (int i = 0; i < length; i++)
        {
            char c = original[i];
            char kind =
                c is >= 'a' and <= 'z' ? 'x'
                : char.IsUpper(c) ? 'X'
                : char.IsLetter(c) ? 'x'
                : Characters.IsDigit(c) ? '9'
                : c;
            (upper, lower, digits) = (
                upper + (kind == 'X' ? 1 : 0),
                lower + (kind == 'x' ? 1 : 0),
                digits + (kind == '9' ? 1 : 0)
            );
            shape = kind != previous && kinds++ < LongestShape ? Extend(shape, kind) : shape;
            (spelling, previous) = (Extend(spelling, c), kind);
        }

        SpellingHash = Atom.Mix(spelling, 0);
        return (
            shape,
            (uint)(
                Math.Min(upper, 2)
                | (lower > 0 ? 4 : 0)
                | (digits > 0 ? 8 : 0)
                | (length > 0 && char.IsUpper(original[0]) ? 16 : 0)
                | (upper + lower + digits < length ? 32 : 0)
            )
        );
    }

    [MethodImpl(Jit.Hot)]
    private void ReadAffixes(int length, uint letterCase)
    {
        uint word = 1;
        for (int i = 0; i < length; i++)
        {
            word = Extend(word, zeroed[i] = Characters.IsDigit(uncased[i]) ? '0' : uncased[i]);
        }

        WordHash = Atom.Mix(word, 0);
        (uint prefix, uint suffix) = (1, 1);
        for (int size = 1; size <= 5; size++)
        {
            (prefix, suffix) =
                size <= length
                    ? (Extend(prefix, zeroed[size - 1]), Extend(suffix, zeroed[length - size]))
                    : (prefix, suffix);
            Features[5 + size] = Row((uint)(5 + size), suffix);
            Features[2] = size == 2 ? Row(2, suffix + letterCase) : Features[2];
            if (size <= 3)
            {
                Features[2 + size] = Row((uint)(2 + size), prefix);
            }
        }
    }
}
