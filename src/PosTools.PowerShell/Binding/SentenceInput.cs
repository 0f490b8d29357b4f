using PosTools.Text.Tokens;

namespace PosTools.PowerShell.Binding;

/// <summary>Turns piped sentences and tokens into sentences.</summary>
/// <param name="receiveWhole">Gets each sentence that arrived as one.</param>
/// <param name="receiveAssembled">Gets each sentence that arrived as tokens.</param>
internal sealed class SentenceInput(Action<Sentence> receiveWhole, Action<Sentence> receiveAssembled)
{
    private readonly SentenceAssembler tokens = new();

    public SentenceInput(Action<Sentence> receive)
        : this(receive, receive) { }

    public void Add(PSObject? input)
    {
        if (input is not null && !TryAdd(input))
        {
            throw new PosToolsException(
                $"Expected tokens or sentences, as Get-PosTag and Import-PosCorpus give, but got {input.TypeNames[0]}."
            );
        }
    }

    public bool TryAdd(PSObject input)
    {
        if (PipedObjects.ToSentence(input) is { } sentence)
        {
            Flush();
            receiveWhole(sentence);
            return true;
        }

        if (PipedObjects.ToToken(input) is { } token)
        {
            PassOn(tokens.Add(token));
            return true;
        }

        if (input.BaseObject is IList { Count: > 0 } items && Arguments.Unwrap(items[0]) is not (null or string))
        {
            PipedObjects.ItemsOf(items).ForEach(Add);
            return true;
        }

        return false;
    }

    public void Flush() => PassOn(tokens.Flush());

    private void PassOn(Sentence? finished)
    {
        if (finished is not null)
        {
            receiveAssembled(finished);
        }
    }
}
