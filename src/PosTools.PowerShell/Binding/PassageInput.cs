using PosTools.Reading.Feeds;

namespace PosTools.PowerShell.Binding;

/// <summary>
/// Tells what each piped object is, and hands it to the feed as a file, a line, a string or a record.
/// </summary>
internal sealed class PassageInput(PassageOptions options, PassageFeed feed)
{
    /// <summary>Takes what -Property was given: a name, a dotted path or a script block.</summary>
    public static void SetProperty(PassageOptions options, object? property)
    {
        if (Arguments.Unwrap(property) is ScriptBlock script)
        {
            options.SelectText = record => ScriptFunction.Select(script, record);
        }
        else if (property is not null)
        {
            options.Property = Arguments.ToText(property);
        }
    }

    public void AddFile(string path) => feed.AddFile(path);

    public void Finish() => feed.Finish();

    /// <summary>Whether -Property says where this object's text is.</summary>
    public bool IsRecord(PSObject input) => options.SelectText is not null || HasProperty(input);

    public void Add(PSObject input)
    {
        // A file or a match is itself the record only if it has the property; otherwise that is for the JSON in it.
        bool hasProperty = HasProperty(input);
        if (PipedObjects.ToContentPlace(input) is var (file, readCount))
        {
            AddContent(input.BaseObject, file, readCount);
        }
        else if (input.BaseObject is IConvertible)
        {
            feed.AddString(Arguments.ToText(input));
        }
        else if (input.BaseObject is IList items)
        {
            PipedObjects.ItemsOf(items).ForEach(Add);
        }
        else if (PipedObjects.ToMatch(input) is var (text, path, line) && !hasProperty)
        {
            AddMatch(text, path, line);
        }
        else if (PipedObjects.ToFile(input) is { } piped && !hasProperty)
        {
            feed.AddFile(piped);
        }
        else if (!hasProperty && options.SelectText is null && PipedObjects.ToPassage(input) is { } passage)
        {
            feed.AddPassage(passage);
        }
        else if (hasProperty || input.BaseObject is not DirectoryInfo)
        {
            feed.AddRecord(Arguments.Unwrap(input)!, input.TypeNames[0]);
        }
    }

    private bool HasProperty(PSObject input) => options.Property is { } name && input.Properties[name] is not null;

    private void AddMatch(string text, string? path, int line)
    {
        if (path is null)
        {
            feed.AddString(text);
        }
        else
        {
            feed.AddLine(text, path, line);
        }
    }

    /// <summary>Get-Content gives a line, or with -ReadCount a list of them, or with -Raw the whole text.</summary>
    private void AddContent(object content, string file, long readCount)
    {
        List<string> lines = content is IList items
            ? [.. items.Cast<object>().Select(Arguments.ToText)]
            : [(string)content];
        if (lines is [string whole] && whole.IndexOfAny(['\n', '\r']) >= 0)
        {
            feed.AddDocument(whole, file);
            return;
        }

        int number = (int)Math.Min(readCount, int.MaxValue) - lines.Count;
        foreach (string line in lines)
        {
            number++;
            feed.AddLine(line, file, number);
        }
    }
}
