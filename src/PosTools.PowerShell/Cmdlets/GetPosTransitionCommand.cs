namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTransition")]
[OutputType(typeof(Transition))]
public sealed class GetPosTransitionCommand : InspectionCmdlet
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TagCompleter))]
    public string[]? From { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TagCompleter))]
    public string[]? To { get; set; }

    private protected override void Process()
    {
        IEnumerable<Transition> rows =
            From is null || From.Any(WildcardPattern.ContainsWildcardCharacters)
                ? Hmm.GetTransitions().Where(row => Arguments.IsMatch(row.From, From))
                : From.SelectMany(Hmm.GetTransitions);
        WriteAll(rows.Where(row => Arguments.IsMatch(row.To, To)).Take(Top));
    }
}
