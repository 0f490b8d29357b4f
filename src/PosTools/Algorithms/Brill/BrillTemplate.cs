using PosTools.Parts.Models;

namespace PosTools.Algorithms.Brill;

/// <summary>What a Brill rule can look at. Saved models depend on the numbers.</summary>
internal enum WordProperty
{
    Tag,
    Word,
    UsualTags,
    Shape,
    LastLetters,
}

/// <summary>The form of a rule's condition: up to three properties, each of the word at some offset.</summary>
internal sealed class BrillTemplate(params (WordProperty Property, int Offset)[] slots)
{
    public const int Reach = 3;

    private const WordProperty T = WordProperty.Tag,
        W = WordProperty.Word,
        U = WordProperty.UsualTags,
        S = WordProperty.Shape,
        L = WordProperty.LastLetters;

    /// <summary>Simple ones come first, and win ties. Saved models depend on the order.</summary>
    public static readonly BrillTemplate[] All =
    [
        new((T, -1)),
        new((T, 1)),
        new((W, -1)),
        new((W, 1)),
        new((T, -1), (T, 1)),
        new((T, -2), (T, -1)),
        new((T, 1), (T, 2)),
        new((W, 0), (T, -1)),
        new((W, 0), (T, 1)),
        new((W, 0), (W, -1)),
        new((W, 0), (W, 1)),
        new((W, 0), (T, 2)),
        new((W, 0), (W, 2)),
        new((U, 0), (T, -1)),
        new((U, 0), (T, 1)),
        new((U, 0), (W, -1)),
        new((U, 0), (W, 1)),
        new((U, 0), (T, -2)),
        new((U, 0), (T, -3)),
        new((W, -2), (T, -1)),
        new((W, -1), (T, 1)),
        new((T, -1), (W, 1)),
        new((S, 0), (T, -1)),
        new((S, 0), (T, 1)),
        new((L, 0), (T, -1)),
        new((U, 0), (S, 0)),
        new((W, 0), (T, -1), (T, 1)),
        new((U, 0), (T, -1), (T, 1)),
        new((U, 0), (T, -2), (T, -1)),
        new((S, 0), (S, -1), (S, 1)),
        new((S, 0), (T, -1), (T, 1)),
    ];

    public (WordProperty Property, int Offset)[] Slots { get; } = slots;

    public string Describe(IReadOnlyList<string> values) =>
        string.Join(
            " and ",
            Slots.Select(
                (slot, i) =>
                {
                    string place = slot.Offset switch
                    {
                        0 => "the word",
                        -1 => "the previous word",
                        1 => "the next word",
                        < 0 => Invariant($"the word {-slot.Offset} back"),
                        _ => Invariant($"the word {slot.Offset} ahead"),
                    };
                    return values[i] == ModelHeader.Start
                        ? $"{place} is outside the sentence"
                        : slot.Property switch
                        {
                            T => $"{place} is tagged {values[i]}",
                            W => $"{place} is '{values[i]}'",
                            U => values[i].Length == 0 ? $"{place} is unseen" : $"{place} can be {values[i]}",
                            S => $"{place} looks like {values[i]}",
                            _ => $"{place} ends in '{values[i]}'",
                        };
                }
            )
        );
}

/// <summary>Change one tag to another where the template's slots have these values.</summary>
/// <param name="From">The tag to change.</param>
/// <param name="To">The new tag.</param>
/// <param name="Template">An index into <see cref="BrillTemplate.All"/>.</param>
/// <param name="Values">One for each slot.</param>
/// <param name="Gain">The errors that it mended in training, less those that it made.</param>
internal sealed record BrillRule(int From, int To, int Template, string[] Values, int Gain)
{
    public string Describe(string[] tags) =>
        $"{tags[From]} -> {tags[To]} if {BrillTemplate.All[Template].Describe(Values)}";
}
