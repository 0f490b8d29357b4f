namespace PosTools.PowerShell.Binding;

/// <summary>Sorts an answer's input into text to read, words that are tagged already, and earlier results.</summary>
internal sealed class AnswerInput(
    PassageInput passages,
    Action<Sentence> receiveSentence,
    Func<PSObject, bool> tryAddResult
)
{
    /// <summary>Text that came earlier may still be on other threads, and must have its turn first.</summary>
    private readonly SentenceInput sentences = new(sentence =>
    {
        passages.Finish();
        receiveSentence(sentence);
    });

    public void Add(PSObject input)
    {
        if (input.BaseObject is IList items && PipedObjects.ToContentPlace(input) is null)
        {
            PipedObjects.ItemsOf(items).ForEach(Add);
            return;
        }

        // The commonest inputs come first, since looking for properties on each would cost more than the answer.
        bool isText = input.BaseObject is Passage or string or IList || passages.IsRecord(input);
        if (!isText && (tryAddResult(input) || sentences.TryAdd(input)))
        {
            return;
        }

        sentences.Flush();
        passages.Add(input);
    }

    public void Finish()
    {
        sentences.Flush();
        passages.Finish();
    }
}
