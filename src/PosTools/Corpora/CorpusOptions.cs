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

    /// <summary>The words' column: its name in the header, or its number from 1. By default it is detected.</summary>
    public string? WordColumn { get; set; }

    /// <summary>The tags' column: its name in the header, or its number from 1. By default it is detected.</summary>
    public string? TagColumn { get; set; }

    /// <summary>
    /// Skips each damaged line with a <see cref="Warning"/>. In CoNLL-U and brackets, its sentence goes with it.
    /// </summary>
    public bool SkipInvalid { get; set; }

    /// <summary>By default the encoding is detected.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>Receives warnings, such as that a tag is unknown.</summary>
    public Action<string>? Warning { get; set; }

    /// <summary>Receives what was detected: the format, the columns, the sentence breaks and the tag set.</summary>
    public Action<string>? Verbose { get; set; }
}
