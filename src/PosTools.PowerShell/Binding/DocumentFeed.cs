using PosTools.Pipeline.Tagging;

namespace PosTools.PowerShell.Binding;

/// <summary>Works out which piped strings belong to one document, and where each comes from.</summary>
/// <param name="document">Tags them.</param>
/// <param name="givenLineBreak">The user's -LineBreak, which also joins plain strings.</param>
/// <param name="warn">Receives warnings.</param>
internal sealed class DocumentFeed(DocumentTagger document, LineBreakMode? givenLineBreak, Action<string> warn)
{
    private string? path;
    private bool isOpen;
    private long lastReadCount;
    private bool hasWarned;

    public DocumentTagger StartDocument(string? documentPath, object? documentSource = null)
    {
        End();
        path = documentPath;
        lastReadCount = 0;
        document.SetOrigin(documentPath, documentSource);
        return document;
    }

    /// <summary>Ends the open document, and waits for all its output.</summary>
    public void Finish()
    {
        End();
        document.Flush();
    }

    private void End()
    {
        if (isOpen)
        {
            isOpen = false;
            document.End();
        }
    }

    public void AddString(string text)
    {
        if (givenLineBreak is null)
        {
            AddDocument(text, null);
            return;
        }

        if (!isOpen || path is not null)
        {
            StartDocument(null);
        }

        AddLine(text);
    }

    public void AddProperty(PSObject row, string path)
    {
        object record = Arguments.Unwrap(row)!;
        AddDocument(ObjectFields.Instance.TextAt(record, path), documentPath: null, record);
    }

    /// <summary>Takes a string, a number, or a file's lines.</summary>
    public bool TryAddText(PSObject input)
    {
        if (TryAddFileLines(input))
        {
            return true;
        }

        if (input.BaseObject is not IConvertible)
        {
            return false;
        }

        AddString(Arguments.ToText(input));
        return true;
    }

    /// <summary>Takes Get-Content's output, a Select-String match or a passage.</summary>
    public bool TryAddFileLines(PSObject input)
    {
        if (PipedObjects.ToContentPlace(input) is var (file, readCount))
        {
            AddContent(input.BaseObject, file, readCount);
            return true;
        }

        if (PipedObjects.ToPassage(input) is { } passage)
        {
            End();
            document.WritePassage(passage);
            return true;
        }

        if (PipedObjects.ToMatch(input) is var (text, matchPath, line))
        {
            AddDocument(text, matchPath, line: line);
            return true;
        }

        return false;
    }

    private void AddDocument(string text, string? documentPath, object? documentSource = null, int line = 1)
    {
        StartDocument(documentPath, documentSource).StartAtLine(line);
        document.Write(text);
        document.End();
    }

    private void AddContent(object content, string file, long readCount)
    {
        if (!isOpen || file != path || readCount <= lastReadCount)
        {
            StartDocument(file);
        }

        // ReadCount is a line number only for single lines. A gap in it means that lines were filtered out.
        if (content is string && readCount > lastReadCount + 1)
        {
            document.Write("\n");
            document.StartAtLine((int)Math.Min(readCount, int.MaxValue));
        }

        lastReadCount = readCount;
        foreach (object? line in content as IList ?? new[] { content })
        {
            string text = Arguments.ToText(line);
            if (!hasWarned && text.IndexOf('\uFFFD') >= 0)
            {
                hasWarned = true;
                warn(
                    $"Get-Content could not decode some characters of '{file}'. Use -Path, which detects the encoding."
                );
            }

            AddLine(text);
        }
    }

    private void AddLine(string text)
    {
        isOpen = true;
        bool hasLineEnd = text is [.., '\n' or '\r'];
        document.Write(hasLineEnd ? text : text + "\n");
        if (givenLineBreak == LineBreakMode.Sentence)
        {
            document.Flush();
        }
    }
}
