using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that look inside a tagger.</summary>
public abstract class InspectionCmdlet : PosCmdlet
{
    private protected InspectionCmdlet() { }

    [Parameter(ValueFromPipeline = true)]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = int.MaxValue;

    private protected Tagger Hmm => Tagger ?? Tagger.Get(nameof(TaggerAlgorithm.Hmm));

    /// <summary>A lone ? or * is more likely the word itself than a pattern.</summary>
    private protected static bool IsPattern(string text) =>
        text.Length > 1 && WildcardPattern.ContainsWildcardCharacters(text);
}
