using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;
using PosTools.Reading.Files;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that tag the text that they read.</summary>
public abstract class TaggingCmdlet : ReadingCmdlet
{
    private DocumentTagger? document;

    private protected TaggingCmdlet() { }

    // Without its alias, as -T never meant it beside -Tagger.
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public override int ThrottleLimit { get; set; } = 1;

    [Parameter]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Lexicon { get; set; }

    private protected override IEnumerable<(string Name, string Purpose)> PartialParameters =>
        [.. base.PartialParameters, (nameof(Tagger), "text and words"), (nameof(Lexicon), "text and words")];

    private protected override bool ShowsTimes => false;

    /// <summary>The tagger to use when none is named.</summary>
    private protected virtual Tagger UsualTagger => Tagger.Default;

    /// <summary>Words keep the tags that they come with, unless the user says how to tag them.</summary>
    private protected virtual bool Retags => Tagger is not null || Lexicon is not null;

    /// <summary>Made on first use, as words that are tagged already need no model.</summary>
    private protected Annotator Annotator => field ??= CreateAnnotator();

    private protected DocumentTagger Document => document ??= CreateDocumentTagger();

    private protected abstract DocumentTagger CreateDocumentTagger();

    /// <summary>Takes a sentence that came as words, with its tags.</summary>
    private protected abstract void Use(Sentence sentence);

    private protected virtual void Configure(TaggingOptions options) { }

    /// <summary>A bad lexicon stops the command before any input is read.</summary>
    private protected override void Begin() => _ = Lexicon is null ? null : Annotator;

    private protected sealed override void Receive(Passage passage)
    {
        NoteTagging();
        Document.WritePassage(passage);
    }

    private protected sealed override void Receive(Sentence sentence) => Attempt(sentence, () =>
        {
            // Text that came earlier may still be on other threads, and must have its turn first.
            document?.Flush();
            Use(WithTags(sentence));
        });

    private protected override void Finish() => Attempt(InputObject, () => document?.Finish());

    private protected Sentence WithTags(Sentence sentence)
    {
        if (sentence.IsTagged && !Retags)
        {
            return sentence;
        }

        NoteTagging();
        return Annotator.Retag([sentence])[0];
    }

    private protected void NoteTagging()
    {
        NoteApplied(nameof(Tagger));
        NoteApplied(nameof(Lexicon));
    }

    private Annotator CreateAnnotator()
    {
        var options = new TaggingOptions
        {
            Lexicon = Lexicon is null ? null : ToLexicon(Lexicon),
            ThrottleLimit = ThrottleLimit,
            IsThrottled = IsBound(nameof(ThrottleLimit)),
            Warning = WriteWarning,
            Cancellation = Cancellation,
        };
        Configure(options);
        return new Annotator(Tagger ?? UsualTagger, options);
    }

    private Lexicon ToLexicon(object given)
    {
        if (Arguments.Unwrap(given) is Lexicon lexicon)
        {
            return lexicon;
        }

        if (Arguments.ToPairs(given, "Word", "Tag") is { } pairs)
        {
            return new Lexicon(pairs);
        }

        NoteApplied(nameof(Encoding));
        string path = FilePaths.Resolve(SessionState, given);
        return PosTools.Lexicon.Load(path, TextFile.EncodingBeside(path, Encoding), WriteWarning);
    }
}
