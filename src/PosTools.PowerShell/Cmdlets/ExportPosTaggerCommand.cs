namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Export, "PosTagger", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportPosTaggerCommand : ExportCmdlet
{
    private Tagger? received;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    private protected override void Process() => received = received is null ? Tagger : throw new PosToolsException("A model file holds one tagger, but several were piped in.");

    private protected override void End()
    {
        if (Target is not null)
        {
            received?.Save(Target);
        }
    }
}
