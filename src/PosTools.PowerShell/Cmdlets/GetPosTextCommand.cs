namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosText", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Passage))]
public sealed class GetPosTextCommand : ReadingCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    private protected override string[]? Paths => Path;

    private protected override void Receive(Passage passage) => WriteObject(passage);
}
