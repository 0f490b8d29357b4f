namespace PosTools.Analysis.Terms;

/// <summary>Scores terms from their words and counts alone, so that results that were added up rank the same.</summary>
internal static class TermRanking
{
    /// <summary>Added to a term's length, as the logarithm of 1 would give every single word a score of 0.</summary>
    private const double LengthOffset = 0.1;

    /// <summary>A C-value: long terms weigh more, and a term gets no credit for its commonest longer form.</summary>
    public static List<TermCount> BySpecificity(Dictionary<string, TermTally> tallies)
    {
        Dictionary<string, long> inLonger = CountsInLongerTerms(tallies);
        var terms = new List<TermCount>(tallies.Count);
        foreach ((string term, TermTally tally) in tallies)
        {
            long ownCount = Math.Max(0, tally.Count - inLonger.GetValueOrDefault(term));
            double weight = Math.Log(LengthOf(term) + LengthOffset, 2);
            terms.Add(new TermCount(term, tally.Count, tally.Documents, weight * ownCount, tally.Example));
        }

        return Ranked(terms);
    }

    public static List<TermCount> ByChange(Dictionary<string, TermTally> now, Dictionary<string, TermTally> reference)
    {
        // With no text there are no shares to compare, and the reference's terms have not fallen.
        if (now.Count == 0)
        {
            return [];
        }

        long total = now.Values.Sum(static tally => tally.Count);
        long referenceTotal = reference.Values.Sum(static tally => tally.Count);
        var terms = new List<TermCount>();
        foreach (string term in now.Keys.Union(reference.Keys))
        {
            TermTally? before = reference.GetValueOrDefault(term);
            TermTally tally = now.GetValueOrDefault(term) ?? new TermTally(before!.Example);
            long referenceCount = before?.Count ?? 0;
            double score = LogLikelihood.Signed(tally.Count, total, referenceCount, referenceTotal);
            terms.Add(new TermCount(term, tally.Count, tally.Documents, score, tally.Example, referenceCount));
        }

        return Ranked(WithoutFragments(terms));
    }

    /// <summary>A part that occurs only inside one longer term, in both texts, would repeat that term's row.</summary>
    private static List<TermCount> WithoutFragments(List<TermCount> terms)
    {
        Dictionary<string, TermCount> kept = terms.ToDictionary(static term => term.Term);
        foreach (TermCount whole in terms)
        {
            foreach (string text in PartsOf(whole.Term))
            {
                TermCount? part = kept.GetValueOrDefault(text);
                if (part?.Count == whole.Count && part.ReferenceCount == whole.ReferenceCount)
                {
                    kept.Remove(text);
                }
            }
        }

        return [.. kept.Values];
    }

    /// <summary>For each part of a term, the count of the commonest term that holds it.</summary>
    private static Dictionary<string, long> CountsInLongerTerms(Dictionary<string, TermTally> tallies)
    {
        var counts = new Dictionary<string, long>();
        foreach ((string term, TermTally tally) in tallies)
        {
            foreach (string part in PartsOf(term))
            {
                counts[part] = Math.Max(counts.GetValueOrDefault(part), tally.Count);
            }
        }

        return counts;
    }

    private static IEnumerable<string> PartsOf(string term)
    {
        string[] words = term.Split(' ');
        int longest = Math.Min(words.Length - 1, TermFinder.MostWords);
        for (int length = 1; length <= longest; length++)
        {
            for (int start = 0; start + length <= words.Length; start++)
            {
                yield return string.Join(" ", words, start, length);
            }
        }
    }

    private static int LengthOf(string term) => term.Count(static c => c == ' ') + 1;

    private static List<TermCount> Ranked(List<TermCount> terms) =>
        [
            .. terms
                .OrderByDescending(static term => term.Score)
                .ThenByDescending(static term => term.Count)
                .ThenByDescending(static term => LengthOf(term.Term))
                .ThenBy(static term => term.Term, StringComparer.Ordinal),
        ];
}
