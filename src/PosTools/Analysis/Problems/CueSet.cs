namespace PosTools.Analysis.Problems;

/// <summary>The cues in force, indexed by their first word.</summary>
internal sealed class CueSet
{
    private readonly Dictionary<string, List<Entry>> byFirstWord = [];
    private readonly List<Entry> withOpenStart = [];
    private int count;

    public void Add(CuePhrase phrase)
    {
        count++;
        var entry = new Entry(phrase, count);
        if (phrase.Slots[0].Forms.Any(CueSlot.IsOpen))
        {
            withOpenStart.Add(entry);
            return;
        }

        foreach (string form in phrase.Slots[0].Forms)
        {
            byFirstWord.TryAdd(form, []);
            byFirstWord[form].Add(entry);
        }
    }

    /// <summary>The longest cue that starts at a word. Of equals the last wins, so a user's beats ours.</summary>
    public CueMatch? Match(Word[] words, int start)
    {
        IEnumerable<Entry> candidates = withOpenStart;
        if (byFirstWord.TryGetValue(words[start].Form, out List<Entry>? listed))
        {
            candidates = listed.Concat(withOpenStart);
        }

        CueMatch? best = null;
        int bestOrder = 0;
        foreach (Entry entry in candidates)
        {
            if (entry.Phrase.Match(words, start) is not { } match)
            {
                continue;
            }

            if (best is null || match.End > best.End || (match.End == best.End && entry.Order > bestOrder))
            {
                best = match;
                bestOrder = entry.Order;
            }
        }

        return best;
    }

    private sealed record Entry(CuePhrase Phrase, int Order);
}
