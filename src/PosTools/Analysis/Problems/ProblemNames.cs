using PosTools.Text.English;

namespace PosTools.Analysis.Problems;

/// <summary>Makes the normal form by which problems are grouped.</summary>
internal static class ProblemNames
{
    private static readonly char[] AddressMarks = ['/', '\\', '@', ':'];

    public static string Of(Trouble trouble, WordLine line)
    {
        string cue = trouble.Cue.Name;
        string subject = NameOf(trouble.Subject, line);
        string thing = NameOf(trouble.Object, line);
        Word? verb = trouble.Action is int place ? line[place] : null;
        string[] parts = trouble.Cue.Kind switch
        {
            CueKind.State => [cue, subject, thing],
            CueKind.Lack => ["no", subject, cue],
            CueKind.Not or CueKind.Unable when verb is not null =>
            [
                subject,
                NotDone(trouble, verb, line),
                AfterAction(trouble, thing, line),
            ],
            CueKind.Not when trouble.Quality is int quality => [subject, "not", line[quality].Form, thing],
            CueKind.Noun when NameOf(trouble.Site, line) is { Length: > 0 } site => [subject, cue, "in", site],
            CueKind.Noun when verb is null && thing.Length > 0 => [cue, LinkOf(trouble, line), thing],
            _ when verb is not null => [subject, cue, verb.Form, AfterAction(trouble, thing, line)],
            _ => [subject, cue, thing],
        };
        string name = string.Join(" ", parts.Where(static part => part.Length > 0));
        return name.Length > 0 ? name : line[trouble.Cue.Start].Form;
    }

    public static string BaseForm(Word verb)
    {
        if (verb.IsCode)
        {
            return verb.Form;
        }

        if (verb.IsGerund)
        {
            return Lemmatizer.Default.Lemmatize(verb.Form, "VBG");
        }

        if (verb.IsParticiple)
        {
            return Lemmatizer.Default.Lemmatize(verb.Form, "VBN");
        }

        return IsInflectedInS(verb.Form) ? Lemmatizer.Default.Lemmatize(verb.Form, "VBZ") : verb.Form;
    }

    /// <summary>"Not starting" and "didn't start" both give "does not start". A passive keeps its participle.</summary>
    private static string NotDone(Trouble trouble, Word verb, WordLine line)
    {
        bool followsBe = line[trouble.Action!.Value - 1].Form == "be";
        if (trouble.Cue.Kind == CueKind.Unable)
        {
            return followsBe ? $"{trouble.Cue.Name} be {verb.Form}" : $"{trouble.Cue.Name} {BaseForm(verb)}";
        }

        bool followsDo = line[trouble.Cue.Start - 1].Form is "do" or "does" or "did" or "will" && !followsBe;
        return verb.IsParticiple && !followsDo ? $"not {verb.Form}" : $"does not {BaseForm(verb)}";
    }

    /// <summary>The object with its prepositions, as in "log in to portal", or a last particle: "turn on".</summary>
    private static string AfterAction(Trouble trouble, string thing, WordLine line)
    {
        int start = trouble.Action!.Value + 1;
        int end = line.Skip(start, static word =>
            Grammar.Prepositions.Contains(word.Form) || Grammar.Particles.Contains(word.Form)
        );
        string[] links = [.. Enumerable.Range(start, end - start).Select(place => line[place].Form)];

        // When something happened is no part of what happened.
        bool isTime = links.Any(static link => link is "after" or "before" or "during" or "due");
        if (thing.Length > 0 && !isTime)
        {
            return string.Join(" ", links.Append(thing));
        }

        bool hasParticle =
            links.Length > 0
            && (Grammar.Particles.Contains(links[0]) || (links[0] is "in" or "on" && !line[start + 1].IsContent));
        return hasParticle ? links[0] : string.Empty;
    }

    private static string LinkOf(Trouble trouble, WordLine line)
    {
        string next = line[trouble.Cue.End].Form;
        return Grammar.Prepositions.Contains(next) ? next : "in";
    }

    private static string NameOf(Stretch? phrase, WordLine line)
    {
        if (phrase is null)
        {
            return string.Empty;
        }

        var kept = new List<string>();
        Word before = Word.Edge;
        Word head = Word.Edge;
        foreach (Word word in line.WordsOf(phrase.Value))
        {
            // In "invalid user admin", the last word is an id.
            bool isUserName = before.Form == "user" && IsLogin(line, phrase.Value);
            if (!isUserName && word.IsContent && StableForm(word) is { } form && form != kept.LastOrDefault())
            {
                kept.Add(form);
                head = word;
            }

            before = word;
        }

        int last = kept.Count - 1;
        if (last >= 0 && IsInflectedInS(kept[last]) && IsPlainPlural(head))
        {
            kept[last] = Lemmatizer.Default.Lemmatize(kept[last], "NNS");
        }

        return string.Join(" ", kept);
    }

    private static bool IsLogin(WordLine line, Stretch phrase) =>
        line[phrase.End].Form == "from" || line[phrase.Start - 1].Form is "for" or "invalid" or "illegal" or "unknown";

    /// <summary>"Icons" and "VMs" are plurals, but "DNS" and "getStatus" are not.</summary>
    private static bool IsPlainPlural(Word word) =>
        word.Text[word.Text.Length - 1] == 's' && (!word.IsCode || char.IsUpper(word.Text[word.Text.Length - 2]));

    private static bool IsInflectedInS(string form) =>
        form.Length > 2 && form[form.Length - 1] == 's' && form[form.Length - 2] is not ('s' or 'u' or 'i');

    /// <summary>A word's form, or null for an id, a number or an address. "S3A" and "log4j" are names.</summary>
    private static string? StableForm(Word word)
    {
        string form = word.Form;
        int digits = form.Count(char.IsDigit);
        bool hasInnerDigit = digits == 1 && char.IsLetter(form[0]) && char.IsLetter(form[form.Length - 1]);
        bool isAddress = form.IndexOfAny(AddressMarks) >= 0 && form != "i/o";
        if ((digits > 0 && !hasInnerDigit) || isAddress)
        {
            return null;
        }

        // Dots mark a host or a file, unless capitals show a class or a method.
        bool hasBothCases = word.Text.Any(char.IsUpper) && word.Text.Any(char.IsLower);
        bool isMember = hasBothCases && !form.Contains('-');
        return form.Contains('.') && !isMember ? null : form;
    }
}
