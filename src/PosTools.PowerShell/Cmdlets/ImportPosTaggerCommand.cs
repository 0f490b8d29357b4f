namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Import, "PosTagger", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Tagger))]
public sealed class ImportPosTaggerCommand : ImportCmdlet
{
    private protected override void Import(string path) => WriteObject(Tagger.Load(path));
}
