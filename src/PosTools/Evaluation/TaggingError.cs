namespace PosTools;

/// <summary>A word that got the wrong tag.</summary>
public sealed class TaggingError
{
    private const int ContextWords = 5;

    private readonly Sentence sentence;
    private readonly int position;

    internal TaggingError(Sentence sentence, int position, string gold, string predicted)
    {
        this.sentence = sentence;
        this.position = position;
        Gold = gold;
        Predicted = predicted;
    }

    /// <summary>The word.</summary>
    public string Text => sentence.Words[position].Text;

    /// <summary>The right tag.</summary>
    public string Gold { get; }

    /// <summary>The tagger's tag.</summary>
    public string Predicted { get; }

    /// <summary>The word in brackets among its neighbours.</summary>
    public string Context => $"{Before} [{Text}] {After}".Trim();

    /// <summary>The gold file, if there is one.</summary>
    public string? Path => sentence.Words[position].Path;

    /// <summary>The word's line there.</summary>
    public int Line => sentence.Words[position].Line;

    internal string Before => Join(Math.Max(0, position - ContextWords), position);

    internal string After => Join(position + 1, position + 1 + ContextWords);

    /// <inheritdoc/>
    public override string ToString() => $"{Text}: {Gold} as {Predicted}";

    /// <summary>Rebuilds an error from its <see cref="Context"/>.</summary>
    internal static TaggingError FromContext(string text, string context, string gold, string predicted)
    {
        string[] sides = context.Split([$"[{text}]"], 2, StringSplitOptions.None);
        string before = sides[0].Trim();
        string after = sides.Length > 1 ? sides[1].Trim() : string.Empty;

        // Each side stands as one word, since only its text is ever shown.
        Sentence sentence = Sentence.FromTags([before, text, after], [gold, gold, gold]);
        return new TaggingError(sentence, position: 1, gold, predicted);
    }

    private string Join(int from, int to) =>
        string.Join(" ", sentence.Words.Take(to).Skip(from).Select(static token => token.Text));
}
