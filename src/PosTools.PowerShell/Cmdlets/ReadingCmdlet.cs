using System.Collections.Concurrent;
using PosTools.Infrastructure.Checks;
using PosTools.PowerShell.Binding;
using PosTools.Reading.Feeds;
using PosTools.Reading.Times;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that read text, from files, strings, rows, passages, tokens or sentences.</summary>
public abstract class ReadingCmdlet : PosCmdlet, TextInput.IReceiver
{
    // The parameters that have taken effect. Files are read on several threads.
    private readonly ConcurrentDictionary<string, bool> applied = new();
    private TextInput? input;
    private bool hasUsedWindow;
    private bool hasInput;
    private Passage? lastPassageOfWords;

    private protected ReadingCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP", "L")]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    [Alias("I", "In")]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Property { get; set; }

    [Parameter]
    public PassageFormat Format { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public SwitchParameter IncludeQuoted { get; set; }

    [Parameter]
    public SwitchParameter AllText { get; set; }

    [Parameter]
    [Alias("T")]
    [ValidateRange(1, int.MaxValue)]
    public virtual int ThrottleLimit { get; set; } = 1;

    [Parameter]
    [TimeArgument]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Since { get; set; }

    [Parameter]
    [TimeArgument]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Until { get; set; }

    [Parameter]
    [TimeZoneArgument]
    [ArgumentCompleter(typeof(TimeZoneCompleter))]
    public TimeZoneInfo? TimeZone { get; set; }

    bool TextInput.IReceiver.IsAboutWords => IsAboutWords;

    private protected virtual bool IsAboutWords => false;

    /// <summary>Whether its results have times, so that a doubt about those is worth a warning.</summary>
    private protected virtual bool ShowsTimes => true;

    private protected bool IsAskedAboutTimes => (Since ?? Until ?? TimeZone) is not null;

    /// <summary>The parameters that suit only some input, and what they are for.</summary>
    private protected virtual IEnumerable<(string Name, string Purpose)> PartialParameters =>
        [
            (nameof(Property), "rows, objects, and CSV, JSON or Excel files"),
            (nameof(Format), "text that is not read yet"),
            (nameof(Encoding), "text files that the cmdlet opens itself, as with -Path"),
            (nameof(IncludeQuoted), "text that is read as mail"),
            (nameof(AllText), "text that is read as a web page"),
            (nameof(Since), "logs, rows, passages and their tokens"),
            (nameof(Until), "logs, rows, passages and their tokens"),
            (nameof(TimeZone), "times that do not name their own zone"),
        ];

    private protected TextInput Input => input ??= CreateInput(this);

    private TimeWindow? Window => field ??= TimeWindow.Of((TimeBound?)Since, (TimeBound?)Until, TimeZone);

    void TextInput.IReceiver.Receive(Passage passage)
    {
        if (IsInWindow(passage))
        {
            Receive(passage);
        }
    }

    void TextInput.IReceiver.Receive(Sentence sentence)
    {
        if (IsInWindow(sentence.Entry))
        {
            Receive(sentence);
        }
    }

    bool TextInput.IReceiver.TryAddResult(PSObject result) => TryAddResult(result);

    private protected abstract void Receive(Passage passage);

    /// <summary>Words stand for the passage that they were made of, once; other sentences are each a passage.</summary>
    private protected virtual void Receive(Sentence sentence)
    {
        if (sentence.Source is not Passage passage)
        {
            Receive(sentence.ToPassage());
        }
        else if (passage != lastPassageOfWords)
        {
            lastPassageOfWords = passage;
            Receive(passage);
        }
    }

    private protected virtual bool TryAddResult(PSObject result) => false;

    /// <summary>The feed for a cmdlet that keeps every character of its text; null to read passages.</summary>
    private protected virtual ITextFeed? CreateVerbatimFeed(PassageOptions options) => null;

    private protected override void Process()
    {
        // Times that contradict each other stop the command before any input is read.
        _ = Window;
        hasInput |= InputObject is not null || ParameterSetName != nameof(InputObject);
        if (InputObject is not null)
        {
            Attempt(InputObject, () => Input.Add(InputObject));
        }

        ForEachFile(Path, LiteralPath, Input.AddFile);
    }

    private protected sealed override void End()
    {
        Attempt(InputObject, Input.End);
        FinishWindow();
        Finish();
        foreach ((string name, string purpose) in PartialParameters)
        {
            if (hasInput && !HasFailed && IsSet(name) && !applied.ContainsKey(name))
            {
                WriteWarning($"-{name} had no effect. It is for {purpose}.");
            }
        }
    }

    /// <summary>Writes what is left to write once all input is read.</summary>
    private protected virtual void Finish() { }

    private protected override void Release() => input?.Dispose();

    private protected void NoteApplied(string parameter) => applied.TryAdd(parameter, true);

    /// <summary>
    /// Reads what -Reference was given, as if it were piped. A fault stops the command, since half a reference would
    /// make old things look new.
    /// </summary>
    private protected void ReadReference(PSObject?[] reference, TextInput.IReceiver receiver)
    {
        List<PSObject> items = PipedObjects.ItemsOf(reference);
        List<string> texts = [.. items.Select(PipedObjects.TypedText).OfType<string>()];
        if (texts.Count > 0 && texts.TrueForAll(text => FilePaths.LooksLikeFile(text) || IsFile(text)))
        {
            string name = texts[0];
            string advice = IsFile(name) ? $"To use that file, pass (Get-Item '{name}')." : "There is no such file.";
            WriteWarning($"The reference is the name '{name}' itself. {advice}");
        }

        using TextInput referenceInput = CreateInput(receiver);
        items.ForEach(referenceInput.Add);
        referenceInput.End();
    }

    private protected bool IsFile(string text) => FilePaths.NamesFile(SessionState, text);

    private bool IsInWindow(Passage? entry)
    {
        hasUsedWindow = true;
        return Window?.Keeps(entry) ?? true;
    }

    private void FinishWindow()
    {
        Window?.Finish(WriteWarning);

        // A log that is empty is no reason to doubt the parameters.
        if (!hasUsedWindow && !applied.ContainsKey(nameof(Format)))
        {
            return;
        }

        NoteApplied(nameof(Since));
        NoteApplied(nameof(Until));
        if (!hasUsedWindow || Since is TimeBound { Offset: null } || Until is TimeBound { Offset: null })
        {
            NoteApplied(nameof(TimeZone));
        }
    }

    /// <summary>Whether a parameter was given, with other than the value that means "as usual".</summary>
    private bool IsSet(string name) =>
        MyInvocation.BoundParameters.TryGetValue(name, out object? value)
        && value is not (null or PassageFormat.Auto or SwitchParameter { IsPresent: false });

    private TextInput CreateInput(TextInput.IReceiver receiver)
    {
        bool isReference = receiver != this;
        var options = new PassageOptions
        {
            Format = Format,
            Encoding = Encoding,
            IncludeQuoted = IncludeQuoted,
            AllText = AllText,
            Warning = WriteWarning,
            Verbose = message => WriteVerbose(ControlCharacters.Escape(message)),
            Cancellation = Cancellation,
            GivenSelectors = ScriptFunction.ToSelectors(Property),
            TimeZone = TimeZone,
            IgnoresTimes = !ShowsTimes && !IsAskedAboutTimes,
            MayLackFields = isReference,
            Applied = NoteApplied,
        };
        var passages = new PassageFeed(options, ObjectFields.Instance, receiver.Receive)
        {
            Threads = isReference ? 1 : ThrottleLimit,
            Attempt = isReference ? static (_, work) => work() : Attempt,
            IsForTagging = this is TaggingCmdlet,
        };
        return new TextInput(options, passages, CreateVerbatimFeed(options), receiver);
    }
}
