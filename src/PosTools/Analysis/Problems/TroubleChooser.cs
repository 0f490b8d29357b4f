using PosTools.Text.English;

namespace PosTools.Analysis.Problems;

/// <summary>Keeps one cue for each trouble: in "failed with error 5" the second only says more of the first.</summary>
internal static class TroubleChooser
{
    public static List<Trouble> Choose(WordLine line)
    {
        var chosen = new List<Trouble>();
        foreach (CueMatch cue in line.Cues)
        {
            if (TroubleReader.Read(line, cue) is not { } trouble || !Assertions.Reports(line, cue))
            {
                continue;
            }

            int last = chosen.Count - 1;
            if (last >= 0 && OnlyIntroduces(line, chosen[last], trouble))
            {
                chosen[last] = trouble;
            }
            else if (last < 0 || IsSeparate(line, trouble))
            {
                chosen.Add(trouble);
            }
        }

        return chosen;
    }

    /// <summary>"Fix ...", "Error: ..." and a cue about nothing give way to the cue that follows.</summary>
    private static bool OnlyIntroduces(WordLine line, Trouble first, Trouble second)
    {
        if (first.Cue.Kind == CueKind.Repair)
        {
            return true;
        }

        bool isBareNoun = first.Cue.Kind == CueKind.Noun && first.Subject is null && first.Action is null;
        Word next = line[line.Skip(first.Cue.End, static word => word.IsNumber)];
        bool isLabel = isBareNoun && (next.IsMark || line[first.Cue.Start].Text == "ERROR");
        bool isGeneral = first.Cue.Name is "error" or "exception" or "bug" or "problem" or "issue" or "failure";
        bool saysMore = second.Target is not null || isGeneral;
        bool isAboutNothing = first.Target is null && first.Action is null && second.Target is not null;
        return (isLabel && saysMore) || isAboutNothing;
    }

    /// <summary>A further trouble has a subject of its own, after "and", "but", a comma or a semicolon.</summary>
    private static bool IsSeparate(WordLine line, Trouble trouble)
    {
        if (trouble.Subject is not { } subject || trouble.Cue.Kind == CueKind.Noun || subject.Start > trouble.Cue.Start)
        {
            return false;
        }

        int link = line.SkipBack(subject.Start - 1, static word => Grammar.Determiners.Contains(word.Form));
        return line[link].Form is "and" or "but" or "," or ";";
    }
}
