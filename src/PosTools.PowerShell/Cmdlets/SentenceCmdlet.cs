using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that make something of each piped sentence.</summary>
public abstract class SentenceCmdlet : PosCmdlet
{
    private protected SentenceCmdlet() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private SentenceInput Input =>
        field ??= new SentenceInput(sentence => Attempt(sentence, () => WriteAll(ResultsOf(sentence))));

    private protected abstract IEnumerable ResultsOf(Sentence sentence);

    private protected sealed override void Process() => Attempt(InputObject, () => Input.Add(InputObject));

    private protected sealed override void End() => Input.Flush();
}
