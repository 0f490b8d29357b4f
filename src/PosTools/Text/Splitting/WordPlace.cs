namespace PosTools.Text.Splitting;

/// <summary>Where a word lies in its sentence and in its document.</summary>
internal struct WordPlace
{
    /// <summary>The index in <see cref="SentenceBuffer.Chars"/>.</summary>
    public int Start;

    public int Length;

    /// <summary>The line in the document, from 1.</summary>
    public int Line;

    /// <summary>The column in the line, from 1, in UTF-16 units.</summary>
    public int Column;

    /// <summary>The index in the document's text, in UTF-16 units. It stops at <see cref="int.MaxValue"/>.</summary>
    public int Offset;

    public bool SpaceAfter;

    /// <summary>Whether its passage marks it as a name, as it does inline code.</summary>
    public bool IsName;

    /// <summary>What the word means for the end of its sentence.</summary>
    public WordRole Role;

    /// <summary>Whether the rules would end the sentence after it, but are not sure.</summary>
    public bool RulesEndHere;
}
