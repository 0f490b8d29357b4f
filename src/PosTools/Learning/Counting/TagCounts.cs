using PosTools.Infrastructure.Storage;

namespace PosTools.Learning.Counting;

/// <summary>
/// How often each tag occurred in one context, the commonest first. Among equals, the first seen comes first.
/// </summary>
internal sealed class TagCounts
{
    private const int DescribedTags = 4;

    private (int Tag, int Count)[] entries = [];
    private bool isSorted = true;

    public (int Tag, int Count)[] Entries
    {
        get
        {
            Sort();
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
        (int Tag, int Count) ReadEntry()
        {
            int tag = reader.Number(tagCount);
            int count = reader.Number();
            return (tag, count);
        }

        (int Tag, int Count)[] entries = [.. reader.List(ReadEntry)];
        bool hasFittingLength = entries.Length > 0 && entries.Length <= tagCount;
        bool arePositive = Array.TrueForAll(entries, static entry => entry.Count > 0);
        reader.Require(hasFittingLength && arePositive, "a count is zero");
        return new TagCounts { entries = entries, Total = entries.Sum(static entry => (long)entry.Count) };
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

        long sum = (long)entries[at].Count + count;
        entries[at] = (tag, (int)Math.Min(int.MaxValue, sum));
        Total += count;
        isSorted = false;
    }

    public void Add(TagCounts other)
    {
        foreach ((int tag, int count) in other.Entries)
        {
            Add(tag, count);
        }
    }

    /// <summary>
    /// Puts the commonest first. Reading <see cref="Entries"/> does this too, if it has not been done.
    /// </summary>
    public void Sort()
    {
        if (isSorted)
        {
            return;
        }

        if (entries.Length > 1)
        {
            entries = [.. entries.OrderByDescending(static entry => entry.Count)];
        }

        isSorted = true;
    }

    /// <summary>The commonest tag other than <paramref name="tag"/>, or -1.</summary>
    public int CommonestExcept(int tag)
    {
        foreach ((int other, _) in Entries)
        {
            if (other != tag)
            {
                return other;
            }
        }

        return -1;
    }

    /// <summary>Each tag's relative frequency.</summary>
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
        string.Join(", ", Entries.Take(DescribedTags).Select(entry => Invariant($"{tags[entry.Tag]} {entry.Count}")));
}
