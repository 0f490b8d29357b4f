namespace PosTools.Analysis.Problems;

/// <summary>One phrase of a cue file: a row of slots, each with the forms that may fill it.</summary>
internal sealed record CuePhrase(CueKind Kind, CueSlot[] Slots)
{
    /// <summary>The match that starts at a word, if there is one. An optional slot takes a word when it can.</summary>
    public CueMatch? Match(Word[] words, int start)
    {
        List<string>? names = null;
        int next = start;
        foreach (CueSlot slot in Slots)
        {
            bool isFilled = next < words.Length && slot.Accepts(words[next]);
            if (!isFilled && !slot.IsOptional)
            {
                return null;
            }

            if (!isFilled)
            {
                continue;
            }

            names ??= [];
            if (slot.NameOf(words[next]) is { } name)
            {
                names.Add(name);
            }

            next++;
        }

        return names is null ? null : new CueMatch(Kind, string.Join(" ", names), start, next);
    }
}
