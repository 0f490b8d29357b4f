using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTag", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Token), typeof(Sentence))]
public sealed class GetPosTagCommand : WordCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Text))]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [AllowNull]
    public string[]? Text { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Word))]
    [AllowEmptyCollection]
    public string[]? Word { get; set; }

    [Parameter]
    [Alias("A")]
    public SwitchParameter AsSentence { get; set; }

    [Parameter]
    public SwitchParameter Parse { get; set; }

    [Parameter]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected override Tagger UsualTagger => Parser?.Tagger ?? Tagger.Default;

    /// <summary>Tagging is what this cmdlet is asked for, so words that have tags get new ones.</summary>
    private protected override bool Retags => true;

    private protected override void Configure(TaggingOptions options)
    {
        base.Configure(options);
        options.Parser = Parser;
        options.Parses = Parse;
    }

    // Bad options stop the command before any input is read.
    private protected override void Begin() => _ = Annotator;

    private protected override DocumentTagger CreateDocumentTagger() => DocumentTagger.OfSentences(Annotator, Use);

    private protected override void Process()
    {
        if (Text is [string only] && IsFile(only))
        {
            WriteWarning($"This tags the name '{only}' itself. To tag the file of that name, use -Path.");
        }

        Array.ForEach(Text ?? [], text => Input.AddString(text ?? string.Empty));
        if (Word is { Length: > 0 })
        {
            Use(Annotator.TagWords([Word])[0]);
            NoteTagging();
        }

        base.Process();
    }

    private protected override void Use(Sentence sentence)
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
