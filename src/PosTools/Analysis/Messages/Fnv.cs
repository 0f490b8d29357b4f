using PosTools.Text.Spelling;

namespace PosTools.Analysis.Messages;

/// <summary>The FNV-1a hash. The runtime's own is too short to tell a million templates apart.</summary>
internal static class Fnv
{
    private const ulong Basis = 14695981039346656037;
    private const ulong Prime = 1099511628211;
    private const int HalfWidth = 32;

    public static ulong Hash(TextSlice text, int seed)
    {
        ulong hash = unchecked((Basis ^ (uint)seed) * Prime);
        for (int i = 0; i < text.Length; i++)
        {
            hash = unchecked((hash ^ text[i]) * Prime);
        }

        // Folding keeps small differences in two texts from cancelling when their hashes are summed.
        return unchecked((hash ^ (hash >> HalfWidth)) * Basis);
    }
}
