using PosTools.Text.English;

namespace PosTools.Analysis.Problems;

/// <summary>Finds the noun phrases round a cue. Position counts for more than a word's tag.</summary>
internal static class NounPhrases
{
    private const int MostWords = 6;

    /// <summary>The phrase that starts at a place, after any determiners and cue adjectives.</summary>
    public static Stretch? From(WordLine line, int place)
    {
        int start = line.Skip(place, static word => Grammar.Determiners.Contains(word.Form) || word.IsAdverb);
        if (line.KindAt(start) == CueKind.State)
        {
            start++;
        }

        if (!CanBeNoun(line, start))
        {
            return null;
        }

        int end = start + 1;
        while (end - start < MostWords && Continues(line, end))
        {
            end++;
        }

        return new Stretch(start, end);
    }

    /// <summary>The phrase whose last word is at a place.</summary>
    public static Stretch? EndingAt(WordLine line, int last)
    {
        if (!CanBeNoun(line, last))
        {
            return null;
        }

        int start = last;
        while (last - start + 1 < MostWords && Precedes(line, start - 1))
        {
            start--;
        }

        return new Stretch(start, last + 1);
    }

    /// <summary>The subject of the verb at a place. Of "the printer on the third floor" it is "printer".</summary>
    public static Stretch? SubjectOf(WordLine line, int verb)
    {
        int last = line.SkipBack(verb - 1, IsBetweenSubjectAndVerb);
        if (line[last].Form == "to" && Grammar.IsHelper(line[last - 1].Form))
        {
            last = line.SkipBack(last - 1, IsBetweenSubjectAndVerb);
        }

        Stretch? subject = EndingAt(line, last);
        while (subject is { } inner && verb - inner.Start < WordLine.Reach)
        {
            int link = line.SkipBack(inner.Start - 1, static word => Grammar.Determiners.Contains(word.Form));
            if (!Grammar.Prepositions.Contains(line[link].Form) || EndingAt(line, link - 1) is not { } outer)
            {
                break;
            }

            subject = outer;
        }

        return subject;
    }

    /// <summary>The object that follows a verb, directly or after a preposition: "log in to the portal".</summary>
    public static Stretch? ObjectFrom(WordLine line, int place) => From(line, line.Skip(place, IsBeforeObject));

    /// <summary>The first phrase in the rest of the sentence, for a cue that has none beside it.</summary>
    public static Stretch? NextFrom(WordLine line, int place)
    {
        for (int start = place; start < place + WordLine.Reach; start++)
        {
            Word word = line[start];
            bool isNoun = !word.IsVerb && !word.IsNumber && word.Tag != "ADV";
            if (isNoun && CanBeNoun(line, start))
            {
                return From(line, start);
            }
        }

        return null;
    }

    private static bool IsBetweenSubjectAndVerb(Word word) =>
        Grammar.IsHelper(word.Form) || word.IsAdverb || word.Form is "that" or "which";

    private static bool IsBeforeObject(Word word) =>
        Grammar.Prepositions.Contains(word.Form) || Grammar.Particles.Contains(word.Form) || word.Form == ":";

    private static bool CanBeNoun(WordLine line, int place) =>
        line[place].IsContent && !line[place].IsAdverb && !line.IsTrouble(place);

    private static bool Continues(WordLine line, int place)
    {
        Word word = line[place];
        if (IsPossessive(line, place))
        {
            return true;
        }

        if (!CanBeNoun(line, place) || word.Form is "last" or "using" || Grammar.Occurrences.Contains(word.Form))
        {
            return false;
        }

        bool isInflected = word.IsGerund || word.IsParticiple || word.EndsWith("s");
        bool hasObject = !line[place + 1].IsMark;
        return !(word.IsVerb && isInflected && hasObject);
    }

    private static bool Precedes(WordLine line, int place)
    {
        Word word = line[place];
        if (IsPossessive(line, place))
        {
            return true;
        }

        if (!CanBeNoun(line, place) || line.KindAt(place) == CueKind.Repair)
        {
            return false;
        }

        bool followsSubject = line[place - 1].IsContent || Grammar.Pronouns.Contains(line[place - 1].Form);
        bool isOtherVerb = Grammar.Carriers.Contains(word.Form) || word.EndsWith("s") || word.IsParticiple;
        return !(word.IsVerb && isOtherVerb && followsSubject);
    }

    private static bool IsPossessive(WordLine line, int place) =>
        line[place].Form == "'s" && CanBeNoun(line, place - 1) && CanBeNoun(line, place + 1);
}
