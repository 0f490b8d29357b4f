namespace PosTools.Reading.Feeds;

/// <summary>Takes text in every way that it comes, in any order.</summary>
internal interface ITextFeed
{
    void AddFile(string path);

    /// <summary>Takes all of a file's text at once.</summary>
    void AddDocument(string text, string path);

    /// <summary>Lines of one file, in rising order, form one document.</summary>
    void AddLine(string line, string path, int number);

    void AddString(string text);

    /// <summary>Ends the document whose lines were arriving, and waits for the files that are being read.</summary>
    void Finish();
}
