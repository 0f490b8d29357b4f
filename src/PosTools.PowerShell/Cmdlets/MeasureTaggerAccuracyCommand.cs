using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "TaggerAccuracy", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(AccuracyReport))]
public sealed class MeasureTaggerAccuracyCommand : CorpusCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter]
    [TaggerArgument]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger[]? Tagger { get; set; }

    [Parameter]
    [ValidateSet("Penn", "Universal", "Universal12")]
    public string? TagSet { get; set; }

    [Parameter]
    public SwitchParameter FromText { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Predicted { get; set; }

    [Parameter]
    public SwitchParameter Parse { get; set; }

    [Parameter]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; } = 1;

    private protected override string[]? Paths => Path;

    private protected override void UseCorpus()
    {
        var options = new EvaluationOptions
        {
            TagSet = Arguments.ToTagSet(TagSet),
            FromText = FromText,
            Parser = Parser,
            Parses = Parse,
            ThrottleLimit = ThrottleLimit,
            IsThrottled = IsBound(nameof(ThrottleLimit)),
            Warning = WriteWarning,
            Cancellation = Cancellation,
        };
        if (Predicted is not null)
        {
            string path = FilePaths.Resolve(SessionState, Predicted);
            AccuracyReport report = Evaluator.Score(Sentences, Read(path), System.IO.Path.GetFileName(path), options);
            WriteObject(TableViews.Choose(report));
        }

        Tagger[] usual = Predicted is null ? [PosTools.Tagger.Default] : [];
        IReadOnlyList<AccuracyReport> reports = Evaluator.Compare(Sentences, Tagger ?? usual, options);
        WriteAll(reports.Select(TableViews.Choose));
    }
}
