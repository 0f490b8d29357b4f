using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Taggers.Distilled;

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

    private const int LongestShape = 6;
    private const int LongestPrefix = 3;
    private const int LongestSuffix = 5;
    private const int LongestCountedLength = 16;
    private const int FirstBeyondAscii = 128;

    // Each feature's place in Features, which is also mixed into its hash.
    private const int ShapeFeature = 0;
    private const int CaseFeature = 1;
    private const int CaseAndEndingFeature = 2;
    private const int FirstPrefixFeature = 3;
    private const int FirstSuffixFeature = FirstPrefixFeature + LongestPrefix;
    private const int LengthFeature = FirstSuffixFeature + LongestSuffix;

    /// <summary>How many last letters are read together with the case.</summary>
    private const int EndingLength = 2;

    // The letter case is a count of capitals in the two lowest bits, and these flags.
    private const int MostCountedCapitals = 2;
    private const int HasLowerCase = 4;
    private const int HasDigit = 8;
    private const int StartsWithCapital = 16;
    private const int HasSymbol = 32;

    // What a shape writes for each kind of character. Any other character stands for itself.
    private const char Capital = 'X';
    private const char LowerCase = 'x';
    private const char Digit = '9';

    private const uint EmptyHash = 1;
    private const uint FnvPrime = 16777619;

    private readonly char[] original = new char[LongestWord];
    private readonly char[] uncased = new char[LongestWord];
    private readonly char[] zeroed = new char[LongestWord];
    private int uncasedLength;

    /// <summary>
    /// Rows for the shape, the case, the case with the last two letters, three prefixes, five suffixes and the length.
    /// </summary>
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
        int length = Shorten(word, original);
        uncasedLength = length;
        bool isAscii = true;
        for (int i = 0; i < length; i++)
        {
            isAscii &= original[i] < FirstBeyondAscii;
            uncased[i] = Characters.ToLowerAscii(original[i]);
        }

        if (!isAscii)
        {
            string form = WordForm.Normalize(word.ToString());
            string plain = WordForm.Uncased(form);
            bool isEmoji = plain == ":)";
            length = Shorten(new TextSlice(isEmoji ? plain : form), original);
            uncasedLength = Shorten(new TextSlice(plain), uncased);
        }

        (uint shape, uint letterCase) = ReadShape(length);
        SetFeature(ShapeFeature, shape);
        SetFeature(CaseFeature, letterCase);
        SetFeature(LengthFeature, (uint)Math.Min(uncasedLength, LongestCountedLength));
        ReadAffixes(uncasedLength, letterCase);
    }

    /// <summary>Copies a word, without its middle if it is too long, and gives the copy's length.</summary>
    private static int Shorten(TextSlice word, char[] into)
    {
        int length = Math.Min(word.Length, LongestWord);
        int skipped = word.Length - length;
        for (int i = 0; i < length; i++)
        {
            int from = i < LongestWord / 2 ? i : i + skipped;
            into[i] = word.Array[word.Start + from];
        }

        return length;
    }

    private static uint Extend(uint hash, char next) => (hash ^ next) * FnvPrime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char KindOf(char c) =>
        c switch
        {
            >= 'a' and <= 'z' => LowerCase,
            _ when char.IsUpper(c) => Capital,
            _ when char.IsLetter(c) => LowerCase,
            _ when Characters.IsDigit(c) => Digit,
            _ => c,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetFeature(int feature, uint hash) =>
        Features[feature] = (int)(Atom.Mix((uint)feature, hash) % HashedRows);

    /// <summary>
    /// Sets <see cref="SpellingHash"/>, and gives the letter case and a hash of the shape. A shape has one character
    /// for each run of a kind, so that of "Win32" is "Xx9".
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private (uint Shape, uint LetterCase) ReadShape(int length)
    {
        uint spelling = EmptyHash;
        uint shape = EmptyHash;
        int shapeLength = 0;
        char previousKind = '\0';
        int capitals = 0;
        int lowerCase = 0;
        int digits = 0;
        for (int i = 0; i < length; i++)
        {
            char c = original[i];
            char kind = KindOf(c);
            capitals += kind == Capital ? 1 : 0;
            lowerCase += kind == LowerCase ? 1 : 0;
            digits += kind == Digit ? 1 : 0;
            if (kind != previousKind && shapeLength < LongestShape)
            {
                shape = Extend(shape, kind);
                shapeLength++;
            }

            spelling = Extend(spelling, c);
            previousKind = kind;
        }

        SpellingHash = Atom.Mix(spelling, 0);

        int symbols = length - capitals - lowerCase - digits;
        int letterCase = Math.Min(capitals, MostCountedCapitals);
        letterCase |= lowerCase > 0 ? HasLowerCase : 0;
        letterCase |= digits > 0 ? HasDigit : 0;
        letterCase |= length > 0 && char.IsUpper(original[0]) ? StartsWithCapital : 0;
        letterCase |= symbols > 0 ? HasSymbol : 0;
        return (shape, (uint)letterCase);
    }

    /// <summary>Sets <see cref="WordHash"/>, and the features of the word's two ends.</summary>
    [MethodImpl(Jit.Hot)]
    private void ReadAffixes(int length, uint letterCase)
    {
        uint word = EmptyHash;
        for (int i = 0; i < length; i++)
        {
            char c = Characters.IsDigit(uncased[i]) ? '0' : uncased[i];
            zeroed[i] = c;
            word = Extend(word, c);
        }

        WordHash = Atom.Mix(word, 0);

        // An affix that would be longer than the word is the whole word.
        uint prefix = EmptyHash;
        uint suffix = EmptyHash;
        for (int size = 1; size <= LongestSuffix; size++)
        {
            if (size <= length)
            {
                prefix = Extend(prefix, zeroed[size - 1]);
                suffix = Extend(suffix, zeroed[length - size]);
            }

            SetFeature(FirstSuffixFeature + size - 1, suffix);
            if (size == EndingLength)
            {
                SetFeature(CaseAndEndingFeature, suffix + letterCase);
            }

            if (size <= LongestPrefix)
            {
                SetFeature(FirstPrefixFeature + size - 1, prefix);
            }
        }
    }
}
