using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.Export, "PosParser", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportPosParserCommand : ExportModelCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected override void Process() => Receive(Parser is null ? null : Parser.Save);
}
