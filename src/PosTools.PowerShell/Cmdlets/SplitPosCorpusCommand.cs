namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Split, "PosCorpus", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(CorpusSplit))]
public sealed class SplitPosCorpusCommand : CorpusCmdlet
{
    [Parameter(Position = 0)]
    [ValidateRange(0.0, 1.0)]
    public double TrainFraction { get; set; } = 0.8;

    [Parameter]
    public int Seed { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    private protected override string[]? Paths => Path;

    private protected override void UseCorpus() =>
        WriteObject(Corpus.Split(Sentences, TrainFraction, IsBound(nameof(Seed)) ? Seed : null));
}
