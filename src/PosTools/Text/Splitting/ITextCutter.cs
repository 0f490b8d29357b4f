namespace PosTools.Text.Splitting;

/// <summary>
/// Finds words and sentences as a treebank has them, in place of the English rules. It serves one thread.
/// </summary>
internal interface ITextCutter
{
    /// <summary>Cuts a stretch of text that starts with a sentence.</summary>
    /// <param name="runs">The text, in which each "word" is a whole run between spaces.</param>
    /// <param name="asksUnmarked">Whether a sentence may end where no punctuation says so.</param>
    /// <param name="newBuffer">Gives an empty buffer.</param>
    /// <returns>The sentences, each with the index of its start in the stretch's characters.</returns>
    List<(SentenceBuffer Words, int Start)> Cut(SentenceBuffer runs, bool asksUnmarked, Func<SentenceBuffer> newBuffer);
}
