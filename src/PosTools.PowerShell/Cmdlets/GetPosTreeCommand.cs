using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTree")]
[OutputType(typeof(PhraseTree))]
public sealed class GetPosTreeCommand : SentenceCmdlet
{
    [Parameter]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected override IEnumerable ResultsOf(Sentence sentence) => new[] { PhraseTree.Of(sentence, Parser) };
}
