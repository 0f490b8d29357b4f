namespace PosTools;

/// <summary>A shift-reduce parser's stack and buffer, and the action that it takes from there.</summary>
public sealed class ParseStep
{
    internal ParseStep(int sentence, int step, IReadOnlyList<string> words, string[] stack, string[] buffer)
    {
        Sentence = sentence;
        Step = step;
        Words = words;
        Stack = stack;
        Buffer = buffer;
    }

    /// <summary>The sentence's number in its text, from 1.</summary>
    public int Sentence { get; }

    /// <summary>The step's number in its sentence, from 0.</summary>
    public int Step { get; }

    /// <summary>The stack before the action, top last. In arc-eager and arc-standard it starts with ROOT.</summary>
    public IReadOnlyList<string> Stack { get; }

    /// <summary>The words still to be read before the action. In arc-hybrid they end with ROOT.</summary>
    public IReadOnlyList<string> Buffer { get; }

    /// <summary>What the parser does.</summary>
    public ParseAction Action { get; internal init; }

    /// <summary>The arc that the action makes, if it makes one.</summary>
    public ParseArc? Arc { get; internal init; }

    internal IReadOnlyList<string> Words { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"[{string.Join(" ", Stack)}] [{string.Join(" ", Buffer)}] {Action} {Arc}".TrimEnd();
}
