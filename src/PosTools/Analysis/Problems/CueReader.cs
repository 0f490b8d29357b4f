using PosTools.Learning.Rules;

namespace PosTools.Analysis.Problems;

/// <summary>Reads the lines of a cue file. docs/rule-files.md describes them.</summary>
internal static class CueReader
{
    private const string Keywords = "VERB, UNABLE, NOT, LACK, NOUN, STATE, PREDICATE, REPAIR, REQUEST or IGNORE";

    private static readonly Dictionary<string, CueKind> Kinds = new()
    {
        ["VERB"] = CueKind.Verb,
        ["UNABLE"] = CueKind.Unable,
        ["NOT"] = CueKind.Not,
        ["LACK"] = CueKind.Lack,
        ["NOUN"] = CueKind.Noun,
        ["STATE"] = CueKind.State,
        ["PREDICATE"] = CueKind.Predicate,
        ["REPAIR"] = CueKind.Repair,
        ["REQUEST"] = CueKind.Request,
        ["IGNORE"] = CueKind.Ignore,
    };

    /// <summary>Adds a file's cues to a set.</summary>
    /// <exception cref="PosToolsException">A line is not valid.</exception>
    public static void Read(RuleText text, CueSet cues)
    {
        foreach ((int line, string keyword, string body) in text.Statements)
        {
            if (!Kinds.TryGetValue(keyword, out CueKind kind))
            {
                throw text.Fault(line, $"a line starts with {Keywords}.");
            }

            foreach (string phrase in body.Split(','))
            {
                CueSlot[] slots = ReadPhrase(phrase, cause => text.Fault(line, cause));
                cues.Add(new CuePhrase(kind, slots));
            }
        }
    }

    private static CueSlot[] ReadPhrase(string phrase, Func<string, PosToolsException> fault)
    {
        string[] items = RuleText.Items(WordJoiner.SpellOut(phrase));
        if (items.Length == 0)
        {
            throw fault("a phrase is missing, after the keyword or beside a comma.");
        }

        CueSlot[] slots = Array.ConvertAll(items, item => ReadSlot(item, fault));
        if (slots[0].IsOptional)
        {
            throw fault($"'{items[0]}' starts a phrase, so it cannot be optional.");
        }

        if (slots.All(static slot => slot.IsOptional || slot.Forms.Contains(CueSlot.AnyNumber)))
        {
            throw fault($"a phrase needs a word besides {CueSlot.AnyNumber}.");
        }

        return slots;
    }

    private static CueSlot ReadSlot(string item, Func<string, PosToolsException> fault)
    {
        bool isOptional = item[item.Length - 1] == '?';
        string choices = isOptional ? item.Substring(0, item.Length - 1) : item;
        var slot = new CueSlot(Array.ConvertAll(choices.Split('|'), static choice => choice.Split('/')), isOptional);
        foreach (string form in slot.Forms.Where(static form => form != CueSlot.AnyNumber))
        {
            string letters = form.FirstOrDefault() == CueSlot.AnyStart ? form.Substring(1) : form;
            if (letters.Length == 0)
            {
                throw fault($"'{item}' lacks a word beside a |, /, * or ?.");
            }

            if (!letters.All(IsWordCharacter))
            {
                throw fault(
                    $"'{item}' is not a word. A * goes first, a ? goes last, and a comment takes its own line."
                );
            }
        }

        return slot;
    }

    private static bool IsWordCharacter(char character) =>
        char.IsLetterOrDigit(character) || character is '-' or '_' or '.' or '=' or '\'';
}
