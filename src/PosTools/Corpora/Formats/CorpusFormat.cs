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

    /// <summary>Python lists of pairs, as NLTK prints them: <c>[('The', 'DT')]</c>.</summary>
    Pairs,
}
