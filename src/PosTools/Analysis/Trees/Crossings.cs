using PosTools.Analysis.Syntax;

namespace PosTools.Analysis.Trees;

/// <summary>Dependencies can cross, but brackets cannot.</summary>
internal static class Crossings
{
    /// <summary>
    /// From the bottom up, a head keeps the unbroken run of its descendants around it, and hands the rest to its own
    /// head.
    /// </summary>
    public static Dependencies Remove(Dependencies tree)
    {
        int[] heads = [0, .. Enumerable.Range(1, tree.Count).Select(tree.HeadOf)];

        // Each word's run starts as the word alone.
        int[] runStart = [.. Enumerable.Range(0, heads.Length)];
        int[] runEnd = [.. runStart];
        List<int>[] waiting = [.. heads.Select(static _ => new List<int>())];
        foreach (int word in tree.BottomUp())
        {
            int above = heads[word];
            foreach (int child in Outwards(word, waiting[word]))
            {
                bool touches = runEnd[child] + 1 == runStart[word] || runStart[child] - 1 == runEnd[word];
                if (touches)
                {
                    heads[child] = word;
                    runStart[word] = Math.Min(runStart[word], runStart[child]);
                    runEnd[word] = Math.Max(runEnd[word], runEnd[child]);
                }
                else
                {
                    heads[child] = above;
                    waiting[above].Add(child);
                }
            }

            waiting[above].Add(word);
        }

        return new Dependencies(tree.Sentence, heads);
    }

    /// <summary>The words on the left and then those on the right, each side from the nearest.</summary>
    private static List<int> Outwards(int head, List<int> words)
    {
        IEnumerable<int> left = words.Where(word => word < head).OrderByDescending(static word => word);
        IEnumerable<int> right = words.Where(word => word >= head).OrderBy(static word => word);
        return [.. left, .. right];
    }
}
