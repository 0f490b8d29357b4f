using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTriple")]
[OutputType(typeof(Triple))]
public sealed class GetPosTripleCommand : SentenceCmdlet
{
    [Parameter]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected override IEnumerable ResultsOf(Sentence sentence) => Triple.Find(sentence, Parser);
}
