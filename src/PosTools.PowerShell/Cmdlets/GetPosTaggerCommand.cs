using PosTools.PowerShell.Binding;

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
            Attempt(name, () => WriteAll(Match(name)));
        }
    }

    private static IEnumerable<Tagger> Match(string name)
    {
        if (WildcardPattern.ContainsWildcardCharacters(name))
        {
            return Tagger.BuiltIn.Where(tagger => Arguments.IsMatch(tagger.Name, [name]));
        }

        return [Tagger.Get(name)];
    }
}
