namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTriple", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Triple))]
public sealed class GetPosTripleCommand : ParsingCmdlet<Triple>
{
    private protected override IReadOnlyList<Triple> ResultsOf(Sentence sentence) => Triple.Find(sentence, Parser);
}
