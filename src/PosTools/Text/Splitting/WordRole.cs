namespace PosTools.Text.Splitting;

/// <summary>What a word means for the end of a sentence.</summary>
internal enum WordRole : byte
{
    Plain,

    /// <summary>A period, question mark, ellipsis or the like.</summary>
    Terminator,

    /// <summary>A closing bracket or quote, which can follow a terminator.</summary>
    Closer,

    /// <summary>An emoticon or an emoji.</summary>
    Emoticon,

    /// <summary>An abbreviation that needs the next word, such as "Dr.".</summary>
    Title,

    /// <summary>An abbreviation that can also close a sentence, such as "etc.".</summary>
    Abbreviation,

    /// <summary>A word such as "no.", whose period ends the sentence unless a number follows.</summary>
    AbbreviationBeforeNumber,
}
