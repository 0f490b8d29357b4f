namespace PosTools;

/// <summary>How to tag text.</summary>
public sealed class TaggingOptions
{
    /// <summary>The set to give tags in; by default the tagger's own.</summary>
    public TagSet? TagSet { get; set; }

    /// <summary>Words whose tags are pinned.</summary>
    public Lexicon? Lexicon { get; set; }

    /// <summary>The parser that gives each word its head and relation; by default there is none.</summary>
    public Parser? Parser { get; set; }

    /// <summary>What a single line break means.</summary>
    public LineBreakMode LineBreak { get; set; }

    /// <summary>The encoding of files; by default it is detected.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// The most threads to tag on. The output is the same, and in the same order, for any number. Until it is set, a
    /// neural model uses every core.
    /// </summary>
    public int ThrottleLimit
    {
        get;
        set
        {
            field = value;
            IsThrottled = true;
        }
    } = 1;

    /// <summary>Receives warnings, such as that a file's encoding is in doubt.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>Whether to parse, with the tagger's own parser or the default one, when none is named.</summary>
    internal bool Parses { get; set; }

    /// <summary>Whether the user chose <see cref="ThrottleLimit"/>.</summary>
    internal bool IsThrottled { get; set; }
}
