using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

[Cmdlet(VerbsData.ConvertTo, "PosSvg")]
[OutputType(typeof(string))]
public sealed class ConvertToPosSvgCommand : PosCmdlet
{
    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private SentenceInput Input =>
        field ??= new SentenceInput(sentence => Attempt(sentence, () => WriteObject(SvgViews.Document(sentence))));

    private protected override void Process() => Attempt(InputObject, () => Read(InputObject));

    private protected override void End() => Input.Flush();

    private void Read(PSObject? input)
    {
        if (input?.BaseObject is IList items)
        {
            PipedObjects.ItemsOf(items).ForEach(Read);
        }
        else if (input?.BaseObject is PhraseTree tree)
        {
            Input.Flush();
            WriteObject(SvgViews.Document(tree));
        }
        else
        {
            Input.Add(input);
        }
    }
}
