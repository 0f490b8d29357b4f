using PosTools.Text.English;

namespace PosTools.Text.Splitting;

/// <summary>Goes by the rules alone. It splits the text from which a learned judge is trained.</summary>
internal sealed class RuleJudge : ISplittingJudge
{
    public static readonly RuleJudge Instance = new();

    public bool EndsSentence(SentenceBuffer words, int first, int last)
    {
        bool mayBeName = Gaps.IsDot(words, last) && !EnglishWords.Openers.Contains(words[last + 1]);
        return words.Places[last].RulesEndHere && !mayBeName;
    }

    public bool IsContraction(SentenceBuffer sentence, int word) => false;

    public bool IsAbbreviation(SentenceBuffer sentence, int word) => false;

    public bool IsName(SentenceBuffer sentence, int first, int last) => false;
}
