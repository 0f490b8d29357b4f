using System.Diagnostics;

namespace PosTools;

/// <summary>How to score.</summary>
public sealed class EvaluationOptions
{
    /// <summary>The set to compare tags in; by default the finest that both sides can give.</summary>
    public TagSet? TagSet { get; set; }

    /// <summary>Whether the tagger gets the raw text, and must find the words and sentences itself.</summary>
    public bool FromText { get; set; }

    /// <summary>The parser whose trees to score, along with the lemmas; by default there is none.</summary>
    public Parser? Parser { get; set; }

    /// <summary>
    /// The most threads to tag on. The scores are the same for any number. Until it is set, a neural model uses every
    /// core.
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

    /// <summary>Receives warnings, such as that a gold tag is unknown.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <inheritdoc cref="TaggingOptions.Parses"/>
    internal bool Parses { get; set; }

    /// <summary>Whether the user chose <see cref="ThrottleLimit"/>.</summary>
    internal bool IsThrottled { get; set; }
}
