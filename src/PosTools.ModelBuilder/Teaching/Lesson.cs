namespace PosTools.ModelBuilder.Teaching;

/// <summary>A sentence to learn from, with what is believed of each word.</summary>
internal sealed record Lesson(string[] Words, Belief[] Beliefs)
{
    public int Length => Words.Length;

    public static Lesson Certain(string[] words, IEnumerable<int> classes) =>
        new(words, [.. classes.Select(Belief.Certain)]);

    public Lesson Slice(int start, int length) => new(Words[start..(start + length)], Beliefs[start..(start + length)]);

    public Lesson Then(Lesson next) => new([.. Words, .. next.Words], [.. Beliefs, .. next.Beliefs]);

    /// <summary>The same sentence with another word in one place.</summary>
    public Lesson With(int place, string word, int label) =>
        this[..place].Then(Certain([word], [label])).Then(this[(place + 1)..]);

    public Lesson Respelled(Converter<string, string> respell) =>
        this with
        {
            Words = Array.ConvertAll(Words, respell),
        };
}
