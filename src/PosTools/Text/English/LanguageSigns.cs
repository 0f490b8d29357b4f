using PosTools.Text.Spelling;
using static PosTools.Text.Spelling.Characters;

namespace PosTools.Text.English;

/// <summary>
/// Tells from the start of a document whether it is plainly prose in another language than English. A lack of English
/// words is not enough, since logs, code and tickets lack them too: another language must show.
/// </summary>
internal static class LanguageSigns
{
    private const int FewestWords = 25;

    /// <summary>For scripts that put no spaces between words.</summary>
    private const int FewestForeignLetters = 80;

    private const double LeastShareOfWordsInProse = 0.8;
    private const double MostShareOfEnglishWords = 0.03;
    private const double LeastShareOfForeignWords = 0.2;
    private const double LeastShareOfForeignLetters = 0.6;
    private const int FewestDifferentForeignWords = 5;

    /// <summary>Letters after this one are not Latin, but for those of Vietnamese.</summary>
    private const char LastLatinLetter = '\u036F';

    /// <summary>The commonest English words that are no common words of a neighbouring language.</summary>
    private static readonly WordSet English = new(
        "the and that with this from which you not it they were would been their there what should when if"
    );

    /// <summary>
    /// Function words of other languages in the Latin script. Those with accents need no listing.
    /// </summary>
    private static readonly WordSet Foreign = new(
        "der die das und ist nicht ein eine einen einem einer den dem des mit von zu auf sich auch wird werden sie "
            + "ich wir im bei nach aus oder wenn dass sind wurde haben aber noch zum zur "
            + "le la les un une du de et est que qui dans pour pas sur au aux avec ce cette il elle nous vous sont par "
            + "el los las del en es una por con para se su sus como pero al lo "
            + "di che della delle dei gli nel nella sono anche alla da um uma em os dos ao foi mais "
            + "het een van niet dat op te zijn voor ook aan er maar ik wordt "
            + "og det af til ikke som med har jeg att och inte ett av om jag "
            + "nie na jest jak czy od po je ze za pro ja ei oli se kun ve bir bu ile az hogy nem egy "
            + "yang dan ini itu dengan untuk tidak dari cu pe din nu"
    );

    public static bool IsForeign(TextSlice text)
    {
        // English shows within a line or two, which ends the search early.
        const int CharactersInWord = 5;
        double mostEnglishWords = MostShareOfEnglishWords * text.Length / CharactersInWord;
        int runs = 0;
        int words = 0;
        int englishWords = 0;
        List<TextSlice>? foreignWords = null;
        int at = text.SkipWhile(0, IsSpace);
        while (at < text.Length)
        {
            int end = text.SkipWhile(at, static c => !IsSpace(c));
            TextSlice word = WithoutPunctuation(text.Between(at, end));
            at = text.SkipWhile(end, IsSpace);
            runs += word.Length > 0 ? 1 : 0;
            if (word.Length == 0 || !word.All(static c => IsLetter(c) || IsApostrophe(c) || c == '-'))
            {
                continue;
            }

            words++;
            englishWords += English.Contains(word) ? 1 : 0;
            if (englishWords > mostEnglishWords)
            {
                return false;
            }

            if (IsForeignWord(word))
            {
                foreignWords ??= [];
                foreignWords.Add(word);
            }
        }

        bool isProse = words >= FewestWords && words >= LeastShareOfWordsInProse * runs;
        bool hasForeignWords = foreignWords is not null && AreEnough(foreignWords, words);
        return (isProse && hasForeignWords) || IsInForeignScript(text);
    }

    /// <summary>Words with a capital do not count, since English text has foreign names too.</summary>
    private static bool IsForeignWord(TextSlice word) =>
        !char.IsUpper(word[0]) && (Foreign.Contains(word) || word.Any(static c => c > LastAscii && IsLetter(c)));

    private static bool AreEnough(List<TextSlice> foreignWords, int words) =>
        foreignWords.Count >= LeastShareOfForeignWords * words
        && foreignWords.Select(static word => word.ToString()).Distinct().Count() >= FewestDifferentForeignWords;

    private static bool IsInForeignScript(TextSlice text)
    {
        int visible = 0;
        int foreignLetters = 0;
        for (int i = 0; i < text.Length; i++)
        {
            visible += IsSpace(text[i]) ? 0 : 1;
            foreignLetters += text[i] > LastLatinLetter && IsLetter(text[i]) ? 1 : 0;
        }

        return foreignLetters >= FewestForeignLetters && foreignLetters >= LeastShareOfForeignLetters * visible;
    }

    private static TextSlice WithoutPunctuation(TextSlice run)
    {
        int start = run.SkipWhile(0, static c => IsQuote(c) || c is '(' or '¿' or '¡');
        int end = run.Length;
        while (end > start && IsProseMark(run[end - 1]))
        {
            end--;
        }

        return run.Between(start, end);
    }

    private static bool IsProseMark(char c) => IsQuote(c) || IsTerminator(c) || c is ',' or ';' or ':' or ')';
}
