namespace PosTools.Pipeline.Tagging;

/// <summary>Splits documents and works on their sentences, on the caller's thread or on several.</summary>
internal interface ITextRun
{
    /// <summary>Says where the text that follows comes from.</summary>
    void SetOrigin(string? path, object? source);

    void StartAtLine(int number);

    void StartPassage(Passage passage);

    void Write(char[] text, int count);

    void EndDocument();

    /// <summary>Moves the work on, and hands over the results that are ready.</summary>
    void Advance();

    /// <summary>Hands over the results of every complete sentence.</summary>
    void Flush();

    /// <summary>After a fault: ends the document, and drops what it has not started on.</summary>
    void Abandon();
}
