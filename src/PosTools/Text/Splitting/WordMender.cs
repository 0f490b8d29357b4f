using System.Runtime.CompilerServices;
using PosTools.Text.English;
using PosTools.Text.Spelling;

namespace PosTools.Text.Splitting;

/// <summary>
/// Divides and joins the words whose spelling alone does not tell, once their whole sentence is known.
/// </summary>
/// <param name="judge">Decides each case.</param>
/// <param name="kept">A user's words, which stay as they are.</param>
internal sealed class WordMender(ISplittingJudge judge, KeptWords? kept)
{
    [MethodImpl(Jit.Hot)]
    public void Mend(SentenceBuffer sentence)
    {
        // A sentence's last word has nothing after it to tell by.
        for (int word = 0; word < sentence.Count - 1; word++)
        {
            ref WordPlace place = ref sentence.Places[word];
            char last = sentence.Chars[place.Start + place.Length - 1];
            if (last == 's' && place.Length <= "lets".Length)
            {
                DivideContraction(sentence, word);
            }
            else if (last is '.' or '-' && place.Length == 1 && word > 0 && IsLetters(sentence, word - 1))
            {
                word = last == '.' ? JoinAbbreviation(sentence, word) : JoinName(sentence, word);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Touches(SentenceBuffer sentence, int word) =>
        word + 1 < sentence.Count && !sentence.Places[word].SpaceAfter;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFree(SentenceBuffer sentence, int word) =>
        !sentence.Places[word].IsName && kept?.Contains(sentence[word]) != true;

    [MethodImpl(Jit.Hot)]
    private bool IsLetters(SentenceBuffer sentence, int word) =>
        sentence[word].All(Characters.IsAsciiLetter) && IsFree(sentence, word);

    [MethodImpl(Jit.Hot)]
    private void DivideContraction(SentenceBuffer sentence, int word)
    {
        bool mayBeTwo = EnglishWords.MaybeFused.Contains(sentence[word]) && sentence.Places[word].SpaceAfter;
        if (mayBeTwo && IsFree(sentence, word) && judge.IsContraction(sentence, word))
        {
            sentence.DetachLastCharacter(word);
        }
    }

    /// <summary>Gives the index that the period has afterwards.</summary>
    private int JoinAbbreviation(SentenceBuffer sentence, int period)
    {
        int word = period - 1;
        if (!Touches(sentence, word) || !sentence.Places[period].RulesEndHere || !judge.IsAbbreviation(sentence, word))
        {
            return period;
        }

        sentence.Join(word, period);
        return word;
    }

    /// <summary>Gives the index that the compound's last part has afterwards.</summary>
    private int JoinName(SentenceBuffer sentence, int hyphen)
    {
        int first = hyphen - 1;
        int last = first;
        while (
            Touches(sentence, last)
            && sentence[last + 1].Is("-")
            && Touches(sentence, last + 1)
            && IsLetters(sentence, last + 2)
        )
        {
            last += 2;
        }

        // In "5-year-old", the letters are only the end of the compound.
        bool isTail = first > 0 && Touches(sentence, first - 1) && sentence[first - 1].Is("-");
        if (last == first || isTail || !judge.IsName(sentence, first, last))
        {
            return Math.Max(hyphen, last);
        }

        sentence.Join(first, last);
        return first;
    }
}
