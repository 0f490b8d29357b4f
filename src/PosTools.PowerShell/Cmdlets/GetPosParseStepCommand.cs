using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosParseStep")]
[OutputType(typeof(ParseStep))]
public sealed class GetPosParseStepCommand : TextInspectionCmdlet
{
    [Parameter]
    [ParserArgument]
    [ArgumentCompleter(typeof(ParserCompleter))]
    public Parser? Parser { get; set; }

    private protected override IEnumerable Inspect(string text) =>
        (Parser ?? Parser.For(Tagger ?? Tagger.Default)).GetParseSteps(text, Tagger);
}
