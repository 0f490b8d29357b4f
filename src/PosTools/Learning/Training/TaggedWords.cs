using PosTools.Text.Spelling;

namespace PosTools.Learning.Training;

/// <summary>A training sentence: normalised words, and tags as indexes.</summary>
internal sealed record TaggedWords(string[] Words, int[] Tags)
{
    public string[] Simplified => field ??= Array.ConvertAll(Words, WordForm.Simplify);
}
