using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Export, "PosTagger", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportPosTaggerCommand : ExportModelCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    private protected override void Process() => Receive(Tagger is null ? null : Tagger.Save);
}
