using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that show how a tagger deals with some text.</summary>
public abstract class TextInspectionCmdlet : PosCmdlet
{
    private protected TextInspectionCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowEmptyString]
    [TextArgument]
    public string[] Text { get; set; } = [];

    [Parameter]
    [TaggerArgument]
    [ArgumentCompleter(typeof(TaggerCompleter))]
    public Tagger? Tagger { get; set; }

    private protected abstract IEnumerable Inspect(string text);

    private protected sealed override void Process()
    {
        foreach (string text in Text)
        {
            Attempt(text, () => WriteAll(Inspect(text)));
        }
    }
}
