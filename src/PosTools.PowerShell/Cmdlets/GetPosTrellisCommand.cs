namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTrellis")]
[OutputType(typeof(Trellis))]
public sealed class GetPosTrellisCommand : TextInspectionCmdlet
{
    private protected override IEnumerable Inspect(string text) =>
        (Tagger ?? Tagger.Get(nameof(TaggerAlgorithm.Hmm))).GetTrellises(text);
}
