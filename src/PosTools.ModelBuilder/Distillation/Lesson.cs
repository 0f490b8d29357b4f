namespace PosTools.ModelBuilder.Distillation;

/// <summary>
/// A sentence to learn from. Each word has its likeliest class, and gives a share of its weight to a second.
/// </summary>
internal sealed record Lesson(string[] Words, byte[] Classes, byte[] Seconds, float[] SecondShares)
{
    public static Lesson Certain(string[] words, IEnumerable<int> classes) =>
        new(words, [.. classes.Select(static label => (byte)label)], new byte[words.Length], new float[words.Length]);
}
