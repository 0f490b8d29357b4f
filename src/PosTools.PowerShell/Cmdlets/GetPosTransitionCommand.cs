using PosTools.PowerShell.Binding;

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
        IEnumerable<Transition> rows = RowsFrom().Where(row => Arguments.IsMatch(row.To, To));
        WriteAll(rows.Take(Top));
    }

    private IEnumerable<Transition> RowsFrom()
    {
        if (From is null || From.Any(WildcardPattern.ContainsWildcardCharacters))
        {
            return Hmm.GetTransitions().Where(row => Arguments.IsMatch(row.From, From));
        }

        return From.SelectMany(Hmm.GetTransitions);
    }
}
