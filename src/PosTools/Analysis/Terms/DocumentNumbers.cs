namespace PosTools.Analysis.Terms;

/// <summary>Tells where one document ends and the next starts in a stream of sentences.</summary>
internal sealed class DocumentNumbers
{
    private long document;
    private int lastSentence = int.MaxValue;
    private string? path;
    private object? source;

    public long NumberOf(SentenceTerms sentence)
    {
        bool goesOn = sentence.Number > lastSentence && sentence.Path == path && Equals(sentence.Source, source);
        if (!goesOn)
        {
            document++;
        }

        lastSentence = sentence.Number;
        path = sentence.Path;
        source = sentence.Source;
        return document;
    }

    /// <summary>Makes the next sentence start a document, whatever its number.</summary>
    public void End() => lastSentence = int.MaxValue;
}
