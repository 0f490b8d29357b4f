using PosTools.Text.English;

namespace PosTools.Analysis.Problems;

/// <summary>Reads what a cue is about from the words round it, in the way that its kind calls for.</summary>
internal static class TroubleReader
{
    /// <summary>The trouble, or null if the cue's words are used in another way here.</summary>
    public static Trouble? Read(WordLine line, CueMatch cue) =>
        cue.Kind switch
        {
            CueKind.Verb => ReadVerb(line, cue),
            CueKind.Unable => ReadAction(line, cue, ActionAfter(line, cue)),
            CueKind.Not => ReadDenial(line, cue),
            CueKind.Lack => ReadLack(line, cue),
            CueKind.Noun => ReadNoun(line, cue),
            CueKind.State => ReadState(line, cue),
            CueKind.Predicate => ReadPredicate(line, cue),
            CueKind.Repair => ReadRepair(line, cue),
            _ => null,
        };

    private static Trouble ReadVerb(WordLine line, CueMatch cue)
    {
        if (VictimOf(line, cue) is { } victim)
        {
            return new Trouble(cue) { Subject = victim };
        }

        // In "restarting failed container", the cue describes the noun after it.
        bool isAdjective = line[cue.Start - 1].IsGerund && line[cue.End].IsContent && !line[cue.End].IsAdverb;
        if (!isAdjective && SubjectOf(line, cue) is { } subject)
        {
            return new Trouble(cue) { Subject = subject };
        }

        if (line[cue.End].IsGerund)
        {
            return ReadAction(line, cue, cue.End);
        }

        // "Failed login" is the same trouble as "login failed".
        Stretch? described = NounPhrases.From(line, cue.End);
        return new Trouble(cue) { Subject = described, Object = described is null ? Nearest(line, cue) : null };
    }

    /// <summary>In "the update broke the driver", it is the driver that has the trouble.</summary>
    private static Stretch? VictimOf(WordLine line, CueMatch cue)
    {
        if (!Grammar.Harms.Contains(cue.Name) || NounPhrases.From(line, cue.End) is not { } thing)
        {
            return null;
        }

        // Terse text puts other things after a verb, as in "task killed signal 9". Only these two mostly take objects.
        Word next = line[cue.End];
        bool takesBareNoun = cue.Name is "breaks" or "corrupts" && next.IsContent && !next.IsGerund;
        bool isObject = takesBareNoun || (Grammar.Determiners.Contains(next.Form) && next.Form != "that");
        bool isNoun = line[thing.End - 1].Tag is "NOUN" or "PROPN";
        bool isCircumstance = line.WordsOf(thing).Any(static word => Grammar.Circumstances.Contains(word.Form));
        return isObject && isNoun && !isCircumstance ? thing : null;
    }

    private static Trouble ReadAction(WordLine line, CueMatch cue, int verb)
    {
        var trouble = new Trouble(cue) { Subject = SubjectOf(line, cue) };
        if (line[verb].IsMark || line[verb].IsNumber)
        {
            return trouble;
        }

        // After "the service failed to start:" comes the reason, not an object.
        bool isComplete = trouble.Subject is not null && line[verb + 1].IsMark;
        Stretch? thing = isComplete ? null : NounPhrases.ObjectFrom(line, verb + 1);
        bool isPerson = trouble.Subject is { } subject && Grammar.People.Contains(line[subject.End - 1].Form);
        if (isPerson && thing is not null)
        {
            trouble = trouble with { Subject = null };
        }

        return trouble with
        {
            Action = verb,
            Object = thing,
        };
    }

    private static int ActionAfter(WordLine line, CueMatch cue)
    {
        int verb = line.Skip(cue.End, static word => word.IsAdverb || word.Form is "be" or "being" or "been");
        bool isPassive = line[verb].Form is "get" or "getting" && line[verb + 1].IsParticiple;
        return isPassive && !line[verb + 2].IsContent ? verb + 1 : verb;
    }

    private static Trouble? ReadDenial(WordLine line, CueMatch cue)
    {
        int place = ActionAfter(line, cue);
        Word denied = line[place];
        bool deniesTrouble = line.IsTrouble(place) || line.KindAt(place) == CueKind.Predicate;
        bool isWord = denied.IsContent || denied.Form is "get" or "getting" or "have" or "appear" or "keep";
        if (!isWord || deniesTrouble || denied.IsNumber || DeniesCarriedTrouble(line, place))
        {
            return null;
        }

        string before = line[cue.Start - 1].Form;
        bool followsDo = before is "do" or "does" or "did" or "will";
        if (followsDo || denied.IsGerund || denied.IsParticiple)
        {
            return ReadAction(line, cue, place);
        }

        bool isSaidOfSomething = Grammar.Copulas.Contains(before) || line[cue.Start - 1].IsContent;
        if (denied.IsVerb && isSaidOfSomething)
        {
            return ReadAction(line, cue, place);
        }

        if (!isSaidOfSomething && denied.Tag != "ADJ")
        {
            return null;
        }

        Stretch? subject = SubjectOf(line, cue);
        Stretch? thing = subject is null ? NounPhrases.ObjectFrom(line, place + 1) : null;
        return new Trouble(cue)
        {
            Subject = subject,
            Quality = place,
            Object = thing,
        };
    }

    /// <summary>"Does not throw an exception", "did not find any errors".</summary>
    private static bool DeniesCarriedTrouble(WordLine line, int verb)
    {
        string form = line[verb].Form;
        int noun = line.Skip(verb + 1, static word => Grammar.Determiners.Contains(word.Form));
        bool carries = Grammar.Carriers.Contains(form) || form is "have" or "get" or "see" or "seen" or "find";
        return carries && line.KindAt(noun) == CueKind.Noun;
    }

    private static Trouble? ReadLack(WordLine line, CueMatch cue)
    {
        int last = line.SkipBack(cue.Start - 1, static word => Grammar.IsHelper(word.Form));
        bool isLacking = NounPhrases.EndingAt(line, last) is { } thing && line[thing.Start - 1].Form == "no";
        return isLacking ? new Trouble(cue) { Subject = NounPhrases.EndingAt(line, last) } : null;
    }

    private static Trouble? ReadNoun(WordLine line, CueMatch cue)
    {
        Word next = line[cue.End];
        bool isSetting = cue.Name == "timeout" && (next.IsNumber || line[cue.End + 1].IsNumber) && next.Form != "after";
        if (isSetting || ModifiesNoun(line, cue))
        {
            return null;
        }

        int before = line.SkipBack(cue.Start - 1, static word => Grammar.Degrees.Contains(word.Form));
        if (line.KindAt(before) == CueKind.State)
        {
            before--;
        }

        Stretch? modifiers = ModifiersOf(line, before);
        Stretch? owner = OwnerOf(line, modifiers?.Start - 1 ?? before);

        // A class name says what kind of trouble it is, so the words before it add little.
        Stretch? subject = line[cue.Start].IsCode ? owner ?? modifiers : modifiers ?? owner;
        if (subject is { } named)
        {
            bool isGeneral = named == modifiers && !line.WordsOf(named).Any(static word => word.IsCode);
            return new Trouble(cue) { Subject = subject, Site = isGeneral ? SiteAfter(line, cue) : null };
        }

        int after = line.Skip(cue.End, LeadsToAction);
        if (line[after].IsGerund && line[after].IsContent && !line.IsTrouble(after))
        {
            return new Trouble(cue) { Action = after, Object = NounPhrases.ObjectFrom(line, after + 1) };
        }

        return new Trouble(cue) { Object = Nearest(line, cue) };
    }

    private static Stretch? SiteAfter(WordLine line, CueMatch cue)
    {
        if (line[cue.End].Form != "in" || NounPhrases.From(line, cue.End + 1) is not { } site)
        {
            return null;
        }

        return line.WordsOf(site).Any(static word => word.IsCode && !word.IsNumber) ? site : null;
    }

    private static bool LeadsToAction(Word word) =>
        Grammar.Occurrences.Contains(word.Form)
        || Grammar.IsHelper(word.Form)
        || word.Form is "while" or "when" or "in" or "on" or "during" or "trying" or "attempting";

    /// <summary>"The timeout option" is about an option.</summary>
    private static bool ModifiesNoun(WordLine line, CueMatch cue)
    {
        Word next = line[cue.End];
        bool isPlainNoun = next.IsContent && next.Tag == "NOUN" && !next.IsCode && !next.IsCapitalized;
        bool mayBeVerb = next.IsGerund || next.IsParticiple || Grammar.Carriers.Contains(next.Form);
        bool isLevel = line[cue.Start].Text == "ERROR" || line[cue.Start].IsCode;
        return isPlainNoun && !mayBeVerb && !isLevel && !line.IsTrouble(cue.End);
    }

    private static Stretch? ModifiersOf(WordLine line, int last)
    {
        string form = line[last].Form;
        bool isVerb = Grammar.Carriers.Contains(form) || Grammar.Occurrences.Contains(form);
        if (isVerb || line[last].IsNumber || line.KindAt(last) == CueKind.Repair)
        {
            return null;
        }

        if (NounPhrases.EndingAt(line, last) is not { } phrase)
        {
            return null;
        }

        int start = line.Skip(phrase.Start, static word => Grammar.Degrees.Contains(word.Form));
        return phrase with { Start = start };
    }

    /// <summary>The subject in "the parser throws an exception" and "the job ended with errors".</summary>
    private static Stretch? OwnerOf(WordLine line, int before)
    {
        int verb = line.SkipBack(before, static word =>
            Grammar.Determiners.Contains(word.Form) || word.IsNumber || word.Form is "with" or "to" or "in"
        );
        string form = line[verb].Form;
        bool hasIt = Grammar.Carriers.Contains(form) || Grammar.IsHelper(form) || line[verb].IsParticiple;
        return hasIt ? NounPhrases.SubjectOf(line, verb) : null;
    }

    private static Trouble? ReadState(WordLine line, CueMatch cue)
    {
        Stretch? described = line[cue.End].IsContent ? NounPhrases.From(line, cue.End) : null;
        bool followsCopula = FollowsCopula(line, cue);
        bool describesTrouble = line.KindAt(cue.End) == CueKind.Noun;
        if (describesTrouble)
        {
            return null;
        }

        Stretch? subject = SubjectOf(line, cue);
        Stretch? thing = followsCopula ? subject ?? described : described ?? subject;
        return new Trouble(cue) { Subject = thing, Object = thing is null ? Nearest(line, cue) : null };
    }

    private static Trouble? ReadPredicate(WordLine line, CueMatch cue)
    {
        Word before = line[cue.Start - 1];
        bool isLast = !line[cue.End].IsContent && !Grammar.Determiners.Contains(line[cue.End].Form);
        bool isVerbLike = before.IsVerb || before.IsGerund || before.Form is "shut" or "scroll" or "drop";
        bool followsNoun = before.IsContent && !isVerbLike && !line[cue.Start].IsParticiple;
        bool opensTitle = cue.Name == "slow" && Assertions.StartsClause(line, cue.Start);
        if (opensTitle && line[cue.End].Form != "down")
        {
            return ReadState(line, cue);
        }

        bool isSaid = isLast && (FollowsCopula(line, cue) || followsNoun);
        return isSaid ? new Trouble(cue) { Subject = SubjectOf(line, cue) } : null;
    }

    private static Trouble? ReadRepair(WordLine line, CueMatch cue)
    {
        Stretch? thing = NounPhrases.ObjectFrom(line, cue.End);
        bool isOrder = Assertions.StartsClause(line, cue.Start) && thing is not null;
        return isOrder ? new Trouble(cue) { Object = thing } : null;
    }

    private static bool FollowsCopula(WordLine line, CueMatch cue) =>
        Grammar.Copulas.Contains(line[line.SkipBack(cue.Start - 1, static word => word.IsAdverb)].Form);

    private static Stretch? SubjectOf(WordLine line, CueMatch cue)
    {
        // In "init() Cannot find the child", the capital shows that the message starts at the cue.
        Word first = line[cue.Start];
        Word next = line[cue.End];
        bool startsAnew = first.IsCapitalized && first.Text.Any(char.IsLower) && next.IsContent && !next.IsCapitalized;
        return startsAnew ? null : NounPhrases.SubjectOf(line, cue.Start);
    }

    /// <summary>The next noun phrase, or else the one before the cue's colon.</summary>
    private static Stretch? Nearest(WordLine line, CueMatch cue)
    {
        bool hasPreposition = Grammar.Prepositions.Contains(line[cue.End].Form);
        Stretch? governed = hasPreposition ? NounPhrases.ObjectFrom(line, cue.End) : null;
        int before = line.SkipBack(cue.Start - 1, static word => !word.IsContent);
        return governed ?? NounPhrases.NextFrom(line, cue.End) ?? NounPhrases.EndingAt(line, before);
    }
}
