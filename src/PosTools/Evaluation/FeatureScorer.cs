using PosTools.Infrastructure.Numerics;
using PosTools.Text.Tokens;

namespace PosTools.Evaluation;

/// <summary>
/// Scores features as CoNLL 2018 does: all of a word's universal ones must be right, and no others count.
/// </summary>
internal static class FeatureScorer
{
    private static readonly HashSet<string> Universal =
    [
        .. "PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree".Split(' '),
        .. "VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite".Split(' '),
    ];

    /// <summary>Null unless both sides have features.</summary>
    public static double? Score(Alignment words)
    {
        static bool HasFeatures(PlacedWord word) => word.Token.Features is not null;
        if (!words.Gold.Exists(HasFeatures) || !words.System.Exists(HasFeatures))
        {
            return null;
        }

        int right = 0;
        for (int i = 0; i < words.Gold.Count; i++)
        {
            int match = words.Matches[i];
            if (match >= 0 && UniversalOf(words.Gold[i]) == UniversalOf(words.System[match]))
            {
                right++;
            }
        }

        return Ratios.F1(right, words.Gold.Count, words.System.Count);
    }

    private static string? UniversalOf(PlacedWord word) => FeatureText.Keep(word.Token.Features, Universal.Contains);
}
