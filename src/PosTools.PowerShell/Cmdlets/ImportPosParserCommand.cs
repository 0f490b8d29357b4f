namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Import, "PosParser", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Parser))]
public sealed class ImportPosParserCommand : ImportCmdlet
{
    private protected override void Import(string path) => WriteObject(Parser.Load(path));
}
