namespace PosTools.Analysis.Problems;

/// <summary>Sets aside what stands in brackets, which is mostly codes and labels.</summary>
internal static class Brackets
{
    /// <summary>The words outside brackets, and then each bracketed remark that is plain prose.</summary>
    public static List<Word[]> Readings(List<Word> words)
    {
        var outside = new List<Word>(words.Count);
        var remarks = new List<Word[]>();
        var openings = new Stack<int>();
        foreach (Word word in words)
        {
            if (word.Form is ")" or "]" or "}" && openings.Count > 0)
            {
                int opening = openings.Pop();
                Word[] inside = [.. outside.GetRange(opening + 1, outside.Count - opening - 1)];
                outside.RemoveRange(opening, outside.Count - opening);
                if (opening > 0)
                {
                    outside[opening - 1] = outside[opening - 1] with { SpaceAfter = true };
                }

                if (IsProse(inside))
                {
                    remarks.Add(inside);
                }

                continue;
            }

            if (word.Form is "(" or "[" or "{")
            {
                openings.Push(outside.Count);
            }

            outside.Add(word);
        }

        return
        [
            [.. outside],
            .. remarks,
        ];
    }

    private static bool IsProse(Word[] words) => words.Length > 1 && words.All(static word => !word.IsCode);
}
