using PosTools.Ground.Storage;

namespace PosTools.Parts.Counting;

/// <summary>How often each tag occurred in one context, the commonest first. Among equals, the first seen comes first.</summary>
internal sealed class TagCounts
{
    private (int Tag, int Count)[] entries = [];
    private bool isSorted = true;

    public (int Tag, int Count)[] Entries
    {
        get
        {
            if (!isSorted)
            {
                entries = entries.Length == 1 ? entries : [.. entries.OrderByDescending(static entry => entry.Count)];
                isSorted = true;
            }

            return entries;
        }
    }

    public long Total { get; private set; }

    public int Commonest => Entries[0].Tag;

    public int this[int tag]
    {
        get
        {
            foreach ((int seen, int count) in entries)
            {
                if (seen == tag)
                {
                    return count;
                }
            }

            return 0;
        }
    }

    public static TagCounts Read(ModelReader reader, int tagCount)
    {
        var counts = new TagCounts { entries = [.. reader.List(() => (reader.Number(tagCount), reader.Number()))] };
        reader.Require(
            counts.entries.Length > 0
                && counts.entries.Length <= tagCount
                && Array.TrueForAll(counts.entries, static entry => entry.Count > 0),
            "a count is zero"
        );
        counts.Total = counts.entries.Sum(static entry => (long)entry.Count);
        return counts;
    }

    public void Write(ModelWriter writer) => writer.List(Entries, entry =>
        {
            writer.Number(entry.Tag);
            writer.Number(entry.Count);
        });

    public void Add(int tag, int count = 1)
    {
        int at = 0;
        while (at < entries.Length && entries[at].Tag != tag)
        {
            at++;
        }

        if (at == entries.Length)
        {
            Array.Resize(ref entries, at + 1);
        }

        entries[at] = (tag, (int)Math.Min(int.MaxValue, (long)entries[at].Count + count));
        (Total, isSorted) = (Total + count, false);
    }

    public void Add(TagCounts other) => Array.ForEach(other.Entries, entry => Add(entry.Tag, entry.Count));

    /// <summary>The commonest tag other than <paramref name="tag"/>, or -1.</summary>
    public int CommonestExcept(int tag) =>
        Entries.Select(static entry => entry.Tag).Where(other => other != tag).DefaultIfEmpty(-1).First();

    public float[] Shares(int tagCount)
    {
        float[] shares = new float[tagCount];
        foreach ((int tag, int count) in entries)
        {
            shares[tag] = (float)count / Total;
        }

        return shares;
    }

    /// <summary>Gives "NN 12, VB 3".</summary>
    public string Describe(string[] tags) =>
        string.Join(", ", Entries.Take(4).Select(entry => Invariant($"{tags[entry.Tag]} {entry.Count}")));
}
