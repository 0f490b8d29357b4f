namespace PosTools.Analysis.Problems;

/// <summary>The words that may stand at one place of a cue, each with its forms in lower case.</summary>
internal sealed record CueSlot(string[][] Choices, bool IsOptional)
{
    public const string AnyNumber = "<n>";
    public const char AnyStart = '*';

    public static bool IsOpen(string form) => form == AnyNumber || form[0] == AnyStart;

    public IEnumerable<string> Forms => Choices.SelectMany(static spellings => spellings);

    public bool Accepts(Word word) => SpellingsOf(word) is not null;

    /// <summary>What a word in this slot adds to the cue's name, if anything.</summary>
    public string? NameOf(Word word)
    {
        if (IsOptional || word.IsNumber)
        {
            return null;
        }

        string[] spellings = SpellingsOf(word)!;
        bool isOpen = IsOpen(spellings[0]);
        return isOpen ? word.Form.Substring(word.Form.LastIndexOf('.') + 1) : spellings[0];
    }

    private string[]? SpellingsOf(Word word)
    {
        foreach (string[] spellings in Choices)
        {
            foreach (string form in spellings)
            {
                if (Matches(form, word))
                {
                    return spellings;
                }
            }
        }

        return null;
    }

    private static bool Matches(string form, Word word)
    {
        if (form == AnyNumber)
        {
            return word.IsNumber && !word.IsZero;
        }

        return form[0] == AnyStart ? EndsName(form, word) : form == word.Form;
    }

    /// <summary>True for "*error" and "java.io.IOError", but not for "terror" or the method "onError".</summary>
    private static bool EndsName(string form, Word word)
    {
        int length = form.Length - 1;
        int start = word.Text.Length - length;
        if (start <= 0 || string.Compare(word.Text, start, form, 1, length, StringComparison.OrdinalIgnoreCase) != 0)
        {
            return false;
        }

        if (!char.IsLetter(form[1]))
        {
            return true;
        }

        int lastPart = word.Text.LastIndexOf('.', start) + 1;
        return char.IsUpper(word.Text[start]) && char.IsUpper(word.Text[lastPart]);
    }
}
