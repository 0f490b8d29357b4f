namespace PosTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "PosTagger")]
[OutputType(typeof(Tagger))]
public sealed class GetPosTaggerCommand : PosCmdlet
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public string[] Name { get; set; } = ["*"];

    private protected override void Process()
    {
        foreach (string name in Name)
        {
            Attempt(name, () =>
                WriteAll(
                    WildcardPattern.ContainsWildcardCharacters(name)
                        ? Tagger.BuiltIn.Where(tagger => Arguments.IsMatch(tagger.Name, [name]))
                        : [Tagger.Get(name)]
                )
            );
        }
    }
}
