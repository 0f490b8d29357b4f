using PosTools.Reading.Feeds;
using PosTools.Reading.Files;
using PosTools.Reading.Input;

namespace PosTools.Pipeline.Tagging;

/// <summary>
/// Tags every character of files, lines and strings, where a passage feed would take only their prose.
/// </summary>
/// <param name="getDocument">Gives the tagger, which is not made until there is text.</param>
/// <param name="options">Has the encoding, and receives warnings.</param>
internal sealed class VerbatimFeed(Func<DocumentTagger> getDocument, PassageOptions options) : ITextFeed
{
    private const long BytesWorthProgress = 1 << 20;

    private string? openPath;
    private bool isOpen;
    private int lastLine;

    /// <summary>The user's own choice of what a line break means, which also joins plain strings.</summary>
    public LineBreakMode? GivenLineBreak { get; init; }

    /// <summary>Is told how much of a long file has been read, and then null.</summary>
    public Action<string, double?> Progress { get; init; } = static (_, _) => { };

    private DocumentTagger Document => field ??= getDocument();

    public void AddFile(string path)
    {
        Start(path);
        options.Applied?.Invoke(nameof(options.Encoding));
        using TextFile file = TextFile.Open(path, options.Encoding, options.Warning);
        try
        {
            while (Document.WriteNextBlock(file))
            {
                if (file.BytesRead > BytesWorthProgress)
                {
                    Progress(path, file.FractionRead);
                }
            }
        }
        catch (IOException)
        {
            // What was read before the fault is still given, and the next file starts afresh.
            Document.End();
            throw;
        }

        Progress(path, null);
    }

    public void AddDocument(string text, string path) => WriteWhole(text, path);

    public void AddLine(string line, string path, int number)
    {
        if (!isOpen || path != openPath || number <= lastLine)
        {
            Start(path);
            Document.StartAtLine(number);
        }
        else if (number > lastLine + 1)
        {
            // Lines were filtered out, so no sentence goes on across the gap.
            Document.Write("\n");
            Document.StartAtLine(number);
        }

        lastLine = number;
        WriteLine(line);
    }

    public void AddString(string text)
    {
        if (GivenLineBreak is null)
        {
            WriteWhole(text, path: null);
            return;
        }

        if (!isOpen || openPath is not null)
        {
            Start(path: null);
        }

        WriteLine(text);
    }

    public void Finish()
    {
        if (isOpen)
        {
            isOpen = false;
            Document.End();
        }
    }

    private void Start(string? path)
    {
        Finish();
        openPath = path;
        Document.SetOrigin(path);
    }

    private void WriteWhole(string text, string? path)
    {
        Start(path);
        Document.Write(text);
        Document.End();
    }

    private void WriteLine(string text)
    {
        isOpen = true;
        bool hasLineEnd = text is [.., '\n' or '\r'];
        Document.Write(hasLineEnd ? text : text + "\n");
        if (GivenLineBreak == LineBreakMode.Sentence)
        {
            Document.Flush();
        }
    }
}
