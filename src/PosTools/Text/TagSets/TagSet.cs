namespace PosTools;

/// <summary>A family of tags.</summary>
public enum TagSet
{
    /// <summary>The Penn Treebank's tags, with the additions of the English Web Treebank.</summary>
    Penn,

    /// <summary>The 17 tags of Universal Dependencies.</summary>
    Universal,

    /// <summary>The 12 tags that NLTK calls universal.</summary>
    Universal12,

    /// <summary>The Brown corpus's tags. They convert to other sets, but not the other way.</summary>
    Brown,

    /// <summary>Any other tags, such as those of a user's corpus.</summary>
    Custom,

    /// <summary>CLAWS C5, the tags of the British National Corpus. They convert to other sets, but not back.</summary>
    Claws5,

    /// <summary>CLAWS C7, the finer tags of Lancaster's tagger. They convert to other sets, but not back.</summary>
    Claws7,
}
