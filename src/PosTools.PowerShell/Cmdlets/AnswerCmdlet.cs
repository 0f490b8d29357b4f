using PosTools.Pipeline.Tagging;
using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that answer a question about any text: files, strings, objects, passages or tokens.</summary>
public abstract class AnswerCmdlet : ReadingCmdlet
{
    private protected AnswerCmdlet() { }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    private protected override string[]? Paths => Path;

    private AnswerInput Input => field ??= new AnswerInput(Passages, Receive, TryAddResult);

    private protected abstract void Receive(Sentence sentence);

    /// <summary>Takes one of the cmdlet's own earlier results, to add it up with the rest.</summary>
    private protected virtual bool TryAddResult(PSObject input) => false;

    private protected sealed override void Read(PSObject input) => Input.Add(input);

    private protected override void End() => Attempt(InputObject, Input.Finish);

    private protected Annotator CreateAnnotator(Tagger? tagger) =>
        new(
            tagger ?? Tagger.Default,
            new TaggingOptions
            {
                ThrottleLimit = ThrottleLimit,
                IsThrottled = IsBound(nameof(ThrottleLimit)),
                Warning = WriteWarning,
                Cancellation = Cancellation,
            }
        );
}
