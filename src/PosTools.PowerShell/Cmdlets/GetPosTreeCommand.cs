namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTree", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(PhraseTree))]
public sealed class GetPosTreeCommand : ParsingCmdlet<PhraseTree>
{
    private protected override IReadOnlyList<PhraseTree> ResultsOf(Sentence sentence) =>
        [PhraseTree.Of(sentence, Parser)];
}
