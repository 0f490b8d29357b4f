using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosEmission")]
[OutputType(typeof(Emission))]
public sealed class GetPosEmissionCommand : InspectionCmdlet
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    public string[]? Word { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TagCompleter))]
    public string[]? Tag { get; set; }

    private protected override void Process()
    {
        IEnumerable<Emission> rows = RowsOfWords().Where(row => Arguments.IsMatch(row.Tag, Tag));
        WriteAll(rows.Take(Top));
    }

    private IEnumerable<Emission> RowsOfWords()
    {
        if (Word is null || Word.Any(IsPattern))
        {
            return Hmm.GetEmissions().Where(row => Arguments.IsMatch(row.Word, Word));
        }

        return Word.SelectMany(Hmm.GetEmissions);
    }
}
