namespace PosTools.Text.Splitting;

/// <summary>Decides what the splitter's rules leave in doubt. A judge serves one thread.</summary>
internal interface ISplittingJudge
{
    /// <summary>
    /// Whether the sentence that starts at word <paramref name="first"/> ends with <paramref name="last"/>.
    /// </summary>
    bool EndsSentence(SentenceBuffer words, int first, int last);

    /// <summary>Whether an "its" or "lets" is two words.</summary>
    bool IsContraction(SentenceBuffer sentence, int word);

    /// <summary>Whether a word owns the period after it, where that period ends no sentence.</summary>
    bool IsAbbreviation(SentenceBuffer sentence, int word);

    /// <summary>Whether some words and the hyphens between them are one name, as in "ssh-keygen".</summary>
    bool IsName(SentenceBuffer sentence, int first, int last);
}
