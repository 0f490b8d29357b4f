namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosRuleStep")]
[OutputType(typeof(RuleStep))]
public sealed class GetPosRuleStepCommand : TextInspectionCmdlet
{
    private protected override IEnumerable Inspect(string text) =>
        (Tagger ?? Tagger.Get(nameof(TaggerAlgorithm.Brill))).GetRuleSteps(text);
}
