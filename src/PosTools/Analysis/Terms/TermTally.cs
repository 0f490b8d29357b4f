namespace PosTools.Analysis.Terms;

/// <summary>What is known so far of one term.</summary>
internal sealed class TermTally(string example)
{
    private long lastDocument = -1;

    public string Example { get; } = example;

    public long Count { get; private set; }

    public long Documents { get; private set; }

    /// <summary>Counts one occurrence. Documents come one after another, so only the last need be remembered.</summary>
    public void AddOccurrence(long document)
    {
        Count++;
        if (document != lastDocument)
        {
            Documents++;
            lastDocument = document;
        }
    }

    public void Add(TermCount earlier)
    {
        Count += earlier.Count;
        Documents += earlier.Documents;
    }
}
