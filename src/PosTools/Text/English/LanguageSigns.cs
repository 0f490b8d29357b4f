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

    /// <summary>Short words of English titles and messages, beside the commonest.</summary>
    private static readonly WordSet ShortEnglish = new(
        "of to is are for on in at by be has have does can cannot could after before into please failed"
    );

    /// <summary>How other languages report trouble, which a terse ticket may do with no function word at all.</summary>
    private static readonly WordSet ForeignTrouble = new(
        "fehler fehlgeschlagen defekt funktioniert kann kein keine geht bitte seit erreur panne fonctionne depuis "
            + "plus ne falla fallo funciona puedo puede desde y errore funziona erro falha fout mislukt werkt geen"
    );

    /// <summary>Endings of German, Dutch and Italian nouns that no long English word has.</summary>
    private static readonly string[] ForeignEndings = ["ung", "ungen", "keit", "heit", "schaft", "lijk", "zione"];

    /// <summary>
    /// Whether a word is one of the small ones that hold a sentence together, in any language known here.
    /// </summary>
    public static bool IsLinkingWord(TextSlice word) =>
        word.Is("a")
        || word.Is("we")
        || English.Contains(word)
        || ShortEnglish.Contains(word)
        || Foreign.Contains(word);

    /// <summary>Whether a text that may be just a title is in another language: two words must show it.</summary>
    public static bool IsForeignSnippet(TextSlice text)
    {
        const int FewestSigns = 2;
        const int FewestLetters = 4;
        int words = 0;
        int englishWords = 0;
        int foreignWords = 0;
        TextSlice firstSign = default;
        bool hasTwoSigns = false;
        for (int at = 0; NextRun(text, ref at) is { } word; )
        {
            bool isSign = IsWord(word) && IsSignInSnippet(word, isFirst: words == 0);
            words++;
            englishWords += IsWord(word) && (English.Contains(word) || ShortEnglish.Contains(word)) ? 1 : 0;
            firstSign = isSign && foreignWords == 0 ? word : firstSign;
            hasTwoSigns |= isSign && !word.Is(firstSign.ToString().ToLowerInvariant());
            foreignWords += isSign ? 1 : 0;
        }

        bool areEnough = foreignWords >= LeastShareOfForeignWords * words && foreignWords >= FewestSigns * englishWords;
        return (hasTwoSigns && areEnough) || IsInForeignScript(text, FewestLetters);
    }

    public static bool IsForeign(TextSlice text)
    {
        // English shows within a line or two, which ends the search early.
        const int CharactersInWord = 5;
        double mostEnglishWords = MostShareOfEnglishWords * text.Length / CharactersInWord;
        int runs = 0;
        int words = 0;
        int englishWords = 0;
        List<TextSlice>? foreignWords = null;
        for (int at = 0; NextRun(text, ref at) is { } word; )
        {
            runs += word.Length > 0 ? 1 : 0;
            if (!IsWord(word))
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
        return (isProse && hasForeignWords) || IsInForeignScript(text, FewestForeignLetters);
    }

    /// <summary>The next stretch between spaces, without its punctuation; null at the end.</summary>
    private static TextSlice? NextRun(TextSlice text, ref int at)
    {
        int start = text.SkipWhile(at, IsSpace);
        at = text.SkipWhile(start, static c => !IsSpace(c));
        return start == at ? null : WithoutPunctuation(text.Between(start, at));
    }

    private static bool IsWord(TextSlice run) =>
        run.Length > 0 && run.All(static c => IsLetter(c) || IsApostrophe(c) || c == '-');

    private static bool IsSignInSnippet(TextSlice word, bool isFirst)
    {
        const int ShortestStem = 5;
        bool isOpeningWord = isFirst && !char.IsUpper(word.Last) && Foreign.Contains(word);
        bool HasEnding(string ending) =>
            word.Length >= ShortestStem + ending.Length && word.Skip(word.Length - ending.Length).Is(ending);
        bool isTrouble = !char.IsUpper(word.Last) && ForeignTrouble.Contains(word);
        return IsForeignWord(word) || isOpeningWord || isTrouble || Array.Exists(ForeignEndings, HasEnding);
    }

    /// <summary>Words with a capital do not count, since English text has foreign names too.</summary>
    private static bool IsForeignWord(TextSlice word) =>
        !char.IsUpper(word[0]) && (Foreign.Contains(word) || word.Any(static c => c > LastAscii && IsLetter(c)));

    private static bool AreEnough(List<TextSlice> foreignWords, int words) =>
        foreignWords.Count >= LeastShareOfForeignWords * words
        && foreignWords.Select(static word => word.ToString()).Distinct().Count() >= FewestDifferentForeignWords;

    private static bool IsInForeignScript(TextSlice text, int fewestLetters)
    {
        int visible = 0;
        int foreignLetters = 0;
        for (int i = 0; i < text.Length; i++)
        {
            visible += IsSpace(text[i]) ? 0 : 1;
            foreignLetters += text[i] > LastLatinLetter && IsLetter(text[i]) ? 1 : 0;
        }

        return foreignLetters >= fewestLetters && foreignLetters >= LeastShareOfForeignLetters * visible;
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
