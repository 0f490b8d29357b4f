namespace PosTools;

/// <summary>How to read a corpus.</summary>
public sealed class CorpusOptions
{
    /// <summary>By default the format is detected from the content.</summary>
    public CorpusFormat? Format { get; set; }

    /// <summary>The set to give tags in; by default the corpus keeps its own.</summary>
    public TagSet? TagSet { get; set; }

    /// <summary>Upper-cases each tag and keeps this many characters of it.</summary>
    public int? TagLength { get; set; }

    /// <summary>By default the encoding is detected.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>Receives warnings, such as that a tag is unknown.</summary>
    public Action<string>? Warning { get; set; }
}
