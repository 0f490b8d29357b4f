namespace PosTools.Analysis.Messages;

/// <summary>
/// The templates met so far. To judge a message without merging them all, it merges only the message and its variants,
/// by the usual rules.
/// </summary>
internal sealed class KnownTemplates
{
    /// <summary>More variants of one place than any rule for merging asks for.</summary>
    private const int MostVariants = 64;

    private readonly ClusterSet _clusters = new();
    private readonly Dictionary<ulong, Link> _bySurroundings = [];
    private readonly List<Cut> _cuts = [];
    private readonly NameFinder _names;
    private readonly VariantMerger _merger;

    public KnownTemplates()
    {
        var ranker = new WordRanker();
        _names = new NameFinder(ranker);
        _merger = new VariantMerger(ranker, CancellationToken.None);
    }

    /// <summary>Remembers a message. Gives its template if that is new, or else null.</summary>
    public string? Add(string message)
    {
        LineCutter.Fill(_cuts, message);
        Piece[] pieces = _names.PiecesOf(message, _cuts);
        if (_clusters.Get(pieces) is { } known)
        {
            known.Reference!.Add(1);
            return null;
        }

        Cluster merged = MergeWithVariants(pieces);
        Piece[] template = merged.Template.Unpack();

        // A name in a known slot teaches nothing, and remembering each would fill the memory.
        if (merged.Reference is null || _clusters.Get(template) is null)
        {
            Learn(pieces, 1);
            Learn(template, 0);
        }

        return merged.Reference is null ? Templates.Print(template) : null;
    }

    public void Learn(Piece[] pieces, long lines)
    {
        Cluster cluster = _clusters.Covering(pieces);
        bool isKnown = cluster.Reference is not null;
        (cluster.Reference ??= new Tally()).Add(lines);
        if (isKnown)
        {
            return;
        }

        ulong[] surroundings = Variants.Surroundings(cluster.Template);
        foreach (ulong key in surroundings.Where(static key => key != Variants.None))
        {
            _bySurroundings[key] = new Link(cluster, _bySurroundings.GetValueOrDefault(key));
        }
    }

    /// <summary>The cluster that the message ends in. It has a reference if a known template ends there too.</summary>
    private Cluster MergeWithVariants(Piece[] pieces)
    {
        var nearby = new ClusterSet();
        ulong[] surroundings = Variants.Surroundings(new PackedTemplate(pieces));
        foreach (Cluster variant in surroundings.SelectMany(LatestWith).Distinct())
        {
            nearby.Covering(variant.Template.Unpack()).Add(variant);
        }

        nearby.Covering(pieces).Input = new Tally();
        return _merger.Merge(nearby).All.First(static cluster => cluster.Input is not null);
    }

    private IEnumerable<Cluster> LatestWith(ulong surroundings)
    {
        Link? link = _bySurroundings.GetValueOrDefault(surroundings);
        for (int taken = 0; link is not null && taken < MostVariants; taken++)
        {
            yield return link.Cluster;
            link = link.Earlier;
        }
    }

    private sealed class Link(Cluster cluster, Link? earlier)
    {
        public Cluster Cluster => cluster;

        public Link? Earlier => earlier;
    }
}
