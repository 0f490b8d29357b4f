namespace PosTools;

/// <summary>A way to write a tagged corpus.</summary>
public enum CorpusFormat
{
    /// <summary>The ten columns of Universal Dependencies.</summary>
    Conllu,

    /// <summary>A sentence a line, as <c>word/TAG</c>.</summary>
    Slash,

    /// <summary>A sentence a line, as <c>word_TAG</c>.</summary>
    Underscore,

    /// <summary>Penn Treebank brackets.</summary>
    Brackets,

    /// <summary>A word a row, with commas or semicolons between columns.</summary>
    Csv,

    /// <summary>A word a row, with tabs between columns.</summary>
    Tsv,

    /// <summary>A word a row, with spaces between columns.</summary>
    Columns,
}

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

/// <summary>A corpus in two parts.</summary>
public sealed class CorpusSplit
{
    internal CorpusSplit(IReadOnlyList<Sentence> train, IReadOnlyList<Sentence> test) => (Train, Test) = (train, test);

    /// <summary>The sentences to train on.</summary>
    public IReadOnlyList<Sentence> Train { get; }

    /// <summary>The sentences to score on.</summary>
    public IReadOnlyList<Sentence> Test { get; }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Train.Count} sentences to train on, {Test.Count} to test on");
}
