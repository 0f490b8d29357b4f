using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.ConvertTo, "PosHtml")]
[OutputType(typeof(string))]
public sealed class ConvertToPosHtmlCommand : PosCmdlet
{
    private readonly List<object> results = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter Fragment { get; set; }

    [Parameter]
    public string Title { get; set; } = HtmlViews.NoTitle;

    private protected override void Process() => Add(InputObject);

    private protected override void End() =>
        WriteObject(Fragment ? HtmlViews.AsciiFragment(results, Title) : HtmlViews.Page(results, Title));

    private void Add(PSObject? input)
    {
        if (input?.BaseObject is IList items)
        {
            PipedObjects.ItemsOf(items).ForEach(Add);
        }
        else if (input is not null)
        {
            results.Add(ReportItems.ToItem(input));
        }
    }
}
