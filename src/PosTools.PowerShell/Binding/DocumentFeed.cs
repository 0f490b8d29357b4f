using PosTools.Pipeline.Tagging;

namespace PosTools.PowerShell;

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
        (path, lastReadCount) = (documentPath, 0);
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

    public void AddProperty(PSObject row, string name)
    {
        object? value =
            row.BaseObject is IDictionary table && table.Contains(name)
                ? table[name]
                : (
                    row.Properties[name]
                    ?? throw new PosToolsException(
                        $"The input has no property '{name}'. It has: {string.Join(", ", row.Properties.Select(static property => property.Name))}."
                    )
                ).Value;
        string text = Arguments.Unwrap(value) is IList lines
            ? string.Join("\n", lines.Cast<object>().Select(Arguments.ToText))
            : Arguments.ToText(value);
        AddDocument(text, null, row.BaseObject is PSCustomObject ? row : row.BaseObject);
    }

    /// <summary>Takes a string, a number, or a file's lines.</summary>
    public bool TryAddText(PSObject input)
    {
        if (TryAddFileLines(input))
        {
            return true;
        }

        if (input.BaseObject is IConvertible)
        {
            AddString(Arguments.ToText(input));
        }

        return input.BaseObject is IConvertible;
    }

    /// <summary>Takes Get-Content's output or a Select-String match.</summary>
    public bool TryAddFileLines(PSObject input)
    {
        if (
            input.BaseObject is string or IList
            && input.Properties["PSPath"]?.Value is string providerPath
            && input.Properties["ReadCount"]?.Value is long readCount
        )
        {
            AddContent(input.BaseObject, FilePaths.WithoutProvider(providerPath), readCount);
        }
        else if (PipedObjects.Is(input, "Microsoft.PowerShell.Commands.MatchInfo"))
        {
            string? file = PipedObjects.Text(input, "Path");
            AddDocument(
                PipedObjects.Text(input, "Line") ?? string.Empty,
                file == "InputStream" ? null : file,
                line: PipedObjects.Number(input, "LineNumber") ?? 1
            );
        }
        else
        {
            return false;
        }

        return true;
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
        document.Write(text.Length > 0 && text[text.Length - 1] is '\n' or '\r' ? text : text + "\n");
        if (givenLineBreak == LineBreakMode.Sentence)
        {
            document.Flush();
        }
    }
}
