using PosTools.Reading.Feeds;
using PosTools.Reading.Input;

namespace PosTools.PowerShell.Binding;

/// <summary>
/// Tells what each input is, for every cmdlet that reads text, and hands it on in order. docs/inputs.md has the rules.
/// </summary>
internal sealed class TextInput : IDisposable
{
    private readonly PassageOptions options;
    private readonly PassageFeed passages;
    private readonly ITextFeed? verbatim;
    private readonly IReceiver receiver;
    private readonly SentenceInput sentences;
    private readonly string[] fieldNames;
    private readonly bool hasScriptBlock;
    private bool hasWarnedOfDecoding;
    private (Passage? Given, Passage? InZone) lastEntry;

    /// <param name="options">The user's options.</param>
    /// <param name="passages">Makes passages for the receiver.</param>
    /// <param name="verbatim">Takes files, lines and strings in place of that, to keep all their characters.</param>
    /// <param name="receiver">Gets what needs no reading.</param>
    public TextInput(PassageOptions options, PassageFeed passages, ITextFeed? verbatim, IReceiver receiver)
    {
        this.options = options;
        this.passages = passages;
        this.receiver = receiver;
        this.verbatim = verbatim;
        sentences = new SentenceInput(ReceiveWords);
        fieldNames = options.FieldNames;
        hasScriptBlock = options.Selectors.Count > fieldNames.Length;
    }

    public interface IReceiver
    {
        /// <summary>Whether it works on single words, so that a row of a word and any tag is likely a token.</summary>
        bool IsAboutWords { get; }

        void Receive(Passage passage);

        void Receive(Sentence sentence);

        /// <summary>Takes one of the cmdlet's own earlier results, to add it up with the rest.</summary>
        bool TryAddResult(PSObject input);
    }

    /// <summary>The feed for text, once the words before it have had their turn.</summary>
    private ITextFeed Text
    {
        get
        {
            sentences.Flush();
            if (verbatim is null)
            {
                return passages;
            }

            passages.Finish();
            return verbatim;
        }
    }

    public void AddFile(string path) => Text.AddFile(path);

    public void AddString(string value) => Text.AddString(value);

    public void Add(PSObject input)
    {
        if (PipedObjects.ToContentPlace(input) is var (file, readCount))
        {
            AddContent(input.BaseObject, file, readCount);
        }
        else if (input.BaseObject is IList items)
        {
            PipedObjects.ItemsOf(items).ForEach(Add);
        }
        else if (HasNamedField(input))
        {
            AddRow(input);
        }
        else if (input.BaseObject is IConvertible)
        {
            AddString(Arguments.ToText(input));
        }
        else if (!TryAddFromFile(input) && (hasScriptBlock || !TryAddAsItIs(input)))
        {
            AddRow(input);
        }
    }

    public void End()
    {
        Text.Finish();
        passages.End();
    }

    public void Dispose() => passages.Dispose();

    private bool HasNamedField(PSObject input)
    {
        foreach (string name in fieldNames)
        {
            if (ObjectFields.Instance.TryFind(Arguments.Unwrap(input)!, name, out _))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes a file or a match. A folder, which comes along from Get-ChildItem, has no text.</summary>
    private bool TryAddFromFile(PSObject input)
    {
        // Looking for type names on each token would cost more than counting it.
        if (input.BaseObject is Token or Sentence or Passage)
        {
            return false;
        }

        if (PipedObjects.ToFile(input) is { } file)
        {
            AddFile(file);
            return true;
        }

        switch (PipedObjects.ToMatch(input))
        {
            case (string line, string path, int number):
                Text.AddLine(line, path, number);
                return true;
            case (string line, null, _):
                AddString(line);
                return true;
            default:
                return input.BaseObject is DirectoryInfo;
        }
    }

    private bool TryAddAsItIs(PSObject input)
    {
        verbatim?.Finish();
        passages.FinishText();
        if (PipedObjects.ToPassage(input) is { } passage)
        {
            sentences.Flush();
            passages.Finish();
            receiver.Receive(passages.InGivenZone(passage));
            return true;
        }

        bool mayBeWords = input.BaseObject is not PSCustomObject || !PipedObjects.IsRow(input, receiver.IsAboutWords);
        return (mayBeWords && sentences.TryAdd(input)) || receiver.TryAddResult(input);
    }

    private void ReceiveWords(Sentence sentence)
    {
        passages.Finish();
        receiver.Receive(options.TimeZone is null ? sentence : InGivenZone(sentence));
    }

    private Sentence InGivenZone(Sentence sentence)
    {
        if (sentence.Entry is not { } entry)
        {
            return sentence;
        }

        // The sentences of one entry must go on sharing it.
        if (entry != lastEntry.Given)
        {
            lastEntry = (entry, passages.InGivenZone(entry));
        }

        return sentence.Map((token, _) => token.Source = lastEntry.InZone);
    }

    private void AddRow(PSObject input)
    {
        sentences.Flush();
        verbatim?.Finish();
        passages.AddRecord(Arguments.Unwrap(input)!, input.TypeNames[0]);
    }

    /// <summary>Get-Content gives a line, or with -ReadCount a list of them, or with -Raw the whole text.</summary>
    private void AddContent(object content, string file, long readCount)
    {
        string[] lines = content is IList items
            ? [.. items.Cast<object>().Select(Arguments.ToText)]
            : [(string)content];
        if (!hasWarnedOfDecoding && Array.Exists(lines, static line => line.IndexOf('\uFFFD') >= 0))
        {
            hasWarnedOfDecoding = true;
            options.Warning?.Invoke(
                $"Get-Content could not decode some characters of '{file}'. Use -Path, which detects the encoding."
            );
        }

        if (readCount == 1 && lines is [string whole] && whole.IndexOfAny(['\n', '\r']) >= 0)
        {
            Text.AddDocument(whole, file);
            return;
        }

        int number = (int)Math.Min(readCount, int.MaxValue) - lines.Length;
        foreach (string line in lines)
        {
            number++;
            Text.AddLine(line, file, number);
        }
    }
}
