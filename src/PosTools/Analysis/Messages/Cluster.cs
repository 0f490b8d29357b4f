namespace PosTools.Analysis.Messages;

/// <summary>A template, and the messages that it has covered so far.</summary>
internal sealed class Cluster(PackedTemplate template)
{
    public PackedTemplate Template { get; set; } = template;

    /// <summary>The messages of the input; null if there are none.</summary>
    public Tally? Input { get; set; }

    /// <summary>In a comparison, the messages of the reference; null if there are none.</summary>
    public Tally? Reference { get; set; }

    public long Lines => (Input?.Count ?? 0) + (Reference?.Count ?? 0);

    /// <summary>Counts another cluster's messages too, and leaves that cluster as it is.</summary>
    public void Add(Cluster other)
    {
        if (other.Input is not null)
        {
            (Input ??= new Tally()).Add(other.Input);
        }

        if (other.Reference is not null)
        {
            (Reference ??= new Tally()).Add(other.Reference);
        }
    }
}
