using System.Runtime.CompilerServices;

namespace PosTools.Text.Spelling;

/// <summary>A small fixed set of ASCII words, matched in any letter case without making a string.</summary>
internal sealed class WordSet
{
    private const int BucketCount = 1024;
    private readonly string[]?[] buckets = new string[]?[BucketCount];

    /// <param name="words">Lower-case words with a space between them.</param>
    public WordSet(string words)
    {
        foreach (string word in words.Split(' '))
        {
            ref string[]? bucket = ref buckets[BucketOf(word[0], word[word.Length - 1], word.Length)];
            Array.Resize(ref bucket, (bucket?.Length ?? 0) + 1);
            bucket[bucket.Length - 1] = word;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(TextSlice word)
    {
        string[]? bucket = buckets[BucketOf(word[0], word.Last, word.Length)];
        return bucket is not null && Holds(bucket, word);
    }

    [MethodImpl(Jit.Hot)]
    private static bool Holds(string[] bucket, TextSlice word)
    {
        foreach (string candidate in bucket)
        {
            if (word.Is(candidate))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A hash that reads only two letters. Their low five bits are the same in either case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BucketOf(char first, char last, int length)
    {
        const int LetterBits = 5;
        const int LetterMask = (1 << LetterBits) - 1;
        const int LengthSpread = 157;
        int letters = ((first & LetterMask) << LetterBits) + (last & LetterMask);
        return (letters + (length * LengthSpread)) & (BucketCount - 1);
    }
}
