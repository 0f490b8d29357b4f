using System.Runtime.CompilerServices;
using PosTools.Infrastructure.Numerics;
using PosTools.Learning.Linear;
using PosTools.Text.Spelling;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>A word as the splitting model sees it. Saved models depend on every hash here.</summary>
/// <param name="Word">The word in lower case, with 0 for each digit and one kind of quote.</param>
/// <param name="Shape">A character for each run of capitals, small letters or digits, and each mark as it is.</param>
/// <param name="Ending">The last two characters.</param>
/// <param name="Length">The number of characters, as far as an abbreviation would go.</param>
/// <param name="Traits">What the training text says of it.</param>
internal readonly record struct WordView(uint Word, uint Shape, uint Ending, uint Length, WordTraits Traits)
{
    private const int LongestWord = 32;
    private const int LongestShape = 5;
    private const int LongestCountedLength = 6;
    private const uint FnvPrime = 16777619;

    /// <summary>Stands for a place beyond the words.</summary>
    public static WordView Edge => default;

    public uint Tag => (uint)Traits.Tag;

    /// <summary>The shape, and whether the word usually has a capital.</summary>
    public uint Case => Shape + (uint)Traits.Capitals;

    [MethodImpl(Jit.Hot)]
    public static WordView Of(TextSlice word, FlatTable traits)
    {
        uint hash = HashOf(word);
        uint ending = ((uint)Folded(word[word.Length - 2]) << 16) | Folded(word.Last);
        uint length = (uint)Math.Min(word.Length, LongestCountedLength);
        return new WordView(hash, ShapeOf(word), ending, length, new WordTraits(traits[hash]));
    }

    [MethodImpl(Jit.Hot)]
    public static uint HashOf(TextSlice word)
    {
        uint hash = 1;
        for (int i = 0; i < Math.Min(word.Length, LongestWord); i++)
        {
            hash = (hash ^ Folded(word[i])) * FnvPrime;
        }

        return Atom.Mix(hash, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint ShapeOf(TextSlice word)
    {
        // A lone capital is an initial or a label, and not an acronym.
        uint shape = word.Length == 1 ? 1u : 2u;
        int runs = 0;
        char previous = '\0';
        for (int i = 0; i < word.Length && runs < LongestShape; i++)
        {
            char kind = KindOf(word[i]);
            if (kind != previous)
            {
                shape = (shape ^ kind) * FnvPrime;
                runs++;
            }

            previous = kind;
        }

        return shape * FnvPrime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char KindOf(char c) =>
        c switch
        {
            >= 'a' and <= 'z' => 'x',
            _ when char.IsUpper(c) => 'X',
            _ when char.IsLetter(c) => 'x',
            _ => Folded(c),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char Folded(char c) =>
        c switch
        {
            >= '0' and <= '9' => '0',
            <= Characters.LastAscii => Characters.ToLowerAscii(c),
            '“' or '”' or '„' or '«' or '»' => '"',
            '‘' or '’' => '\'',
            '…' => '.',
            _ => char.ToLowerInvariant(c),
        };
}
