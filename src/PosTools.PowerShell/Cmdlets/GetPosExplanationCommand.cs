using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosExplanation")]
[OutputType(typeof(Explanation))]
public sealed class GetPosExplanationCommand : TextInspectionCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    public string[]? Word { get; set; }

    private protected override IEnumerable Inspect(string text) =>
        TaggerInspection.Explain(Tagger ?? Tagger.Default, text, word => Arguments.IsMatch(word, Word));
}
