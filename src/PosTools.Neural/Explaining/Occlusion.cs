using PosTools.Learning.Models;
using PosTools.Learning.Training;

namespace PosTools.Neural.Explaining;

/// <summary>
/// Explains a network's choice by hiding each nearby word in turn, and seeing how far the odds against the runner-up
/// fall.
/// </summary>
internal static class Occlusion
{
    private const int Reach = 8;
    private const int Shown = 6;

    /// <param name="labels">The network's classes.</param>
    /// <param name="sentence">The tagged sentence.</param>
    /// <param name="word">The word to explain.</param>
    /// <param name="score">
    /// Gives each class's score at each word of some sentences, in which an empty word is hidden.
    /// </param>
    public static Reasons Explain(
        JointLabels labels,
        TaggedBuffer sentence,
        int word,
        Func<IReadOnlyList<string[]>, float[][][]> score
    )
    {
        string[] forms = sentence.Forms;
        int[] places =
        [
            .. Enumerable.Range(word - Reach, (2 * Reach) + 1).Where(place => place >= 0 && place < forms.Length),
        ];

        // The first variant is the sentence itself, and each further one has one place hidden.
        string[][] variants = [forms, .. places.Select(place => Hide(forms, place))];
        float[][] scores = Array.ConvertAll(score(variants), variant => variant[word]);
        (int chosen, int rival) = labels.Contenders(scores[0], sentence.Choices.Tags[word]);
        float lead = scores[0][chosen] - scores[0][rival];

        var evidence = new List<Evidence>();
        for (int i = 0; i < places.Length; i++)
        {
            float leadWhenHidden = scores[i + 1][chosen] - scores[i + 1][rival];
            evidence.Add(new Evidence(Describe(forms, word, places[i]), lead - leadWhenHidden));
        }

        IEnumerable<Evidence> strongest = evidence
            .OrderByDescending(static part => Math.Abs(part.Weight ?? 0))
            .Take(Shown);
        return new Reasons(labels.Tags[rival], [.. strongest]);
    }

    private static string[] Hide(string[] forms, int place)
    {
        string[] variant = [.. forms];
        variant[place] = string.Empty;
        return variant;
    }

    private static string Describe(string[] forms, int word, int place)
    {
        if (place == word)
        {
            return $"the word itself, '{forms[place]}'";
        }

        string side = place < word ? "before" : "after";
        return Invariant($"'{forms[place]}', {Math.Abs(place - word)} {side}");
    }
}
