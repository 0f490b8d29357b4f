using PosTools.PowerShell.Binding;

namespace PosTools.PowerShell;

/// <summary>The cmdlets that make something of each piped sentence. They tag passages first.</summary>
public abstract class SentenceCmdlet : PosCmdlet
{
    private protected SentenceCmdlet() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private SentenceInput Input =>
        field ??= new SentenceInput(sentence => Attempt(sentence, () => WriteAll(ResultsOf(sentence))));

    private protected abstract IEnumerable ResultsOf(Sentence sentence);

    private protected sealed override void Process() => Attempt(InputObject, () => Read(InputObject));

    private protected sealed override void End() => Input.Flush();

    private void Read(PSObject? input)
    {
        if (
            input?.BaseObject is IList items
            && PipedObjects.ItemsOf(items) is [var first, ..] all
            && PipedObjects.ToPassage(first) is not null
        )
        {
            all.ForEach(Read);
        }
        else if (input is not null && PipedObjects.ToPassage(input) is { } passage)
        {
            Input.Flush();
            WriteAll(Tagger.Default.Tag(passage).SelectMany(sentence => ResultsOf(sentence).Cast<object>()));
        }
        else
        {
            Input.Add(input);
        }
    }
}
