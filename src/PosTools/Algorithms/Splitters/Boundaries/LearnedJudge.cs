using PosTools.Text.Spelling;
using PosTools.Text.Splitting;

namespace PosTools.Algorithms.Splitters.Boundaries;

/// <summary>Answers the splitter's questions from a <see cref="SplittingModel"/>.</summary>
internal sealed class LearnedJudge(SplittingModel model) : ISplittingJudge
{
    /// <summary>Most writers do put their apostrophes in, so dividing a word takes odds of about six to one.</summary>
    private const int LeastOddsForContraction = 7 * SplittingModel.WeightUnit / 4;

    /// <summary>
    /// A missed end spoils two sentences and a false one spoils one, so an end needs less than even odds.
    /// </summary>
    private const int LeastOddsForEnd = -2 * SplittingModel.WeightUnit / 3;

    private const int LongestAbbreviation = 5;

    private readonly GapFeatures features = new(model.Traits);

    public bool EndsSentence(SentenceBuffer words, int first, int last)
    {
        features.ReadEnd(words, first, last);

        // A false end after an initial or a quotation would also cut a name in two, or a speaker off.
        bool isCostly = words.Places[last].Role is WordRole.Abbreviation or WordRole.Closer;
        return model.LogOdds(features) > (isCostly ? 0 : LeastOddsForEnd);
    }

    public bool IsContraction(SentenceBuffer sentence, int word)
    {
        features.ReadContraction(sentence, word);
        return model.LogOdds(features) > LeastOddsForContraction;
    }

    public bool IsAbbreviation(SentenceBuffer sentence, int word)
    {
        bool followsNumber = word > 0 && Characters.IsDigit(sentence[word - 1].Last);
        bool isShort = sentence[word].Length <= LongestAbbreviation;
        bool goesOnSmall = !char.IsUpper(sentence[word + 2][0]) && char.IsLower(sentence[word].Last);
        return isShort && goesOnSmall && (followsNumber || !model.TraitsOf(sentence[word]).IsCommon);
    }

    public bool IsName(SentenceBuffer sentence, int first, int last) =>
        HyphenatedNames.IsName(model, sentence, first, last);
}
