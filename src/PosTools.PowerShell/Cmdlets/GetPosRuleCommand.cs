using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosRule")]
[OutputType(typeof(TaggingRule))]
public sealed class GetPosRuleCommand : PosCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    private protected override void Process() =>
        WriteAll((Tagger ?? Tagger.Get(nameof(TaggerAlgorithm.Brill))).GetRules());
}
