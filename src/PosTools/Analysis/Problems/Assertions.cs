using PosTools.Text.English;

namespace PosTools.Analysis.Problems;

/// <summary>Tells a cue that reports a trouble from one that is denied, supposed or part of a request.</summary>
internal static class Assertions
{
    public static bool Reports(WordLine line, CueMatch cue) =>
        !IsDenied(line, cue)
        && !IsCountedAsNone(line, cue)
        && !IsMended(line, cue)
        && !HasDefault(line, cue)
        && !OnlyRefers(line, cue)
        && !IsOnlyImagined(line, cue)
        && !IsOnlyTopic(line, cue);

    /// <summary>Whether a clause starts at a place: at the start, or after a label such as "Parser:".</summary>
    public static bool StartsClause(WordLine line, int place) =>
        (line[place - 1].IsMark && line[place - 1].Form is not ("," or "&" or "/" or "+" or "@" or "<" or "%"))
        || Grammar.Turns.Contains(line[place - 1].Form);

    /// <summary>"No errors", "does not crash", "no longer throws an exception".</summary>
    private static bool IsDenied(WordLine line, CueMatch cue)
    {
        if (cue.Kind is CueKind.Lack or CueKind.Not)
        {
            return false;
        }

        int before = line.SkipBack(cue.Start - 1, static word => word.IsContent || IsFiller(word));
        if (line[before].Form is "or" or "nor")
        {
            before = line.SkipBack(before - 1, static word => word.IsContent || IsFiller(word));
        }

        // In "login without a password fails", the negation ends before the verb.
        bool endsEarlier = line[before].Form == "without" && cue.Kind != CueKind.Noun && before < cue.Start - 1;
        return Grammar.Negations.Contains(line[before].Form) && !endsEarlier;
    }

    private static bool IsFiller(Word word) =>
        word.IsAdverb || Grammar.IsHelper(word.Form) || Grammar.Determiners.Contains(word.Form) || word.Form == "of";

    /// <summary>"0 failed", "0 tests failed" and "errors: 0", but not "disk 0 failed".</summary>
    private static bool IsCountedAsNone(WordLine line, CueMatch cue)
    {
        int value = line.Skip(cue.End, static word => word.Form is ":" or "=");
        if (line[value].IsContent && line[value + 1].Form is ":" or "=")
        {
            value += 2;
        }

        if (line[value].IsZero || line[value].Form is "none" or "false" or "null")
        {
            return true;
        }

        int count = line[cue.Start - 1].EndsWith("s") ? cue.Start - 2 : cue.Start - 1;
        Word owner = line[count - 1];
        bool isLabel = owner.IsContent && owner.Tag is "NOUN" or "PROPN" && !line[count - 2].IsNumber;
        return line[count].IsZero && !isLabel;
    }

    private static bool IsMended(WordLine line, CueMatch cue)
    {
        int next = line.Skip(cue.End, static word => word.IsAdverb || Grammar.IsHelper(word.Form));
        return cue.Kind == CueKind.Noun && Grammar.Mended.Contains(line[next].Form);
    }

    /// <summary>"Port not set, defaulting to 80" and "no proxy found, using the default" tell of a setting.</summary>
    private static bool HasDefault(WordLine line, CueMatch cue)
    {
        int mark = line.Skip(cue.End, static word => word.IsContent);
        int next = line.Skip(mark + 1, static word => word.Form is "using" or "will" or "use" or "the");
        bool namesDefault = line[next].Form is "defaulting" or "defaults" or "default" or "assuming";
        return cue.Kind is CueKind.Not or CueKind.Lack && line[mark].IsMark && namesDefault;
    }

    /// <summary>"This issue tracks the work" and "how to trigger this bug" point at a trouble told elsewhere.</summary>
    private static bool OnlyRefers(WordLine line, CueMatch cue) =>
        cue.Name is "issue" or "bug" or "problem" && line[cue.Start - 1].Form is "this" or "these" or "same";

    /// <summary>"Metrics for failed requests" and "timeouts should be logged" speak of a kind of trouble.</summary>
    private static bool IsOnlyTopic(WordLine line, CueMatch cue)
    {
        if (IsFinite(line, cue) || cue.Kind is CueKind.Unable or CueKind.Repair)
        {
            return false;
        }

        bool followsFor = line[cue.Start - 1].Form == "for" && line[cue.Start - 2].IsContent;
        bool isRepaired = line.KindAt(cue.Start - 2) == CueKind.Repair;
        int next = line.Skip(cue.End, static word => word.IsContent || Grammar.Prepositions.Contains(word.Form));
        return (followsFor && !isRepaired) || line[next].Form == "should";
    }

    /// <summary>Looks back through the cue's clause for a condition, a wish or an order.</summary>
    private static bool IsOnlyImagined(WordLine line, CueMatch cue)
    {
        bool isMainVerb = IsFinite(line, cue);
        bool passedComma = false;
        int place = cue.Start;
        while (!StartsClause(line, place) && cue.Start - place < WordLine.Reach)
        {
            place--;
            string form = line[place].Form;
            passedComma |= form == ",";
            isMainVerb &= !Grammar.OpensClause(form);
            bool isSupposed = Grammar.Conditions.Contains(form) || (form == "case" && line[place - 1].Form == "in");
            if (isSupposed && !passedComma)
            {
                return true;
            }

            bool asks = Grammar.Wishes.Contains(form) || IsPurpose(line, place) || IsOrder(line, place);
            if (asks && (!isMainVerb || Grammar.Remedies.Contains(form)))
            {
                return true;
            }
        }

        return IsOrder(line, cue.Start);
    }

    /// <summary>"To avoid a crash", "client to retry after a timeout".</summary>
    private static bool IsPurpose(WordLine line, int place)
    {
        bool isAttempt = line[place - 1].Form is "trying" or "tried" or "try" or "attempting" or "attempt";
        bool asks =
            line.KindAt(place + 1) is CueKind.Request or CueKind.Repair || line[place + 1].Form is "not" or "fail";
        return line[place].Form == "to" && asks && !isAttempt;
    }

    private static bool IsOrder(WordLine line, int place)
    {
        Word word = line[place];
        if (word.Form is "not" or "never")
        {
            int start = line[place - 1].Form == "do" ? place - 1 : place;
            bool forbids = start < place || word.Form == "never" || word.Text.Length > "not".Length;

            // After "do", a form such as "run" or "set" is no participle.
            bool describes = (start == place && line[place + 1].IsParticiple) || line[place + 1].Form == "have";
            return forbids && StartsClause(line, start) && !describes;
        }

        bool isFirst = StartsClause(line, place) || (line[place - 1].IsAdverb && StartsClause(line, place - 1));
        if (isFirst && word.Form == "fail")
        {
            Word next = line[place + 1];
            return next.IsContent || Grammar.Determiners.Contains(next.Form) || next.Form is "if" or "on" or "when";
        }

        // "Update error" and "upgrade failure" name what went wrong.
        bool namesTrouble =
            Grammar.Operations.Contains(word.Form)
            && line.KindAt(place + 1) == CueKind.Noun
            && !line[place + 2].IsContent;
        bool isListed = line.KindAt(place) == CueKind.Request && !namesTrouble;
        return isFirst && (isListed || LooksImperative(line, place));
    }

    /// <summary>A bare verb before an article, which no cue file lists: "Surround the call ...".</summary>
    private static bool LooksImperative(WordLine line, int place)
    {
        Word word = line[place];
        bool isBare = word.IsVerb && word.IsContent && !word.IsGerund && !word.IsParticiple && !word.EndsWith("s");
        bool isCarrier = Grammar.Carriers.Contains(word.Form) || Grammar.Occurrences.Contains(word.Form);
        return isBare && !isCarrier && line.KindAt(place) is null && line[place + 1].Form is "a" or "an" or "the";
    }

    /// <summary>Whether a cue is a verb with a tense, which shows that "Update check fails" is no order.</summary>
    private static bool IsFinite(WordLine line, CueMatch cue)
    {
        Word word = line[cue.Start];
        Word before = line[line.SkipBack(cue.Start - 1, static word => word.IsAdverb)];
        bool hasHelper = Grammar.IsHelper(before.Form) && before.Form is not ("be" or "being" or "get" or "have");
        if (hasHelper || word.Form == "cannot")
        {
            return true;
        }

        if (cue.Kind == CueKind.Not)
        {
            return before.IsContent && line[cue.End].Form == "working";
        }

        bool isVerb = cue.Kind is CueKind.Verb or CueKind.Unable || cue.Name == "broken";
        bool isInflected = word.EndsWith("s") || word.IsParticiple || word.IsGerund || word.Form == "broken";
        bool describesNext = cue.Kind != CueKind.Unable && line[cue.End].IsContent && !line[cue.End].IsAdverb;
        return isVerb && isInflected && before.IsContent && !describesNext;
    }
}
