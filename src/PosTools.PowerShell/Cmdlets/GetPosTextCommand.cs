namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosText", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Passage))]
public sealed class GetPosTextCommand : ReadingCmdlet
{
    private protected override void Receive(Passage passage) => WriteObject(passage);
}
