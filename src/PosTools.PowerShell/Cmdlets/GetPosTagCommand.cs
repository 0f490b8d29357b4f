using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTag", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Token), typeof(Sentence))]
public sealed class GetPosTagCommand : TaggingCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Text))]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    public string[]? Text { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Word))]
    [AllowEmptyCollection]
    public string[]? Word { get; set; }

    [Parameter(ParameterSetName = nameof(InputObject))]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(NoCompleter))]
    public string? Property { get; set; }

    [Parameter]
    public SwitchParameter AsSentence { get; set; }

    [Parameter]
    public SwitchParameter Parse { get; set; }

    [Parameter]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected override Parser? ChosenParser => Parser;

    private protected override bool Parses => Parse;

    private DocumentFeed Feed { get; set; } = null!;

    private SentenceInput Sentences => field ??= new SentenceInput(Retag);

    // Bad options stop the command before any input is read.
    private protected override void Begin()
    {
        LineBreakMode? givenLineBreak = IsBound(nameof(LineBreak)) ? LineBreak : null;
        Feed = new DocumentFeed(DocumentTagger.OfSentences(Annotator, Write), givenLineBreak, WriteWarning);
    }

    private protected override void Process()
    {
        if (InputObject is not null)
        {
            Attempt(InputObject, () => Read(InputObject));
            return;
        }

        if (Text is [string only] && FilePaths.NamesFile(SessionState, only))
        {
            WriteWarning($"This tags the name '{only}' itself. To tag the file of that name, use -Path.");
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
        Sentences.Flush();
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
        else if (input.BaseObject is IList items)
        {
            PipedObjects.ItemsOf(items).ForEach(Read);
        }
        else if (input.BaseObject is not DirectoryInfo && !Sentences.TryAdd(input))
        {
            throw ObjectFields.Instance.NoTextIn(input, $"Cannot tag an object of type {input.TypeNames[0]}.");
        }
    }

    private void ReadFile(string path) => TagFile(path, Feed.StartDocument(path));

    private void Retag(Sentence sentence)
    {
        Feed.Finish();
        Write(Annotator.Retag([sentence])[0]);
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
            WriteObject(TableViews.Choose(token));
        }
    }
}
