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
        IEnumerable<Emission> rows =
            Word is null || Word.Any(IsPattern)
                ? Hmm.GetEmissions().Where(row => Arguments.IsMatch(row.Word, Word))
                : Word.SelectMany(Hmm.GetEmissions);
        WriteAll(rows.Where(row => Arguments.IsMatch(row.Tag, Tag)).Take(Top));
    }
}
