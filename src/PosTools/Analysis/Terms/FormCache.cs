using PosTools.Text.Spelling;

namespace PosTools.Analysis.Terms;

/// <summary>Remembers the normal form of each spelling, because working it out costs more than tagging.</summary>
/// <param name="normalize">Gives null for a word that belongs in no term.</param>
internal sealed class FormCache(Func<string, string?> normalize)
{
    private const int MostSpellings = 30_000;
    private const int LongestWord = 60;

    private readonly Dictionary<string, string?> forms = [];

    public string? FormOf(TextSlice word)
    {
        if (word.Length is 0 or > LongestWord)
        {
            return null;
        }

        string spelling = word.ToString();
        if (forms.TryGetValue(spelling, out string? form))
        {
            return form;
        }

        // A log has no end of identifiers. The common words are soon back.
        if (forms.Count == MostSpellings)
        {
            forms.Clear();
        }

        form = normalize(WordForm.Normalize(spelling));
        forms.Add(spelling, form);
        return form;
    }
}
