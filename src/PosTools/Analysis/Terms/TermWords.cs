using PosTools.Text.English;
using PosTools.Text.Kinds;
using PosTools.Text.Spelling;
using PosTools.Text.Values;

namespace PosTools.Analysis.Terms;

/// <summary>Tells the words that can name a topic from identifiers, times and words with no content.</summary>
internal static class TermWords
{
    /// <summary>Names such as "log4j" and "win32" have a digit or two. More make an identifier.</summary>
    private const int MostDigits = 2;

    public static bool IsUnit(TextSlice word) => Measures.IsUnit(word) || TopicWords.UnitNames.Contains(word);

    public static bool CanBeInTerm(string spelling)
    {
        var word = new TextSlice(spelling);
        if (word.Length < 2 || TopicWords.Empty.Contains(word) || TimeWords.Moments.Contains(word))
        {
            return false;
        }

        return WordKinds.Of(word) switch
        {
            WordKinds.Word or WordKinds.Command => !word.Any(char.IsWhiteSpace),
            WordKinds.Code or WordKinds.Path => IsName(word),
            _ => false,
        };
    }

    /// <summary>Such as <c>s3a</c> or <c>pom.xml</c>, but not <c>node-7</c> or <c>blk_12</c>.</summary>
    private static bool IsName(TextSlice word)
    {
        int digits = 0;
        for (int i = 0; i < word.Length; i++)
        {
            if (char.IsLetter(word[i]))
            {
                continue;
            }

            bool isDigitInWord = char.IsDigit(word[i]) && i > 0 && char.IsLetterOrDigit(word[i - 1]);
            bool isJoiner = word[i] is '.' or '_' or '-' && i > 0 && i + 1 < word.Length;
            if (!isDigitInWord && !isJoiner)
            {
                return false;
            }

            digits += isDigitInWord ? 1 : 0;
        }

        return digits <= MostDigits;
    }
}
