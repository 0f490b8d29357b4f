using PosTools.Learning.Models;

namespace PosTools.Algorithms.Taggers.Brill;

/// <summary>One thing that a template looks at.</summary>
/// <param name="Property">What it reads of a word.</param>
/// <param name="Offset">Which word: 0 is the one to be retagged, and -1 the one before.</param>
internal readonly record struct TemplateSlot(WordProperty Property, int Offset)
{
    private string Place =>
        Offset switch
        {
            0 => "the word",
            -1 => "the previous word",
            1 => "the next word",
            < 0 => Invariant($"the word {-Offset} back"),
            _ => Invariant($"the word {Offset} ahead"),
        };

    /// <summary>Says in words that the slot has this value.</summary>
    public string Describe(string value) =>
        Property switch
        {
            _ when value == ModelHeader.Start => $"{Place} is outside the sentence",
            WordProperty.Tag => $"{Place} is tagged {value}",
            WordProperty.Word => $"{Place} is '{value}'",
            WordProperty.UsualTags when value.Length == 0 => $"{Place} is unseen",
            WordProperty.UsualTags => $"{Place} can be {value}",
            WordProperty.Shape => $"{Place} looks like {value}",
            _ => $"{Place} ends in '{value}'",
        };
}
