using PosTools.Words.Tokens;

namespace PosTools.PowerShell;

/// <summary>Turns piped sentences and tokens into sentences.</summary>
/// <param name="receive">Gets each sentence, and whether it arrived as tokens.</param>
internal sealed class SentenceInput(Action<Sentence, bool> receive)
{
    private readonly SentenceAssembler tokens = new();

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
            receive(sentence, false);
        }
        else if (PipedObjects.ToToken(input) is { } token)
        {
            if (tokens.Add(token) is { } finished)
            {
                receive(finished, true);
            }
        }
        else if (
            input.BaseObject is IList items
            && items.Count > 0
            && items[0] is { } first
            && Arguments.Unwrap(first) is not string
        )
        {
            items.OfType<object>().Select(PSObject.AsPSObject).ToList().ForEach(Add);
        }
        else
        {
            return false;
        }

        return true;
    }

    public void Flush()
    {
        if (tokens.Flush() is { } sentence)
        {
            receive(sentence, true);
        }
    }
}
