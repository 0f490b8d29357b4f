namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTag", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Token), typeof(Sentence))]
public sealed class GetPosTagCommand : TaggingCmdlet
{
    private readonly SentenceAssembler pipedTokens = new();

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Text))]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    public string[]? Text { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Word))]
    [AllowEmptyCollection]
    public string[]? Word { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public PSObject? InputObject { get; set; }

    [Parameter(ParameterSetName = nameof(InputObject))]
    [ValidateNotNullOrEmpty]
    public string? Property { get; set; }

    [Parameter]
    public SwitchParameter AsSentence { get; set; }

    [Parameter]
    public SwitchParameter Parse { get; set; }

    [Parameter]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected override Parser? ChosenParser => Parser ?? (Parse ? Parser.Default : null);

    private DocumentFeed Feed => field ??= new DocumentFeed(Annotator, Write, joinsStrings: IsBound(nameof(LineBreak)), WriteWarning);

    // Bad options stop the command before any input is read.
    private protected override void Begin() => _ = Feed;

    private protected override void Process()
    {
        if (InputObject is not null)
        {
            Attempt(InputObject, () => Read(InputObject));
            return;
        }

        Array.ForEach(Text ?? [], text => Feed.AddString(text ?? string.Empty));
        ForEachFile(Path, LiteralPath, ReadFile);
        if (Word is { Length: > 0 })
        {
            Write(Annotator.TagWords([Word])[0]);
        }
    }

    private protected override void End()
    {
        Feed.Finish();
        Retag(pipedTokens.Flush());
    }

    private void Read(PSObject input)
    {
        if (Property is not null)
        {
            Feed.AddProperty(input, Property);
        }
        else if (Feed.TryAddText(input))
        {
            return;
        }
        else if (PipedObjects.ToFile(input) is { } file)
        {
            ReadFile(file);
        }
        else if (PipedObjects.ToSentence(input) is { } sentence)
        {
            Retag(sentence);
        }
        else if (PipedObjects.ToToken(input) is { } token)
        {
            Retag(pipedTokens.Add(token));
        }
        else if (input.BaseObject is IList items)
        {
            items.OfType<object>().Select(PSObject.AsPSObject).ToList().ForEach(Read);
        }
        else if (input.BaseObject is not DirectoryInfo)
        {
            throw new PosToolsException($"Cannot tag an object of type {input.TypeNames[0]}. Name the property that holds its text with -Property.");
        }
    }

    private void ReadFile(string path) => TagFile(path, Feed.StartDocument(path));

    private void Retag(Sentence? sentence)
    {
        if (sentence is not null)
        {
            Feed.Finish();
            Write(Annotator.Retag([sentence])[0]);
        }
    }

    private void Write(Sentence sentence)
    {
        if (AsSentence)
        {
            WriteObject(sentence);
            return;
        }

        foreach (Token token in sentence.Words)
        {
            WriteObject(token);
        }
    }
}
