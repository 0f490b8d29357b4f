namespace PosTools.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "PosAmbiguity", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(AmbiguityReport))]
public sealed class MeasurePosAmbiguityCommand : CorpusCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    private protected override string[]? Paths => Path;

    private protected override void UseCorpus() => WriteObject(new AmbiguityReport(Sentences, CaseSensitive));
}
