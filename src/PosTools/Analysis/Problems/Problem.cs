namespace PosTools;

/// <summary>Something that a sentence reports as having gone wrong. It prints as its name.</summary>
public sealed class Problem
{
    internal Problem(
        string name,
        string cue,
        string? action,
        string? target,
        string text,
        string? path,
        int line,
        object? source
    )
    {
        Name = name;
        Cue = cue;
        Action = action;
        Target = target;
        Text = text;
        Path = path;
        Line = line;
        Source = source;
    }

    /// <summary>A normal form to group by: lower case, with no determiners, ids, numbers or addresses.</summary>
    public string Name { get; }

    /// <summary>The words that signal the trouble, as written.</summary>
    public string Cue { get; }

    /// <summary>The base form of the verb for what did not happen, if there is one.</summary>
    public string? Action { get; }

    /// <summary>The noun phrase for what is affected, as written and without the cue, if there is one.</summary>
    public string? Target { get; }

    /// <summary>The sentence.</summary>
    public string Text { get; }

    /// <summary>The file that the sentence is from, if any.</summary>
    public string? Path { get; }

    /// <summary>The line that the cue is on, from 1.</summary>
    public int Line { get; }

    /// <summary>The passage, or the object whose property was read, if any.</summary>
    public object? Source { get; }

    /// <summary>When its entry was written, if that is known.</summary>
    public DateTimeOffset? Timestamp { get; internal set; }

    /// <summary>The level of its entry, if that has one.</summary>
    public string? Level { get; internal set; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
