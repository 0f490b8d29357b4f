using PosTools.Parts.Models;
using PosTools.Parts.Training;

namespace PosTools.Neural;

/// <summary>Explains a network's choice by hiding each nearby word in turn, and seeing how far the odds against the runner-up fall.</summary>
internal static class Occlusion
{
    private const int Reach = 8;
    private const int Shown = 6;

    /// <param name="labels">The network's classes.</param>
    /// <param name="sentence">The tagged sentence.</param>
    /// <param name="word">The word to explain.</param>
    /// <param name="score">Gives each class's score at each word of some sentences, in which an empty word is hidden.</param>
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
        float[][] scores =
        [
            .. score([
                    forms,
                    .. places.Select(place => forms.Select((form, i) => i == place ? string.Empty : form).ToArray()),
                ])
                .Select(variant => variant[word]),
        ];
        (int chosen, int rival) = labels.Contenders(scores[0], sentence.Choices.Tags[word]);
        string Name(int place) =>
            place == word
                ? $"the word itself, '{forms[place]}'"
                : Invariant($"'{forms[place]}', {Math.Abs(place - word)} {(place < word ? "before" : "after")}");
        return new Reasons(
            labels.Tags[rival],
            [
                .. places
                    .Select(
                        (place, i) =>
                            new Evidence(
                                Name(place),
                                scores[0][chosen] - scores[0][rival] - (scores[i + 1][chosen] - scores[i + 1][rival])
                            )
                    )
                    .OrderByDescending(static evidence => Math.Abs(evidence.Weight ?? 0))
                    .Take(Shown),
            ]
        );
    }
}
